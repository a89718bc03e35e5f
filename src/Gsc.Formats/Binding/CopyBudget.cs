using Gsc.Text.Findings;

namespace Gsc.Formats.Binding;

/// <summary>
/// Bounds what a short document can multiply, by naming one file many times or giving many rows large defaults.
/// </summary>
internal sealed class CopyBudget(FindingList findings)
{
    private const long MostBytes = 64 << 20;

    private long _bytes;

    public bool IsSpent => _bytes > MostBytes;

    /// <summary>False, with an error, where this many more bytes are too many.</summary>
    public bool TrySpend(long bytes, Place place)
    {
        _bytes += bytes;
        if (IsSpent)
        {
            findings.Error(place, $"Files that are named again, and defaults, come to more than {MostBytes >> 20} MB of copies.");
        }

        return !IsSpent;
    }
}
