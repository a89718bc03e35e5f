using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Planning.Results;
using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;
using static Gsc.Report.Packing.PackWriter;

namespace Gsc.Report.Packing;

/// <summary>
/// All that the views of a result need, in a few bytes for each booking and pass. <c>plan/model.js</c> reads it.
/// </summary>
public sealed class PlanPack
{
    private readonly PackWriter _pack = new();
    private readonly TextList _texts = new([""]);
    private readonly TextList _satellites;
    private readonly TextList _antennas;
    private readonly Network? _network;
    private readonly Horizon _horizon;
    private readonly Result _result;
    private readonly TrackPack _tracks;

    private PlanPack(Result result, Network? network)
    {
        (_result, _network, _tracks) = (result, network, new TrackPack(network?.World));
        _horizon = network?.World.Horizon ?? HorizonOf(result);
        _satellites = new TextList(network?.World.Satellites.Select(satellite => satellite.Name) ?? []);
        _antennas = new TextList(network?.World.Antennas.Select(antenna => antenna.Name) ?? result.AntennaSites.Keys);
    }

    /// <param name="network">Gives the orbits, outages, set-up and time zones, where it is at hand.</param>
    public static byte[] Of(Result result, Network? network) => new PlanPack(result, network).Write();

    private static Horizon HorizonOf(Result result)
    {
        var bookings = result.Plans.SelectMany(plan => plan.Bookings).ToList();
        var start = (result.Horizon?.Start ?? bookings.Min(booking => booking.Start))?.Seconds ?? 0;
        var end = (result.Horizon?.End ?? bookings.Max(booking => booking.End))?.Seconds ?? start + Seconds.PerDay;
        return new Horizon(start, (int)(end - start));
    }

    private static JsonNode? Summary(Result result)
    {
        var summary = new Result
        {
            Scenario = result.Scenario,
            Kind = result.Kind,
            Currency = result.Currency,
            Revision = result.Revision,
            Horizon = result.Horizon,
            Now = result.Now,
            ScoreDefinitions = { result.ScoreDefinitions },
            Bounds = { result.Bounds },
            Infeasibility = result.Infeasibility,
            Warnings = { result.Warnings },
            Notes = { result.Notes },
            Run = result.Run,
        };
        return JsonNode.Parse(new JsonFormatter(JsonFormatter.Settings.Default.WithFormatDefaultValues(true)).Format(summary));
    }

    private static JsonObject Scores(MapField<string, double> scores) =>
        new(scores.Select(score => KeyValuePair.Create(score.Key, (JsonNode?)score.Value)));

    private byte[] Write() => _pack.ToBytes(new JsonObject
    {
        ["result"] = Summary(_result),
        ["origin"] = _horizon.StartUnixSeconds,
        ["length"] = _horizon.LengthSeconds,
        ["world"] = _network is null ? null : WorldPack.Of(_network.World, _pack),
        ["plans"] = List(_result.Plans, PlanOf),
        ["alternatives"] = List(_result.Alternatives, PlanOf),
        ["keyScoreNames"] = List(PlanSummary.KeyScoresOf(_result), score => score.Name),
        ["tracks"] = _tracks.Write(_pack),
        ["owners"] = List(
            _antennas.Texts, name => new JsonObject { ["site"] = _result.SiteOf(name), ["provider"] = _result.ProviderOf(name) }),
        ["satellites"] = _satellites.ToJson(),
        ["antennas"] = _antennas.ToJson(),
        ["texts"] = _texts.ToJson(),
    });

    private JsonObject PlanOf(Plan plan) => new()
    {
        ["labels"] = List(plan.Labels, label => label),
        ["scores"] = Scores(plan.Scores),
        ["summary"] = List(new PlanSummary(_result, plan).Sentences(), sentence => sentence),
        ["trade"] = new PlanSummary(_result, plan).Trade(),
        ["totals"] = Totals(new PlanTotals(_result, plan)),
        ["bookings"] = Bookings(plan.Bookings),
        ["slots"] = List(plan.Slots, slot => new JsonObject
        {
            ["antenna"] = _antennas.PositionOf(slot.Antenna),
            ["start"] = SecondsOf(slot.Start),
            ["end"] = SecondsOf(slot.End),
            ["cost"] = slot.Cost,
            ["days"] = slot.Days,
        }),
        ["downlinks"] = List(plan.Downlinks, new DownlinkPack(_pack, _satellites, _horizon).Of),
        ["siteWorths"] = List(plan.SiteWorths, worth => new JsonObject
        {
            ["site"] = worth.Site,
            ["bookings"] = worth.Bookings,
            ["scores"] = Scores(worth.ScoresWithout),
        }),
        ["omissions"] = Omissions(plan.Omissions),
        ["changes"] = plan.Changes is { } changes ? ChangesOf(changes) : null,
    };

    private JsonObject ChangesOf(Changes changes) => new()
    {
        ["kept"] = changes.Kept,
        ["moved"] = Moves(changes.Moved),
        ["shortened"] = Moves(changes.Shortened),
        ["dropped"] = Bookings(changes.Dropped),
        ["failed"] = Bookings(changes.Failed),
        ["refused"] = Bookings(changes.Refused),
        ["added"] = Bookings(changes.Added),
        ["past"] = Bookings(changes.Past),
        ["cancel"] = Bookings([.. changes.Actions.SelectMany(provider => provider.Cancel)]),
        ["ask"] = Bookings([.. changes.Actions.SelectMany(provider => provider.Ask)]),
    };

    private JsonObject Moves(RepeatedField<Move> moves) => new()
    {
        ["from"] = Bookings([.. moves.Select(move => move.From)]),
        ["to"] = Bookings([.. moves.Select(move => move.To)]),
    };

    private JsonObject Totals(PlanTotals totals)
    {
        return new JsonObject
        {
            ["site"] = List(totals.BySite(), ToJson),
            ["provider"] = List(totals.ByProvider(), ToJson),
            ["satellite"] = List(totals.BySatellite(_network?.World.Satellites.Select(one => one.Name) ?? []), ToJson),
        };

        static JsonObject ToJson(Total total) => new()
        {
            ["name"] = total.Name,
            ["bookings"] = total.Bookings,
            ["seconds"] = total.Seconds,
            ["use"] = (float)total.Use,
            ["cost"] = total.Cost,
            ["longestGap"] = total.LongestGapSeconds,
        };
    }

    private JsonObject Bookings(RepeatedField<Booking> bookings)
    {
        var count = bookings.Count;
        TimeWindow[] windows = [.. bookings.Select(booking => new TimeWindow(SecondsOf(booking.Start), SecondsOf(booking.End)))];
        Link?[] links = [.. bookings.Select(booking => _network?.World.Names.LinkOf(booking, out _))];
        TimeWindow[] occupations = [.. links.Select((link, i) => OccupationOf(link, bookings[i], windows[i]))];
        return new JsonObject
        {
            ["satellite"] = _pack.Column(
                count, i => bookings[i].Satellite is not "" and var name ? _satellites.PositionOf(name) : -1),
            ["antenna"] = _pack.Column(count, i => _antennas.PositionOf(bookings[i].Antenna)),
            ["task"] = _pack.Column(count, i => _texts.PositionOf(bookings[i].Task)),
            ["start"] = _pack.Column(count, i => windows[i].Start, isSorted: true),
            ["seconds"] = _pack.Column(count, i => windows[i].Seconds),
            ["setup"] = _pack.Column(count, i => windows[i].Start - occupations[i].Start),
            ["teardown"] = _pack.Column(count, i => occupations[i].End - windows[i].End),
            ["id"] = List(bookings, booking => booking.Id),
            ["demand"] = _pack.Column(count, i => _texts.PositionOf(bookings[i].Demand)),
            ["status"] = _pack.Column(count, i => _texts.PositionOf(bookings[i].StatusName)),
            ["cost"] = List(
                bookings.Any(one => one.HasCost) ? bookings : [], one => one.HasCost ? Math.Round(one.Cost, 6) : null),
            ["gigabytes"] =
                List(bookings.Any(one => one.HasGigabytes) ? bookings : [], one => one.HasGigabytes ? one.Gigabytes : null),
            ["peakElevation"] = Angles(booking => booking.HasPeakElevationDeg ? booking.PeakElevationDeg : double.NaN),
            ["startAzimuth"] = Angles(booking => booking.HasStartAzimuthDeg ? booking.StartAzimuthDeg : double.NaN),
            ["peakAzimuth"] = Angles(booking => booking.HasPeakAzimuthDeg ? booking.PeakAzimuthDeg : double.NaN),
            ["endAzimuth"] = Angles(booking => booking.HasEndAzimuthDeg ? booking.EndAzimuthDeg : double.NaN),
            ["track"] = _pack.Column(count, i => _tracks.Add(links[i]), isSorted: true),
        };

        JsonObject Angles(Func<Booking, double> angleOf) => _pack.Hundredths(count, i => angleOf(bookings[i]));
    }

    private JsonObject Omissions(RepeatedField<Omission> omissions)
    {
        var count = omissions.Count;
        return new JsonObject
        {
            ["satellite"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Satellite)),
            ["task"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Task)),
            ["demand"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Demand)),
            ["start"] = _pack.Column(count, i => SecondsOf(omissions[i].Interval?.Start)),
            ["seconds"] = _pack.Column(
                count, i => SecondsOf(omissions[i].Interval?.End) - SecondsOf(omissions[i].Interval?.Start)),
            ["reason"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Reason)),
        };
    }

    // A result of the first release does not say how long its bookings hold their antennas.
    private TimeWindow OccupationOf(Link? link, Booking booking, TimeWindow window) => link is { } known
        ? _network!.Occupation(known)
        : window.Widen((int)(booking.Setup?.Seconds ?? 0), (int)(booking.Teardown?.Seconds ?? 0));

    private int SecondsOf(Timestamp? time) => time is null ? 0 : _horizon.SecondsOf(time);
}
