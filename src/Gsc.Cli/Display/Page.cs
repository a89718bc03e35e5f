using Gsc.Cli.Shell;

namespace Gsc.Cli.Display;

/// <summary>Headings, lists and tables for people. A long list is cut, since the files hold all of it.</summary>
internal sealed class Page(TextWriter output, Terminal terminal)
{
    private bool _isBlank = true;

    /// <summary>As opposed to a pipe or a file, which has room for everything.</summary>
    public bool IsScreen => terminal.Width is not null;

    public void Heading(string text)
    {
        output.Write(_isBlank ? "" : output.NewLine);
        foreach (var line in terminal.Wrap(Messages.Printable(text), indent: 0))
        {
            output.WriteLine(terminal.Bold(line));
        }

        _isBlank = false;
    }

    /// <param name="indent">The spaces before each further line that it takes.</param>
    public void Line(string text, int indent = 4)
    {
        foreach (var line in terminal.Wrap(Messages.Printable(text), indent))
        {
            output.WriteLine(line);
        }
    }

    public void Item(string text) => Line($"  {text}");

    /// <summary>Terms, with their meanings in a column beside them.</summary>
    public void Glossary(IReadOnlyList<(string Term, string Meaning)> entries)
    {
        var width = entries.Select(entry => entry.Term.Length).DefaultIfEmpty().Max();
        foreach (var (term, meaning) in entries)
        {
            Line($"  {term.PadRight(width)}  {meaning}".TrimEnd(), indent: Math.Min(width + 4, (terminal.Width ?? 0) / 2));
        }
    }

    /// <summary>Prints nothing for no items.</summary>
    public void List<T>(string heading, IReadOnlyCollection<T> items, Func<T, string> describe, int most = 10)
    {
        if (items.Count > 0)
        {
            Heading(heading);
            foreach (var item in items.Take(most))
            {
                Item(describe(item));
            }

            CountRest(items.Count - most);
        }
    }

    /// <summary>Leaves out columns that are empty, and those at the right that a narrow terminal has no room for.</summary>
    /// <param name="essential">The columns at the left that are clipped sooner than left out.</param>
    public void Table<T>(string[] headings, IReadOnlyCollection<T> items, Func<T, string[]> cellsOf, int most, int essential)
    {
        List<string[]> rows = [.. items.Take(most).Select(cellsOf)];
        List<int> columns = [.. Enumerable.Range(0, headings.Length).Where(column => rows.Exists(row => row[column] != ""))];
        var lines = Lay();
        while (!lines.All(terminal.Fits) && columns[^1] >= essential)
        {
            columns.RemoveAt(columns.Count - 1);
            lines = Lay();
        }

        Array.ForEach(lines, line => output.WriteLine(terminal.Clip(line)));
        CountRest(items.Count - most);

        string[] Lay() => LinesOf(headings, rows, columns);
    }

    /// <summary>Leaves nothing out. The columns that have no room go on below, beside the first one again.</summary>
    public void WholeTable(string[] headings, List<string[]> rows)
    {
        for (var next = 1; next < headings.Length;)
        {
            List<int> columns = [0, next++];
            while (next < headings.Length && LinesOf(headings, rows, [.. columns, next]).All(terminal.Fits))
            {
                columns.Add(next++);
            }

            Array.ForEach(LinesOf(headings, rows, columns), output.WriteLine);
            output.Write(next < headings.Length ? output.NewLine : "");
        }
    }

    private static string[] LinesOf(string[] headings, List<string[]> rows, List<int> columns)
    {
        using var text = new StringWriter();
        TextTable.Write(text, Pick(headings), rows.Select(Pick));
        return text.ToString().Split(text.NewLine, StringSplitOptions.RemoveEmptyEntries);

        string[] Pick(string[] cells) => [.. columns.Select(column => cells[column])];
    }

    private void CountRest(int count)
    {
        if (count > 0)
        {
            output.WriteLine($"  … and {count:N0} more");
        }
    }
}
