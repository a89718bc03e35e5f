using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;
using static Gsc.Report.Packing.WorldPack;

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

    private PlanPack(Result result, Network? network)
    {
        _network = network;
        _horizon = network?.World.Horizon ?? HorizonOf(result);
        _satellites = new TextList(network?.World.Satellites.Select(satellite => satellite.Name) ?? []);
        _antennas = new TextList(network?.World.Antennas.Select(antenna => antenna.Name) ?? []);
    }

    /// <param name="network">Gives the passes, outages, set-up and time zones, where it is at hand.</param>
    public static byte[] Of(Result result, Network? network) => new PlanPack(result, network).Write(result);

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
            ScoreDefinitions = { result.ScoreDefinitions },
            Bounds = { result.Bounds },
            Infeasibility = result.Infeasibility,
            Warnings = { result.Warnings },
            Notes = { result.Notes },
            Run = result.Run,
        };
        return JsonNode.Parse(new JsonFormatter(JsonFormatter.Settings.Default.WithFormatDefaultValues(true)).Format(summary));
    }

    private byte[] Write(Result result) => _pack.ToBytes(new JsonObject
    {
        ["result"] = Summary(result),
        ["origin"] = _horizon.StartUnixSeconds,
        ["length"] = _horizon.LengthSeconds,
        ["world"] = _network is null ? null : WorldPack.Of(_network.World, _pack),
        ["plans"] = List(result.Plans, PlanOf),
        ["alternatives"] = List(result.Alternatives, PlanOf),
        ["satellites"] = _satellites.ToJson(),
        ["antennas"] = _antennas.ToJson(),
        ["texts"] = _texts.ToJson(),
    });

    private JsonObject PlanOf(Plan plan) => new()
    {
        ["labels"] = List(plan.Labels, label => label),
        ["scores"] = new JsonObject(plan.Scores.Select(score => KeyValuePair.Create(score.Key, (JsonNode?)score.Value))),
        ["bookings"] = Bookings(plan.Bookings),
        ["slots"] = List(plan.Slots, slot => new JsonObject
        {
            ["antenna"] = _antennas.PositionOf(slot.Antenna),
            ["start"] = SecondsOf(slot.Start),
            ["end"] = SecondsOf(slot.End),
            ["cost"] = slot.Cost,
            ["days"] = slot.Days,
        }),
        ["omissions"] = Omissions(plan.Omissions),
        ["changes"] = plan.Changes is not { } changes ? null : new JsonObject
        {
            ["kept"] = changes.Kept,
            ["movedFrom"] = Bookings([.. changes.Moved.Select(move => move.From)]),
            ["movedTo"] = Bookings([.. changes.Moved.Select(move => move.To)]),
            ["dropped"] = Bookings(changes.Dropped),
            ["added"] = Bookings(changes.Added),
        },
    };

    private JsonObject Bookings(RepeatedField<Booking> bookings)
    {
        var count = bookings.Count;
        TimeWindow[] windows = [.. bookings.Select(booking => new TimeWindow(SecondsOf(booking.Start), SecondsOf(booking.End)))];
        TimeWindow[] occupations = [.. bookings.Select((booking, i) => OccupationOf(booking) ?? windows[i])];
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
        };
    }

    private JsonObject Omissions(RepeatedField<Omission> omissions)
    {
        var count = omissions.Count;
        return new JsonObject
        {
            ["satellite"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Satellite)),
            ["task"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Task)),
            ["start"] = _pack.Column(count, i => SecondsOf(omissions[i].Interval?.Start)),
            ["seconds"] = _pack.Column(
                count, i => SecondsOf(omissions[i].Interval?.End) - SecondsOf(omissions[i].Interval?.Start)),
            ["reason"] = _pack.Column(count, i => _texts.PositionOf(omissions[i].Reason)),
        };
    }

    private TimeWindow? OccupationOf(Booking booking) =>
        _network?.World.Names.LinkOf(booking, out _) is { } link ? _network.Occupation(link) : null;

    private int SecondsOf(Timestamp? time) => time is null ? 0 : _horizon.SecondsOf(time);
}
