using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>What a walk values, in units of about one connected second.</summary>
internal readonly record struct SharingWeights(double PerPass, double PerSecond, double PerHalfPoint)
{
    // At equal weights, a cancellation is worth two minutes and a point of assignment one, as it is in the usual merit.
    private const double SecondsPerPass = 120;
    private const double SecondsPerHalfPoint = 30;

    // Weights are scaled so that a second is worth 1, unless time has less than this part of them.
    private const double LeastScale = 0.05;

    // Between plans that tie, these prefer assignment, an even spread of cancellations, and old bookings left as they were.
    private const double TiePerHalfPoint = 0.1;
    private const double TiePerUnevenness = 0.03;
    private const double TiePerDriftSecond = 0.2;

    public static SharingWeights Of(SharingDemand demand, IReadOnlyList<Score> objectives, ReadOnlySpan<double> direction)
    {
        var merit = 2 * objectives.WeightOf(SharingScores.Merit, direction);
        var perSecond = objectives.WeightOf(SharingScores.ConnectedHours, direction)
            + objectives.WeightOf(SharingScores.ShavedHours, direction)
            + (merit * demand.Gamma);
        var scale = 1 / Math.Max(LeastScale, perSecond);
        var perPass = scale * SecondsPerPass * objectives.WeightOf(SharingScores.Cancelled, direction);
        var perHalfPoint = scale * SecondsPerHalfPoint
            * (objectives.WeightOf(SharingScores.Assignment, direction) + (merit * (1 - demand.Gamma)));

        return new SharingWeights(perPass, scale * perSecond, perHalfPoint);
    }

    /// <summary>Less is better.</summary>
    public static double TieBreak(SharingTotals totals) =>
        (TiePerUnevenness * totals.Unevenness) + (TiePerDriftSecond * totals.DriftSeconds)
        - (TiePerHalfPoint * totals.HalfPoints);

    public double Energy(SharingTotals totals) =>
         (PerPass * totals.Cancelled) - (PerSecond * totals.ConnectedSeconds)
        - (PerHalfPoint * totals.HalfPoints) + TieBreak(totals);

    /// <summary>What a booking is worth beside its time.</summary>
    public double Worth(in SharingCandidate candidate) =>
        PerPass + ((PerHalfPoint + TiePerHalfPoint) * candidate.HalfPoints);
}
