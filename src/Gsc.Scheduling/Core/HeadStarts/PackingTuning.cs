using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.HeadStarts;

/// <summary>The numbers that steer a <see cref="PackedStart"/>. Worths count in typical bookings.</summary>
internal static class PackingTuning
{
    /// <summary>The most of the time left that goes to pricing.</summary>
    public const double PricingTimeShare = 0.15;

    /// <summary>The most of what is left then that goes to rounding. Another rounding gains more than walking does.</summary>
    public const double RoundingTimeShare = 0.55;

    /// <summary>A walk from the head start begins at this share of the usual heat, so as to keep what that found.</summary>
    public const double HeatShare = 0.35;

    /// <summary>What a missing required link costs. It need only outweigh what the link displaces.</summary>
    public const float ShortfallPenalty = 8;

    /// <summary>How fast the prices move: of antennas, of each other row that a link holds, and of groups.</summary>
    public static readonly (float Antennas, float Others, float Groups) StepShares = (0.5f, 0.15f, 0.35f);

    // Of pricing, and of each rounding. Beyond the most, a second rounding gains more than a slower first one.
    private const int FewestSteps = 200;
    private const int MostSteps = 1500;

    private const int MostRoundings = 96;
    private const int RoundingsWithNoBudget = 8;

    // Roundings that are too small to spread over the cores run side by side, so many at a time.
    private const int SmallRoundingsPerBatch = 4;

    // Under a budget of evaluations, how many columns may be stepped for each: about a move's time.
    private const double ColumnStepsPerEvaluation = 1000;

    /// <summary>For pricing, and the first roundings.</summary>
    public static RelaxationTuning Relaxation { get; } = new() { SettledShare = 1e-5 };

    /// <summary>Later roundings push weakly and blur much, so that they differ where the relaxation is undecided.</summary>
    public static RelaxationTuning Retry { get; } = new() { FirstPush = 0.002f, LastPush = 0.04f, Blur = 0.05f };

    public static (int Steps, int RoundingsPerBatch, int Batches) EffortFor(int columnCount, SearchContext context)
    {
        var affordableSteps = context.Budget * ColumnStepsPerEvaluation / columnCount;
        var steps = (int)Math.Clamp(affordableSteps ?? MostSteps, FewestSteps, MostSteps);
        var roundings = (int)Math.Clamp(
            affordableSteps / steps ?? (context.TimeLeft is null ? RoundingsWithNoBudget : MostRoundings), 1, MostRoundings);
        var batch = columnCount <= Cores.RangeLength ? Math.Min(roundings, SmallRoundingsPerBatch) : 1;
        return (steps, batch, roundings / batch);
    }
}
