using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Gsc.Grains.Compute;
using Gsc.Grains.Memory;
using Gsc.V1;
using Tag = System.Collections.Generic.KeyValuePair<string, object?>;

namespace Gsc.Grains.Telemetry;

/// <summary>A silo's instruments. Only gauges name a campaign, and only while it runs, so that series do not pile up.</summary>
internal sealed class ClusterMetrics
{
    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60] };

    private readonly ConcurrentDictionary<Tracked, Func<Campaign>> _running = [];
    private readonly Counter<long> _evaluations;
    private readonly Counter<long> _ended;
    private readonly Counter<long> _checkpointBytes;
    private readonly Histogram<double> _epochSeconds;
    private readonly Histogram<double> _checkpointSeconds;
    private Measurement<long>[] _queue = [];

    public ClusterMetrics(IMeterFactory meters, ComputePool pool, MemoryBudget memory)
    {
        var meter = meters.Create(GscTelemetry.Name);
        _evaluations = meter.CreateCounter<long>("gsc.evaluations", "{evaluation}", "Plans scored.");
        _ended = meter.CreateCounter<long>("gsc.campaigns.ended", "{campaign}", "Campaigns that have ended, by state.");
        _checkpointBytes = meter.CreateCounter<long>("gsc.checkpoint.written", "By", "Checkpoint data stored.");
        _epochSeconds = meter.CreateHistogram("gsc.epoch.duration", "s", "Running time of an epoch.", advice: Seconds);
        _checkpointSeconds = meter.CreateHistogram(
            "gsc.checkpoint.duration", "s", "Time to store a checkpoint.", advice: Seconds);
        meter.CreateObservableGauge("gsc.campaigns.open", () => _queue, "{campaign}", "Campaigns that are queued or running.");
        meter.CreateObservableGauge(
            "gsc.compute.backlog", () => pool.Backlog, "{job}", "Work on this silo's threads, or waiting.");
        meter.CreateObservableGauge(
            "gsc.memory.reserved", () => memory.Reserved.HeapBytes, "By", "Heap set aside for this silo's campaigns.");
        meter.CreateObservableGauge(
            "gsc.memory.capacity", () => memory.Capacity.HeapBytes, "By", "Heap that this silo has for campaigns.");
        meter.CreateObservableGauge("gsc.front.size", () => Running.Select(FrontSize), "{plan}", "Plans on a campaign's front.");
        meter.CreateObservableGauge(
            "gsc.front.best", () => Running.SelectMany(FrontBest), null, "A front's best of each objective.");
    }

    private IEnumerable<Campaign> Running =>
        _running.Values.Select(read => read()).Where(campaign => campaign.Progress is not null);

    /// <summary>Shows a campaign's front in the gauges until the result is disposed.</summary>
    public IDisposable Track(Func<Campaign> campaign)
    {
        var tracked = new Tracked(this);
        _running[tracked] = campaign;
        return tracked;
    }

    public void CountEpoch(Campaign campaign, long evaluations, TimeSpan runningTime)
    {
        var kind = new Tag("kind", campaign.Kind);
        _evaluations.Add(evaluations, kind);
        _epochSeconds.Record(runningTime.TotalSeconds, kind);
    }

    public void CountCheckpoint(TimeSpan time, int bytes)
    {
        _checkpointSeconds.Record(time.TotalSeconds);
        _checkpointBytes.Add(bytes);
    }

    public void CountEnd(Campaign campaign) => _ended.Add(1, TagOf(campaign.State));

    /// <summary>For the silo that holds the catalogue. The others report none, so a sum over silos is the cluster's.</summary>
    public void SetQueue((CampaignState State, long Count)[] counts) =>
        _queue = Array.ConvertAll(counts, open => new Measurement<long>(open.Count, TagOf(open.State)));

    private static Tag TagOf(CampaignState state) => new("state", $"{state}".ToLowerInvariant());

    private static Measurement<int> FrontSize(Campaign campaign) =>
        new(campaign.Progress.Front.Count, new Tag("campaign", campaign.Name));

    private static IEnumerable<Measurement<double>> FrontBest(Campaign campaign) =>
        from objective in campaign.Progress.Objectives
        let values = campaign.Progress.Front.Select(point => point.Scores[objective.Name])
        where values.Any()
        select new Measurement<double>(
            objective.Maximised ? values.Max() : values.Min(),
            new Tag("campaign", campaign.Name),
            new Tag("objective", objective.Name));

    private sealed class Tracked(ClusterMetrics metrics) : IDisposable
    {
        public void Dispose() => metrics._running.TryRemove(this, out _);
    }
}
