using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>Link quotas as a string of events, which may break any rule. What it decodes to breaks none.</summary>
internal sealed class EventProblem(QuotaDemand demand, IReadOnlyList<Score> objectives, int population) : IPlanProblem
{
    private readonly World _world = demand.World;
    private readonly EventCode _code = new(demand.World);
    private readonly AccessWindows _windows = new(demand.World);

    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults { get; } = new(Islands: 1, population, EpochEvaluations: 5000, PatienceEvaluations: 100_000);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) =>
        new EventBreeder(_code, new SoftScorer(demand, _windows), objectives);

    /// <summary>The events that keep every hard rule. Of two that clash, the longer stays.</summary>
    public Link[] Decode(ReadOnlySpan<int> genes)
    {
        var events = new Link[EventCode.Events];
        var kept = new List<Link>();
        foreach (var link in events.Take(_code.Read(genes, events)).Where(IsSound).OrderByDescending(link => link.Seconds))
        {
            if (!kept.Exists(other => Clash(link, other)))
            {
                kept.Add(link);
            }
        }

        return [.. kept];
    }

    private bool IsSound(Link link) =>
        link.Seconds >= demand.ShortestSeconds
        && _windows.Hold(link)
        && _world.CanServe(link.Antenna, link.Satellite)
        && _world.IsClear(link);

    private bool Clash(Link link, Link other)
    {
        var travel = _world.Antennas[link.Antenna].LongestTravelSeconds;
        var held = demand.Occupation(link).Widen(travel, travel);
        return (link.Satellite == other.Satellite && link.Window.Overlaps(other.Window))
            || (link.Antenna == other.Antenna && held.Overlaps(demand.Occupation(other)));
    }
}
