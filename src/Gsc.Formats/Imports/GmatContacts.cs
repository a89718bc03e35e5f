using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Formats.Imports;

/// <summary>Passes from the reports of GMAT's ContactLocator: a table for each observer, or one with a column for them.</summary>
internal static partial class GmatContacts
{
    private static readonly string[] IdleHeadings = ["Duration", "Start Range", "Stop Range"];

    /// <summary>Null where the text is something else.</summary>
    public static Records? Read(string text, string file, FindingList findings)
    {
        var head = PrintedReport.HeadOf(text);
        if (!Target().IsMatch(head) || !PrintedReport.HasHeader(head))
        {
            return null;
        }

        var report = new PrintedReport(file, IdleHeadings, findings);
        var (target, observer, rowsBefore, errorsBefore) = ((string?)null, (string?)null, 0, findings.ErrorCount);
        foreach (var (number, line) in PrintedReport.LinesOf(text))
        {
            switch (line.Split(':', 2, StringSplitOptions.TrimEntries))
            {
                case ["Target", var name]:
                    (target, observer) = (name, null);
                    break;
                case ["Observer", var name]:
                    (observer, rowsBefore) = (name, report.Records.Count);
                    break;
                case ["Number of events", var count]:
                    var rows = report.Records.Count - rowsBefore;
                    if (count != $"{rows}" && findings.ErrorCount == errorsBefore)
                    {
                        findings.Warn(report.PlaceOf(number), $"This counts {Quote.Of(count)} events, but {rows} are listed.");
                    }

                    break;
                case var _ when target is not null && !NoContacts().IsMatch(line):
                    report.Take(number, line, ("satellite", target), ("Observer", observer));
                    break;
            }
        }

        // A station's antenna or imager is named as Station.Part, and no name of GMAT's has a point in it.
        report.Records.Rewrite("Observer", name => name.Split('.')[0]);
        return report.Records;
    }

    [GeneratedRegex(@"(^|[\r\n])[ \t]*Target:")]
    private static partial Regex Target();

    [GeneratedRegex("^(There are no contact|No contacts detected)")]
    private static partial Regex NoContacts();
}
