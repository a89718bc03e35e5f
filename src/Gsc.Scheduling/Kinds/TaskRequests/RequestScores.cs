using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Kinds.TaskRequests;

internal static class RequestScores
{
    public static Score Profit { get; } =
        new("profit", Sense.Maximise, "The profit of the requests that are served") { Label = "most profitable" };

    public static Score Scheduled { get; } =
        new("scheduled", Sense.Maximise, "Requests that are served") { Label = "most requests" };

    public static Score Hours { get; } =
        new("hours", Sense.Maximise, "Hours granted, an array counting once") { Label = "most hours", Unit = "hours" };

    public static Score UnmetRms { get; } =
        new("unmetRms", Sense.Minimise, "Root mean square of the satellites' unmet shares of time") { Label = "fairest" };

    public static Score UnmetMax { get; } =
        new("unmetMax", Sense.Minimise, "The largest unmet share of any satellite's time") { Label = "best worst case" };

    public static IReadOnlyList<Score> All { get; } = [Profit, Scheduled, Hours, UnmetRms, UnmetMax];

    /// <param name="owners">The seconds that each satellite is granted, and those that it asked for.</param>
    public static (Score Score, double Value)[] Of(double profit, int scheduled, IReadOnlyList<(long Granted, long Asked)> owners)
    {
        var unmet = owners.Select(owner => 1 - ((double)owner.Granted / owner.Asked)).ToList();
        return
        [
            (Profit, profit),
            (Scheduled, scheduled),
            (Hours, Core.Time.Seconds.ToHours(owners.Sum(owner => owner.Granted))),
            (UnmetRms, Math.Sqrt(unmet.Average(share => share * share))),
            (UnmetMax, unmet.Max()),
        ];
    }
}
