using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Text.Tables;

/// <summary>Opens tables as people save them: CSV with any usual delimiter and encoding, or an Excel workbook.</summary>
public static class Table
{
    private const string Delimiters = ",;\t|";

    /// <summary>Tells a workbook from text by its content. Null, with errors, where the wanted columns are not there.</summary>
    public static TableReader? Open(
        byte[] bytes, string file, IReadOnlyList<Column> columns, FindingList findings, TableOptions? options = null)
    {
        if (!IsWorkbook(bytes))
        {
            return Open(TextDecoder.Decode(bytes, file, findings), file, columns, findings, options);
        }

        return Workbook.Read(bytes, new Place(File: file), findings) is { } sheets
            ? Open(sheets, file, columns, findings, options)
            : null;
    }

    /// <summary>Null, with errors, where the wanted columns are not there.</summary>
    public static TableReader? Open(
        string text, string file, IReadOnlyList<Column> columns, FindingList findings, TableOptions? options = null)
    {
        var grids = Delimiters.Select(delimiter => new DelimitedGrid(text, delimiter));
        return Open(grids, file, columns, findings, options, text);
    }

    /// <summary>Opens the rows that were taken from a file of another format. The first is the header, on line 0.</summary>
    public static TableReader? Open(
        IReadOnlyList<(int Line, string[] Cells)> rows,
        string file,
        IReadOnlyList<Column> columns,
        FindingList findings,
        TableOptions? options = null) => Open([new SheetGrid(rows)], file, columns, findings, options);

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => Workbook.Holds(bytes);

    private static TableReader? Open(
        IEnumerable<Grid> grids,
        string file,
        IReadOnlyList<Column> columns,
        FindingList findings,
        TableOptions? options,
        string text = "")
    {
        options ??= new TableOptions();
        var (header, found) = (Header.Find(grids, columns, options), new FindingList());
        header?.Check(file, options.Advice, found);

        // Where the file is no table at all, its format is the one thing to say.
        var format = header is null || found.HasErrors ? KnownFormats.NameOf(text) : null;
        if (header is not null && format is null)
        {
            findings.AddRange(found.All);
            return found.HasErrors ? null : new TableReader(header, file, columns, findings, options.Horizon);
        }

        var named = columns.Any(column => column.Required) ? columns.Where(column => column.Required) : columns;
        findings.Error(new Place(File: file), format is not null
            ? $"This is {format}, where a table in CSV or XLSX is needed."
            : "No row names the table's columns. " +
              $"Start it with a header: {string.Join(',', named.Select(column => column.Name))}.{options.Advice}");
        return null;
    }
}
