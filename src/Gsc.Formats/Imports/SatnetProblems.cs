using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using static Gsc.Formats.Imports.JsonObjects;

namespace Gsc.Formats.Imports;

/// <summary>Requests from the <c>problems.json</c> of JPL's SatNet benchmark, for the weeks in the horizon.</summary>
internal static class SatnetProblems
{
    // The benchmark's own rule: a request of eight hours or more may be split into tracks of four hours or more.
    private const double SplitFromHours = 8;
    private const string ShortestTrack = "4h";

    /// <summary>Null where the document is something else.</summary>
    public static Records? Read(Node root, DateRange? horizon, FindingList findings)
    {
        var weeks = ((root as MapNode)?.Entries ?? []).Select(week => (Name: week.Key, Requests: ListIn(week.Value))).ToList();
        if (weeks.Count == 0 || weeks.Exists(week => week.Requests?[0]["resource_vp_dict"] is null))
        {
            return null;
        }

        var records = new Records("id");
        var spans = weeks.ConvertAll(week => (week.Name, Requests: week.Requests!, Span: SpanOf(week.Requests!)));
        var held = spans.FindAll(week =>
            horizon is not { } range || (week.Span.Start >= range.Start && week.Span.End <= range.End));
        if (held.Count == 0)
        {
            var choices = spans.Select(week => $"{week.Name} lasts from {Format(week.Span.Start)} to {Format(week.Span.End)}");
            findings.Error(root.Place, $"The horizon holds none of these SatNet weeks whole: {string.Join("; ", choices)}.");
        }

        foreach (var request in held.SelectMany(week => week.Requests))
        {
            Add(request, records);
        }

        return records;

        static string Format(DateTime time) => Times.Format(Times.ToUnixSeconds(time));
    }

    /// <summary>A time that cannot be read must not take its week out of the horizon. Its own row reports it.</summary>
    private static DateRange SpanOf(List<MapNode> requests)
    {
        var times = requests.SelectMany(request => new[] { request["time_window_start"], request["time_window_end"] })
            .Select(time => Times.Parse(TimeOf(time)))
            .Where(time => time.Succeeded)
            .Select(time => time.Value)
            .DefaultIfEmpty()
            .ToList();
        return new DateRange(times.Min(), times.Max());
    }

    /// <summary>A spacecraft is known by its number, which a data frame saves as 521.0.</summary>
    private static string? SpacecraftOf(MapNode request) =>
        TextOf(request["subject"]) is [.. var number, '.', '0'] ? number : TextOf(request["subject"]);

    /// <summary>A row for each view period. An array is named by its antennas, joined with underscores.</summary>
    private static void Add(MapNode request, Records records)
    {
        var maySplit = Numbers.Parse(TextOf(request["duration"])).Value >= SplitFromHours;
        (string, string?)[] terms =
        [
            ("id", TextOf(request["track_id"])),
            ("satellite", SpacecraftOf(request)),
            ("duration (h)", TextOf(request["duration"])),
            ("minDuration (h)", TextOf(request["duration_min"])),
            ("minPiece", maySplit ? ShortestTrack : null),
            ("setup (min)", TextOf(request["setup_time"])),
            ("teardown (min)", TextOf(request["teardown_time"])),
            ("earliest", TimeOf(request["time_window_start"])),
            ("latest", TimeOf(request["time_window_end"])),
        ];
        var periods = ((request["resource_vp_dict"] as MapNode)?.Entries ?? [])
            .SelectMany(own => (own.Value as ListNode)?.Items ?? [own.Value], (own, period) => (own.Key, period))
            .ToList();
        foreach (var (antennas, period) in periods)
        {
            var (on, off) = (TimeOf((period as MapNode)?["TRX ON"]), TimeOf((period as MapNode)?["TRX OFF"]));
            records.Add(period.Place.Line, [.. terms, ("antennas", antennas.Replace('_', ';')), ("start", on), ("end", off)]);
        }

        if (periods.Count == 0)
        {
            records.Add(request.Place.Line, terms);
        }
    }
}
