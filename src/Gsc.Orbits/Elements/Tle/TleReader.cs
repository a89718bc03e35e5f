using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements.Tle;

/// <summary>Groups a file's lines into two-line element sets, each with or without a name above it.</summary>
internal sealed class TleReader(ElementFile file)
{
    // Longer text is a title, or a line of a set that has lost its number.
    private const int LongestName = 60;

    private (string Text, int Number)? _name;
    private TleLine? _first;

    public static bool Recognises(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (TleLine.KindOf(line.Trim()) is not null)
            {
                return true;
            }
        }

        return false;
    }

    public static void Read(string text, ElementFile file)
    {
        var (reader, number) = (new TleReader(file), 0);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            reader.Take(line.Trim(), ++number);
        }

        reader.ReportUnfinished();
    }

    /// <summary>Some catalogues number the name's line too, as line 0.</summary>
    public static string NameIn(ReadOnlySpan<char> line) =>
        (line is ['0'] or ['0', ' ', ..] ? line[1..].Trim() : line).ToString();

    private string Name => _name?.Text ?? "";

    private void Take(ReadOnlySpan<char> text, int number)
    {
        switch (TleLine.KindOf(text))
        {
            case '1':
                if (_first is not null)
                {
                    ReportUnfinished();
                }

                _first = new TleLine(text, number);
                break;
            case '2':
                Finish(new TleLine(text, number));
                break;
            case null when text is [] or ['#', ..]:
                break;
            case null when text.Length > LongestName:
                file.Warn(number, $"{Quote.Of(text)} is neither a name nor a line of an element set, and is ignored.");
                break;
            default:
                ReportUnfinished();
                _name = (NameIn(text), number);
                break;
        }
    }

    private void Finish(TleLine second)
    {
        if (_first is { } first)
        {
            TleParser.Parse(Name, first, second, file);
        }
        else
        {
            file.AddDamage(second.Number, "Line 2 of a set has no line 1 before it.", Name, second.CatalogueNumber);
        }

        (_name, _first) = (null, null);
    }

    private void ReportUnfinished()
    {
        if (_first is { } first)
        {
            file.AddDamage(first.Number, "Line 1 of a set has no line 2 after it.", Name, first.CatalogueNumber);
        }
        else if (_name is { } name)
        {
            file.AddDamage(name.Number, "No element lines follow this name.", name.Text);
        }

        (_name, _first) = (null, null);
    }
}
