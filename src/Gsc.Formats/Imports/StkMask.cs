using Gsc.Text.Findings;

namespace Gsc.Formats.Imports;

/// <summary>A skyline from an STK azimuth-elevation mask file (<c>.aem</c>).</summary>
internal static class StkMask
{
    /// <summary>Null where the text is something else.</summary>
    public static Records? Read(string text, string file, FindingList findings)
    {
        if (!PrintedReport.HeadOf(text).Contains("AzElMask", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var (records, isInData) = (new Records("azimuthDeg", "elevationDeg"), false);
        var (stated, errorsBefore) = (((int Line, string Count)?)null, findings.ErrorCount);
        foreach (var (number, line) in PrintedReport.LinesOf(text))
        {
            switch (line.ToUpperInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            {
                case ["NUMBEROFPOINTS", var count]:
                    stated = (number, count);
                    break;
                case ["BEGIN" or "END", var block, ..] words:
                    isInData = words[0] == "BEGIN" && block == "AZELMASKDATA";
                    break;
                case [var azimuth, var elevation] when isInData:
                    records.Add(number, ("azimuthDeg", azimuth), ("elevationDeg", elevation));
                    break;
                case [var first, ..] when isInData || !first.StartsWith("STK.V", StringComparison.Ordinal):
                    ReportStray(new Place(File: file, Line: number), line, isInData, findings);
                    break;
            }
        }

        // A mask that was cut off would open the sky where it is closed.
        if (findings.ErrorCount == errorsBefore && (records.Count == 0 || (stated is { } it && it.Count != $"{records.Count}")))
        {
            findings.Error(
                new Place(File: file, Line: stated?.Line ?? 0),
                $"AzElMaskData holds {records.Count} points, and NumberOfPoints is {stated?.Count ?? "not given"}.");
        }

        return records;
    }

    private static void ReportStray(Place place, string line, bool isInData, FindingList findings)
    {
        if (isInData)
        {
            findings.ErrorInRow(place, $"{Quote.Of(line)} is not an azimuth and an elevation. A mask by range is not read.");
        }
        else
        {
            findings.Warn(place, $"{Quote.Of(line)} is not used.");
        }
    }
}
