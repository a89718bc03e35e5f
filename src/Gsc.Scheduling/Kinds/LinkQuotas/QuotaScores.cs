using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>The four objectives of Petelin et al., in percent, and the number of bookings.</summary>
internal static class QuotaScores
{
    public static Score FitTR { get; } =
        new("fitTR", Sense.Maximise, "Percentage of quotas that are met") { Label = "most quotas met", Unit = "%" };

    public static Score FitGU { get; } =
        new("fitGU", Sense.Maximise, "Percentage of antenna time that is in use") { Label = "busiest", Unit = "%" };

    public static Score FitAW { get; } =
        new("fitAW", Sense.Maximise, "Percentage of bookings that lie inside a pass") { Unit = "%" };

    public static Score FitCS { get; } =
        new("fitCS", Sense.Maximise, "Percentage of bookings that clash with no other") { Unit = "%" };

    public static Score Bookings { get; } =
        new("bookings", Sense.Minimise, "The number of bookings") { Label = "fewest bookings" };

    public static IReadOnlyList<Score> All { get; } = [FitTR, FitGU, FitAW, FitCS, Bookings];

    /// <summary>All of nothing is 100.</summary>
    public static double Percent(double part, double whole) => whole == 0 ? 100 : 100 * part / whole;
}
