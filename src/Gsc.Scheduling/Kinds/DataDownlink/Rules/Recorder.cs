namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>Data that reaches a recorder at one moment.</summary>
internal readonly record struct Arrival(int Time, double Megabits);

/// <summary>One satellite's store of data, with all that flows into it.</summary>
/// <param name="RateMbps">The fastest that it can be emptied.</param>
/// <param name="StorageMegabits">Infinite where there is no limit.</param>
/// <param name="Collects">In order of time.</param>
internal sealed record Recorder(
    double RateMbps, double StorageMegabits, double InitialMegabits, double GenerationMbps, Arrival[] Collects)
{
    /// <summary>That of a satellite which no rule selects. It has no data, and takes no booking.</summary>
    public static Recorder None { get; } = new(0, double.PositiveInfinity, 0, 0, []);

    /// <summary>Whether its initial fill comes from an earlier plan.</summary>
    public bool IsCarriedOver { get; init; }

    public bool IsSelected => RateMbps > 0;

    /// <summary>All that is on board at the start, or arrives before a time.</summary>
    public double MegabitsBefore(int time) =>
        InitialMegabits + (GenerationMbps * time) + Collects.TakeWhile(one => one.Time < time).Sum(one => one.Megabits);
}
