using System.Diagnostics.CodeAnalysis;
using Gsc.Text.Findings;

namespace Gsc.Text.Values;

/// <summary>A value that was read from text, or the reason why it could not be.</summary>
/// <param name="Error">Whole sentences that give the text, the cause and the fix. Null on success.</param>
public readonly record struct Parsed<T>(T Value, string? Error = null)
    where T : struct
{
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Succeeded => Error is null;

    public static implicit operator Parsed<T>(T value) => new(value);

    /// <summary>The value, or null once the error has been added to <paramref name="findings"/>.</summary>
    public T? OrReport(Place place, FindingList findings)
    {
        if (Succeeded)
        {
            return Value;
        }

        findings.Error(place, Error);
        return null;
    }
}
