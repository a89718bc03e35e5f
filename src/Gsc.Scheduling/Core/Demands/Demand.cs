using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>
/// A compiled demand: its own rules and scores in plain code, and the problem that searches for its plans.
/// It is immutable. The links that it is handed are in order of time, and may come from anyone and break any rule.
/// </summary>
public abstract class Demand(World world)
{
    public World World { get; } = world;

    /// <summary>Values that were derived because the scenario left them out, in full sentences.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>Whether <see cref="Merit"/> picks the recommended plan under the user's own objectives too.</summary>
    public virtual bool IsMeritFixed => false;

    /// <summary>When a link holds its antenna.</summary>
    public virtual TimeWindow Occupation(Link link) => World.Antennas[link.Antenna].Occupation(link.Window);

    /// <summary>Capabilities that a link's task needs, beside those that its satellite does.</summary>
    public virtual IEnumerable<string> NeedsOf(Link link) => [];

    /// <summary>False where the demand checks a link against windows of its own.</summary>
    public virtual bool NeedsPass(Link link) => true;

    /// <summary>Whether two links of one satellite are antennas of one array, and so may overlap.</summary>
    public virtual bool AreOneArray(Link a, Link b) => false;

    /// <summary>Checks the hard rules that are particular to this kind.</summary>
    public abstract void Check(IReadOnlyList<Link> links, Breaches breaches);

    /// <summary>False for a score that needs a value which the scenario does not give. It is left out of every plan.</summary>
    public virtual bool CanScore(Score score) => true;

    /// <summary>Every score of this kind that it can score, each finite.</summary>
    public abstract IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links);

    /// <summary>Adds to a plan what its user needs beside the bookings: slots, and what was left out and why.</summary>
    public abstract void Describe(IReadOnlyList<Link> links, Plan plan);

    /// <summary>
    /// The search's view. An individual's objectives are these scores, each <see cref="Demands.Score.Minimised"/>.
    /// </summary>
    public abstract IPlanProblem CreateProblem(IReadOnlyList<Score> objectives);

    /// <summary>Values that no plan can beat, from arguments that take no longer than compiling.</summary>
    public virtual IEnumerable<Bound> CheapBounds() => [];

    /// <summary>
    /// Ranks plans for the recommendation under the default objectives, more being better. Null leaves it to their balance.
    /// </summary>
    public virtual double? Merit(IReadOnlyDictionary<string, double> scores) => null;

    /// <summary>Why no plan can exist, where that is plain without searching.</summary>
    public virtual Infeasibility? FindObstacle() => null;

    /// <summary>Why the search's best attempt is no plan.</summary>
    public virtual Infeasibility Explain(CheckedPlan attempt) =>
        new() { Causes = { attempt.Breaches.Select(breach => breach.Message) } };
}

/// <summary>A problem whose genes spell a plan.</summary>
public interface IPlanProblem : IProblem
{
    /// <summary>The plan's links, in any order, with its history and its pins.</summary>
    Link[] Decode(ReadOnlySpan<int> genes);
}
