using Gsc.Cli.Shell;

namespace Gsc.Cli.Display;

/// <summary>Aligned columns of plain text, the same on a terminal and in a pipe.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, string[] headings, IEnumerable<string[]> rows)
    {
        List<string[]> lines = [.. rows.Prepend(headings).Select(cells => Array.ConvertAll(cells, Messages.Printable))];
        int[] widths = [.. headings.Select((_, column) => lines.Max(cells => cells[column].Length))];
        foreach (var cells in lines)
        {
            output.WriteLine(string.Join("  ", cells.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }
}
