using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Text.Tables;

/// <summary>Opens tables as people save them: CSV with any usual delimiter and encoding, or an Excel workbook.</summary>
public static class Table
{
    private const string Delimiters = ",;\t|";

    /// <summary>Tells a workbook from text by its content. Null, with errors, where the wanted columns are not there.</summary>
    public static TableReader? Open(byte[] bytes, string file, IReadOnlyList<Column> columns, FindingList findings)
    {
        if (!Workbook.Holds(bytes))
        {
            return Open(TextDecoder.Decode(bytes, file, findings), file, columns, findings);
        }

        return Workbook.Read(bytes, new Place(File: file), findings) is { } sheets ? Open(sheets, file, columns, findings) : null;
    }

    /// <summary>Null, with errors, where the wanted columns are not there.</summary>
    public static TableReader? Open(string text, string file, IReadOnlyList<Column> columns, FindingList findings) =>
        Open(Delimiters.Select(delimiter => new DelimitedGrid(text, delimiter)), file, columns, findings);

    private static TableReader? Open(IEnumerable<Grid> grids, string file, IReadOnlyList<Column> columns, FindingList findings)
    {
        if (Header.Find(grids, columns) is not { } header)
        {
            var named = columns.Any(column => column.Required) ? columns.Where(column => column.Required) : columns;
            findings.Error(
                new Place(File: file),
                "No row names the table's columns. " +
                $"Start it with a header: {string.Join(',', named.Select(column => column.Name))}.");
            return null;
        }

        return header.Check(file, findings) ? new TableReader(header, file, columns, findings) : null;
    }
}
