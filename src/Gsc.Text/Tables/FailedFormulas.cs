using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Gsc.Text.Tables;

/// <summary>
/// The workbook library reads <c>#DIV/0!</c> as an empty cell, which would pass for a default. As text, it is refused.
/// </summary>
internal static partial class FailedFormulas
{
    /// <summary>A copy of an XLSX file in which each error cell is a text cell.</summary>
    public static byte[] AsText(byte[] xlsx)
    {
        using var copy = new MemoryStream();
        copy.Write(xlsx);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var original = new ZipArchive(new MemoryStream(xlsx));
            foreach (var (sheet, edited) in original.Entries.Zip(archive.Entries).Where(pair => IsSheet(pair.First)))
            {
                using var reader = new StreamReader(sheet.Open());
                if (reader.ReadToEnd() is var xml && xml.Contains(" t=\"e\"", StringComparison.Ordinal))
                {
                    using var writer = new StreamWriter(edited.Open());
                    writer.BaseStream.SetLength(0);
                    writer.Write(ErrorCell().Replace(xml, "$1 t=\"str\""));
                }
            }
        }

        return copy.ToArray();
    }

    /// <summary>Whether a cell is what a spreadsheet saves for such a formula, which is no comment.</summary>
    public static bool IsResult(ReadOnlySpan<char> cell) => Result().IsMatch(cell);

    [GeneratedRegex("^#(N/A|[A-Z/0]+[!?])$")]
    private static partial Regex Result();

    private static bool IsSheet(ZipArchiveEntry entry) => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal);

    [GeneratedRegex("(<[^<>]*) t=\"e\"")]
    private static partial Regex ErrorCell();
}
