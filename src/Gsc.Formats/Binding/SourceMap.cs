using System.Globalization;
using System.Runtime.InteropServices;
using Gsc.Text.Findings;

namespace Gsc.Formats.Binding;

/// <summary>Where each part of a message was written, so that a validator that knows only fields can point at lines.</summary>
public sealed class SourceMap
{
    private readonly Dictionary<string, Place> _places = [];
    private readonly Dictionary<string, List<(string File, int Line)?>> _rows = [];
    private readonly Dictionary<string, string> _copies = [];
    private readonly Dictionary<string, string> _options = [];
    private readonly HashSet<string> _failed = [];
    private readonly HashSet<string> _holdersOfFailed = [];

    /// <summary>The finding at its file and line. One that already has a file, or concerns no field, stays as it is.</summary>
    public Finding Locate(Finding finding) => finding with { Place = Locate(finding.Place) };

    /// <summary>The same errors, located, and each once.</summary>
    public BadInputException Locate(BadInputException error) => new([.. error.Errors.Select(Locate).Distinct()]);

    /// <summary>
    /// The line of a path such as <c>sites[0].antennas[1].setup</c>, or of the nearest part around it that was written.
    /// In a table it is the row, and the field becomes the column.
    /// </summary>
    public Place Locate(Place place)
    {
        if (place is not { File: null, Field: { } path })
        {
            return place;
        }

        foreach (var part in Surroundings(path))
        {
            if (_copies.TryGetValue(part, out var original))
            {
                return Locate(new Place(original + path[part.Length..]));
            }

            if (_options.TryGetValue(part, out var option))
            {
                return new Place(option);
            }

            if (RowOf(part) is { } row)
            {
                return new Place(path.Length > part.Length ? path[(part.Length + 1)..] : null, row.File, row.Line);
            }

            if (_places.TryGetValue(part, out var written))
            {
                return written with { Field = path };
            }
        }

        return place;
    }

    /// <summary>Whether a validator's finding only echoes a value that could not be read, which has its own error.</summary>
    public bool IsEcho(Finding finding) => finding.Place.File is null && (finding.Place.Field ?? "") is var path
        && (Surroundings(path).Any(_failed.Contains) || _holdersOfFailed.Contains(path));

    /// <summary>Notes that a command-line option has replaced what the file says of a field.</summary>
    public void Override(Place field, string option) => _options[field.Field!] = option;

    internal void Add(Place field, Place written) => _places[field.Field ?? ""] = written;

    /// <summary>Rows are kept by number, since a path for each of a million would cost more than reading them.</summary>
    internal void AddRow(Place list, int index, string file, int line)
    {
        if (!_rows.TryGetValue(list.Field!, out var rows))
        {
            _rows[list.Field!] = rows = [];
        }

        CollectionsMarshal.SetCount(rows, Math.Max(rows.Count, index + 1));
        rows[index] = (file, line);
    }

    /// <summary>Notes that a field holds a copy of what was written for another.</summary>
    internal void AddCopy(Place copy, Place original) => _copies[copy.Field!] = original.Field!;

    internal void MarkFailed(Place field)
    {
        _failed.Add(field.Field ?? "");
        _holdersOfFailed.UnionWith(Surroundings(field.Field ?? "").Skip(1).Take(1));
    }

    // The path itself, then each shorter one, down to the root's empty path.
    private static IEnumerable<string> Surroundings(string path)
    {
        for (; path.Length > 0; path = path[..Math.Max(0, path.AsSpan().LastIndexOfAny('.', '['))])
        {
            yield return path;
        }

        yield return "";
    }

    private (string File, int Line)? RowOf(string path) =>
        path.EndsWith(']') && path.LastIndexOf('[') is > 0 and var bracket
        && _rows.TryGetValue(path[..bracket], out var rows)
        && int.TryParse(path.AsSpan()[(bracket + 1)..^1], NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        && index < rows.Count ? rows[index] : null;
}
