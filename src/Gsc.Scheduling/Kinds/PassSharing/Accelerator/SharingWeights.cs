using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>What a walk values, in units of about one connected second.</summary>
internal readonly record struct SharingWeights(double PerPass, double PerSecond, double PerHalfPoint)
{
    public static SharingWeights Of(SharingDemand demand, IReadOnlyList<Score> objectives, ReadOnlySpan<double> direction)
    {
        var merit = 2 * objectives.WeightOf(SharingScores.Merit, direction);
        var perSecond = objectives.WeightOf(SharingScores.ConnectedHours, direction)
            + objectives.WeightOf(SharingScores.ShavedHours, direction)
            + (merit * demand.Gamma);
        var scale = 1 / Math.Max(SharingTuning.LeastScale, perSecond);
        var perPass = scale * SharingTuning.SecondsPerPass * objectives.WeightOf(SharingScores.Cancelled, direction);
        var perHalfPoint = scale * SharingTuning.SecondsPerHalfPoint
            * (objectives.WeightOf(SharingScores.Assignment, direction) + (merit * (1 - demand.Gamma)));

        return new SharingWeights(perPass, scale * perSecond, perHalfPoint);
    }

    /// <summary>Less is better.</summary>
    public static double TieBreak(SharingTotals totals) =>
        (SharingTuning.TiePerUnevenness * totals.Unevenness) + (SharingTuning.TiePerDriftSecond * totals.DriftSeconds)
        - (SharingTuning.TiePerHalfPoint * totals.HalfPoints);

    public double Energy(SharingTotals totals) =>
         (PerPass * totals.Cancelled) - (PerSecond * totals.ConnectedSeconds)
        - (PerHalfPoint * totals.HalfPoints) + TieBreak(totals);

    /// <summary>What a booking is worth beside its time.</summary>
    public double Worth(in SharingCandidate candidate) =>
        PerPass + ((PerHalfPoint + SharingTuning.TiePerHalfPoint) * candidate.HalfPoints);
}
