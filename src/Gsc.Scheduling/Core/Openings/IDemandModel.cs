using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Moves;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>What one demand asks of the shared timeline. It is immutable.</summary>
public interface IDemandModel
{
    /// <summary>In ascending order of their subjects.</summary>
    IReadOnlyList<Opening> Openings { get; }

    /// <summary>One for each pin and each booking of history.</summary>
    IEnumerable<Opening> Committed { get; }

    int SubjectCount { get; }

    WalkTuning Tuning { get; }

    /// <summary>A move whose energy has risen by more, once its victims are repaired, is given up at once.</summary>
    double HopelessRise => double.PositiveInfinity;

    /// <summary>By how much one typical booking changes a score. That brings all demands' scores to one scale.</summary>
    double UnitOf(Score score);

    /// <summary>How long a link in an opening is likely to be.</summary>
    int TypicalSeconds(Opening opening) => opening.ShortestSeconds;

    /// <summary>Where regions share its subjects: a time whose region alone may use an opening. Null where any may.</summary>
    int? AnchorOf(Opening opening) => null;

    /// <summary>
    /// Whether its standing and these scores of its own are sums over its subjects. A region then needs none of its other
    /// subjects' links, but for those that are in its way.
    /// </summary>
    bool IsSeparable(IEnumerable<Score> scores) => false;

    /// <summary>Its ledger and its moves, on one working plan.</summary>
    DemandMoves CreateMoves(WorkingPlan plan, int demand);

    /// <summary>Adds its links and its rules to the program that <c>exact</c> solves.</summary>
    IFormulation Formulate(PlanVariables plan, int demand);

    /// <summary>For a bound where that program is too large to give one.</summary>
    LooseProgram? Loosen() => null;
}

/// <summary>How a demand is best annealed.</summary>
/// <param name="Hot">In typical bookings, like <paramref name="Cold"/>.</param>
/// <param name="EpochMoves">About a tenth of a second's.</param>
public sealed record WalkTuning(double Hot, double Cold, long EpochMoves)
{
    /// <summary>False where a rule ties different subjects together, so that two regions could break it between them.</summary>
    public bool IsDivisible { get; init; } = true;

    /// <summary>
    /// Whether all regions may work on a subject at once. That needs a subject with no rule that spans its links. Otherwise
    /// each is lent to one region for an epoch.
    /// </summary>
    public bool SharesSubjects { get; init; }
}
