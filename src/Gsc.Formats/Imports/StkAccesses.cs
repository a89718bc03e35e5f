using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Formats.Imports;

/// <summary>
/// Passes from STK's access reports as text. The title names the objects with their classes, and each table is headed by its
/// pair, in either order: <c>Fjellby-To-WREN-1</c>.
/// </summary>
internal sealed partial class StkAccesses(PrintedReport report, FindingList findings)
{
    private const string Joint = "-To-";

    private static readonly string[] IdleHeadings = ["Access", "Duration", "From Pass", "To Pass"];

    // By the name that heads a table, which is a sensor's where the access is to one: whose it is, and whether that flies.
    private readonly Dictionary<string, (string Name, bool IsSatellite)?> _objects = [];
    private (string? Satellite, string? Site) _pair;
    private (int Line, string Heading)? _firstNameless;
    private int _pairs;
    private bool _isInTable;

    /// <summary>Null where the text is something else, such as the same report in CSV, which is a table like any other.</summary>
    public static Records? Read(string text, string file, FindingList findings)
    {
        var head = PrintedReport.HeadOf(text);
        if (!Rule().IsMatch(head) || !PrintedReport.HasHeader(head))
        {
            RefuseNamelessPairs(text, file, findings);
            return null;
        }

        var report = new PrintedReport(file, IdleHeadings, findings);
        var reader = new StkAccesses(report, findings);
        foreach (var (number, line) in PrintedReport.LinesOf(text))
        {
            reader.Take(number, line);
        }

        return report.Records;
    }

    // As CSV the report loses its names, and only the numbering shows where another pair starts.
    private static void RefuseNamelessPairs(string text, string file, FindingList findings)
    {
        if (NamelessHeader().IsMatch(PrintedReport.HeadOf(text))
            && PrintedReport.LinesOf(text).Where(line => FirstAccess().IsMatch(line.Text)).ToList() is [_, var second, ..] pairs)
        {
            findings.Error(
                new Place(File: file, Line: second.Number),
                $"The accesses are numbered anew from here, so this STK report holds {pairs.Count} pairs of objects, " +
                "and as CSV it names none. Save it as text, or add the columns satellite and site.");
        }
    }

    private void Take(int number, string line)
    {
        if (line.Contains(Joint, StringComparison.Ordinal) && !TimeOfDay().IsMatch(line))
        {
            _isInTable = false;
            TakeNames(number, line);
        }
        else if (PrintedReport.HasHeader(line) || (_isInTable && !Remark().IsMatch(line)))
        {
            _isInTable = true;
            report.Take(number, line, ("satellite", _pair.Satellite), ("site", _pair.Site));
        }
    }

    private void TakeNames(int number, string line)
    {
        var isTitle = line.Contains(':');
        var sides = line.Split(':')[0].Split(Joint, 2, StringSplitOptions.TrimEntries);
        foreach (var path in isTitle ? sides.SelectMany(side => side.Split(',', StringSplitOptions.TrimEntries)) : [])
        {
            if (ObjectPath().Match(path) is { Success: true, Groups: var parts })
            {
                var (name, owner) = (parts["last"].Captures[^1].Value, (parts["last"].Captures[0].Value, parts["flies"].Success));
                _objects[name] = _objects.TryGetValue(name, out var other) && other != owner ? null : owner;
            }
        }

        // A title that names one pair needs no heading below it.
        var names = isTitle ? sides.Select(side => ObjectPath().Match(side).Groups["last"].Value) : sides;
        _pair = names.Select(name => _objects.GetValueOrDefault(name)).ToList() switch
        {
            [{ IsSatellite: true } satellite, { IsSatellite: false } site] => (satellite.Name, site.Name),
            [{ IsSatellite: false } site, { IsSatellite: true } satellite] => (satellite.Name, site.Name),
            _ => default,
        };

        // A report of one pair can do without its names, since the scenario can give them.
        _pairs += isTitle ? 0 : 1;
        _firstNameless ??= _pair == default && !isTitle ? (number, line) : null;
        if (_pairs > 1 && _firstNameless is var (nameless, heading))
        {
            findings.ErrorInRow(
                report.PlaceOf(nameless),
                $"The report's title does not show which site and which satellite {Quote.Of(heading)} means. " +
                "It needs one of each, as in 'Facility-A-To-Satellite-B:', and sensors need names of their own.");
        }
    }

    [GeneratedRegex(@"-{5}[ \t]+-{5}")]
    private static partial Regex Rule();

    [GeneratedRegex(@"(?i)(^|[\r\n])[ ""]*Access\W+Start Time(?![^\r\n]*\b(sat|site|station|facility))")]
    private static partial Regex NamelessHeader();

    [GeneratedRegex("""^"?1"?[,;\t]""")]
    private static partial Regex FirstAccess();

    [GeneratedRegex(@"\d\d:\d\d:\d\d")]
    private static partial Regex TimeOfDay();

    // Reports that were joined have the time of printing between them.
    [GeneratedRegex(
        @"Statistics$|^(Min|Max|Mean|Total) \w|^No Access|^\d+ \w+ \d+ [\d:]+$|^FOR .* ONLY$", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(
        "^((?<flies>Satellite)|Facility|Place|Target)-(?<last>.+?)(-(Sensor|Antenna|Receiver|Transmitter)-(?<last>.+?))*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex ObjectPath();
}
