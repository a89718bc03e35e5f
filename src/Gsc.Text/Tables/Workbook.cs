using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Text.Tables;

/// <summary>Reads Excel workbooks. Their library is loaded only when one is met.</summary>
internal static class Workbook
{
    // A small archive can unpack to gigabytes, and a sheet can claim billions of empty cells.
    private const long MostUnpackedBytes = 256 << 20;
    private const long MostCells = 20_000_000;

    private const string EndOfArchive = "PK\u0005\u0006";

    public static bool Holds(ReadOnlySpan<byte> bytes) => IsArchive(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The visible sheets, or null after an error.</summary>
    public static List<Grid>? Read(byte[] bytes, Place place, FindingList findings)
    {
        try
        {
            return ReadSheets(bytes);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library meets a damaged file with exceptions of every type.
            var text = Encoding.Latin1.GetString(bytes);
            var isOtherArchive = text.Contains(EndOfArchive) && !text.Contains("xl/");
            findings.Error(place, isOtherArchive && KnownFormats.NameOf(text) is { } format
                ? $"This is {format}, where a table in CSV or XLSX is needed."
                : $"The workbook cannot be read ({error.Message.TrimEnd('.')}). Save it again, as XLSX or CSV.");
            return null;
        }
    }

    private static bool IsArchive(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static List<Grid> ReadSheets(byte[] bytes)
    {
        if (IsArchive(bytes))
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            RequireAtMost(archive.Entries.Sum(entry => entry.Length), MostUnpackedBytes, "bytes");
            bytes = FailedFormulas.AsText(bytes);
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var sheets = new List<Grid>();
        var cellCount = 0L;
        do
        {
            var rows = new List<(int, string[])>();
            for (var number = 1; reader.VisibleState == "visible" && reader.Read(); number++)
            {
                RequireAtMost(cellCount += reader.FieldCount + 1, MostCells, "cells");
                var cells = Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader.GetValue(column))).ToArray();
                if (cells.Any(cell => cell.Length > 0))
                {
                    rows.Add((number, cells));
                }
            }

            sheets.Add(new SheetGrid(rows));
        }
        while (reader.NextResult());

        return sheets;
    }

    private static void RequireAtMost(long count, long limit, string unit)
    {
        if (count > limit)
        {
            throw new InvalidDataException($"it holds more than {limit:N0} {unit}");
        }
    }

    private static string TextOf(object? cell) => cell switch
    {
        // A cell formatted as a time of day lies on the workbook's day zero.
        DateTime { Year: <= 1904 } time => Clock(time.TimeOfDay),
        DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF'Z'", CultureInfo.InvariantCulture),
        TimeSpan duration => Clock(duration),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Clock(TimeSpan duration)
    {
        var seconds = (long)Math.Round(duration.TotalSeconds);
        return $"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}";
    }
}
