using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing;

internal static class SharingScores
{
    public static readonly Score Cancelled =
        new("cancelled", Sense.Minimise, "Passes with no booking, too short ones included") { Label = "fewest cancelled" };

    public static readonly Score ConnectedHours =
        new("connectedHours", Sense.Maximise, "Booked time") { Label = "most connected", Unit = "hours" };

    public static readonly Score ShavedHours =
        new("shavedHours", Sense.Minimise, "Time in view that is not booked") { Unit = "hours" };

    public static readonly Score Assignment =
        new("assignment", Sense.Maximise, "Booked passes by priority and preferred antenna") { Label = "best assigned" };

    public static readonly Score Merit = new("merit", Sense.Maximise, "(1 - gamma) x assignment + gamma x connected minutes");

    public static double MeritOf(double gamma, double assignment, double connectedSeconds) =>
        ((1 - gamma) * assignment) + (gamma * connectedSeconds / Seconds.PerMinute);
}
