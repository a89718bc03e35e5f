using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>A compiled scenario: the ground network, the demands that share it, and what plans are judged by.</summary>
public sealed class Network(World world, IReadOnlyList<Demand> demands, Goals goals)
{
    public World World => world;

    public IReadOnlyList<Demand> Demands => demands;

    public Goals Goals => goals;

    /// <summary>Those that every plan has.</summary>
    public IReadOnlyList<Score> Scores =>
        field ??= [.. goals.Scores.Where(score => demands[score.Demand].CanScore(score.Unqualified))];

    /// <summary>History and pins, which are in every plan.</summary>
    public IEnumerable<Link> FixedLinks =>
        demands.SelectMany((demand, position) => demand.FixedLinks.Select(link => link with { Demand = position }));

    /// <inheritdoc cref="Demand.PlanInForce"/>
    public IEnumerable<Link> PlanInForce =>
        demands.SelectMany((demand, position) => demand.PlanInForce.Select(link => link with { Demand = position }));

    /// <summary>A demand can do no better among others than alone, so its own bounds hold.</summary>
    public IEnumerable<ProvenBound> CheapBounds =>
        demands.SelectMany((demand, position) => demand.CheapBounds.Select(bound => Qualify(bound, position)));

    /// <summary>Whether a demand is itself judged by what is reserved, so that slots matter even where they are free.</summary>
    public bool HasOwnScoreOfBill => Scores.Any(score => score is { ReadsBill: true, IsNetworkWide: false });

    /// <summary>The only demand, for a method of its kind.</summary>
    public T Only<T>()
        where T : Demand => (T)demands.Single();

    public Score Qualify(Score own, int demand) => own.Of(demand, world.Names.Demands[demand].Name);

    /// <summary>A bound that names its score as its kind does, under the name that the score has here.</summary>
    public ProvenBound Qualify(ProvenBound own, int demand) =>
        goals.Scores.FirstOrDefault(score => score.Demand == demand && score.Unqualified.Name == own.Score) is { } known
            ? own with { Score = known.Name }
            : own;

    /// <summary>When a link holds its antenna.</summary>
    public TimeWindow Occupation(Link link) => demands[link.Demand].Occupation(link);

    public IEnumerable<string> NeedsOf(Link link) => demands[link.Demand].NeedsOf(link);

    public bool NeedsPass(Link link) => demands[link.Demand].NeedsPass(link);

    public bool AreOneArray(Link a, Link b) => a.Demand == b.Demand && demands[a.Demand].AreOneArray(a, b);

    /// <summary>What a plan leaves out, and why.</summary>
    /// <param name="links">In order of time.</param>
    public IEnumerable<Omission> Omissions(IReadOnlyList<Link> links) => demands.SelectMany((demand, position) => demand
        .Omissions(Link.OfDemand(links, position), new Rivals(this, links, position))
        .Select(omission => new Omission(omission) { Demand = world.Names.Demands[position].Name }));
}
