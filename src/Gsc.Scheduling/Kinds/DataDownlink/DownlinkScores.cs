using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.DataDownlink;

internal static class DownlinkScores
{
    public static readonly Score Violations =
        new("violations", Sense.Minimise, "Bookings missing from a day's minimum, and gaps over the greatest") { Leads = true };

    public static readonly Score Delivered =
        new("deliveredGigabytes", Sense.Maximise, "Data that reaches the ground") { Label = "most data", Unit = "GB" };

    public static readonly Score Lost =
        new("lostGigabytes", Sense.Minimise, "Data that finds its recorder full") { Label = "least lost", Unit = "GB" };

    public static readonly Score MeanLatency = new("meanLatencyMinutes", Sense.Minimise, "The mean time that data stays on board")
    {
        Label = "freshest data",
        Unit = "minutes",
        Comparatives = ("sooner", "later"),
        HasFormula = false,
    };

    /// <param name="megabitSeconds">The recorders' fill, integrated over the horizon.</param>
    /// <param name="storedMegabits">All that was delivered, or is still on board.</param>
    public static double MeanLatencyOf(double megabitSeconds, double storedMegabits) =>
        storedMegabits > 0 ? megabitSeconds / storedMegabits / Seconds.PerMinute : 0;
}
