using System.Text.Json.Nodes;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;
using static Gsc.Report.Packing.PackWriter;

namespace Gsc.Report.Packing;

/// <summary>A downlink's recorders and latencies. <c>plan/recorders.js</c> reads it.</summary>
internal sealed class DownlinkPack(PackWriter pack, TextList satellites, Horizon horizon)
{
    // A fill is packed in so many parts of its recorder's highest, which is finer than any screen.
    private const int FillParts = 4000;

    public JsonObject Of(DownlinkOutcome outcome) => new()
    {
        ["demand"] = outcome.Demand,
        ["p90"] = outcome.P90LatencyMinutes,
        ["percentiles"] = List(outcome.LatencyPercentilesMinutes, minutes => minutes),
        ["recorders"] = List(outcome.Recorders, Of),
    };

    private JsonObject Of(RecorderLog log)
    {
        var part = Math.Max(log.FillGigabytes.DefaultIfEmpty().Max(), 1e-6) / FillParts;
        var count = Math.Min(log.FillSeconds.Count, log.FillGigabytes.Count);
        var losses = log.Losses.Where(loss => loss.Interval is { Start: not null, End: not null });
        return new JsonObject
        {
            ["satellite"] = satellites.PositionOf(log.Satellite),
            ["storage"] = log.HasStorageGigabytes ? log.StorageGigabytes : null,
            ["delivered"] = log.DeliveredGigabytes,
            ["lost"] = log.LostGigabytes,
            ["left"] = log.LeftGigabytes,
            ["now"] = log.HasNowGigabytes ? log.NowGigabytes : null,
            ["part"] = part,
            ["times"] = pack.Column(count, i => (int)Math.Round(log.FillSeconds[i]), isSorted: true),
            ["parts"] = pack.Column(count, i => (int)Math.Round(log.FillGigabytes[i] / part)),
            ["losses"] = List(losses, loss => new JsonObject
            {
                ["start"] = horizon.SecondsOf(loss.Interval.Start),
                ["end"] = horizon.SecondsOf(loss.Interval.End),
                ["gigabytes"] = loss.Gigabytes,
            }),
        };
    }
}
