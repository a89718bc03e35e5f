using System.Text.RegularExpressions;

namespace Gsc.Text.Findings;

/// <summary>An error in one row of a file, and the other rows that have the same.</summary>
/// <param name="position">Where it stands in its list.</param>
internal sealed partial class RepeatedError(Finding first, int position)
{
    private const int LinesNamed = 5;

    private readonly List<int> _lines = [];
    private readonly SortedSet<string> _otherColumns = new(StringComparer.Ordinal);
    private int _lastLine = first.Place.Line;
    private int _count;

    public int Position => position;

    /// <summary>A message without its values, which is the same for all rows that are wrong in one way.</summary>
    public static string CauseOf(string message) => Value().Replace(message, "");

    /// <summary>The first error, now telling of one more place.</summary>
    public Finding With(Place place)
    {
        if (place.Field is { } column && column != first.Place.Field)
        {
            _otherColumns.Add(column);
        }

        if (place.Line != _lastLine && ++_count <= LinesNamed)
        {
            _lines.Add(place.Line);
        }

        _lastLine = place.Line;
        var columns = _otherColumns.Select(other => $"'{other}'").ToList();
        var lines = $"line{(_count > 1 ? "s" : "")} {string.Join(", ", _lines)}"
            + (_count > LinesNamed ? $" and {_count - LinesNamed} more" : "");
        var others = string.Join(", and for ", _count > 0 ? columns.Append(lines) : columns);
        return others == "" ? first : first with { Message = $"{first.Message} The same goes for {others}." };
    }

    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)|-?\d[\d.]*")]
    private static partial Regex Value();
}
