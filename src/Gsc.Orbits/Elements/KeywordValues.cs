using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>The values of one part of a CCSDS message, whatever its notation, and the first thing wrong with them.</summary>
/// <param name="firstLine">Where the part starts.</param>
internal sealed class KeywordValues(int firstLine)
{
    private readonly Dictionary<string, (string Text, int Line)> _values = [];

    public int FirstLine => firstLine;

    public bool IsEmpty => _values.Count == 0 && Damage is null;

    public (int Line, string Cause)? Damage { get; private set; }

    /// <summary>Null where the keyword has no value.</summary>
    public string? this[string keyword] => _values.GetValueOrDefault(keyword).Text;

    public int LineOf(string keyword) => _values.TryGetValue(keyword, out var value) ? value.Line : firstLine;

    public void Set(string? keyword, string text, int line)
    {
        if (keyword is not null && !string.IsNullOrWhiteSpace(text))
        {
            _values[keyword] = (Typography.Name(text), line);
        }
    }

    /// <summary>Marks the part as damaged. The first cause is the one that is reported.</summary>
    public void Reject(int line, string cause) => Damage ??= (line, cause);

    /// <summary>Rejects a keyword's value, as in "REF_FRAME is 'RTN'. {rule}".</summary>
    public void Reject(string keyword, string rule) =>
        Reject(LineOf(keyword), this[keyword] is { } text ? $"{keyword} is {Quote.Of(text)}. {rule}" : $"{keyword} is missing.");

    /// <summary>Null where it is not given, or is wrong, which is damage.</summary>
    public T? Optional<T>(string keyword, Func<string, Parsed<T>> parse)
        where T : struct
    {
        var parsed = this[keyword] is { } text ? parse(text) : (Parsed<T>?)null;
        if (parsed is { Succeeded: false })
        {
            Reject(LineOf(keyword), $"{keyword}: {parsed.Value.Error}");
        }

        return parsed is { Succeeded: true } ? parsed.Value.Value : null;
    }

    public T Needed<T>(string keyword, Func<string, Parsed<T>> parse)
        where T : struct
    {
        if (this[keyword] is null)
        {
            Reject(keyword, rule: "");
        }

        return Optional(keyword, parse) ?? default;
    }
}
