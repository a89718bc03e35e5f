using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>
/// A valid request. It gets nothing, or from <paramref name="LeastSeconds"/> to <paramref name="MostSeconds"/> in all.
/// </summary>
/// <param name="Satellite"><see cref="Link.None"/> where it has none.</param>
internal sealed record Request(string Id, int Satellite, double Profit, int LeastSeconds, int MostSeconds)
{
    /// <summary>Null where it may not be split.</summary>
    public int? ShortestPieceSeconds { get; init; }

    /// <summary>Null where each antenna's own applies.</summary>
    public int? SetupSeconds { get; init; }

    /// <summary>Null where each antenna's own applies.</summary>
    public int? TeardownSeconds { get; init; }

    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>From its earliest start to its latest end, within the horizon.</summary>
    public TimeWindow Period { get; init; }

    /// <summary>Empty where its satellite's passes stand in for them.</summary>
    public IReadOnlyList<ServiceWindow> Windows { get; init; } = [];

    public bool UsesPasses => Windows.Count == 0;

    /// <summary>Whether it had its least before the horizon, and so is no omission.</summary>
    public bool WasServed { get; init; }

    /// <summary>The time in which an earlier booking with its id was for this request, and not for a forerunner.</summary>
    public TimeWindow Lifetime { get; init; }

    /// <summary>What is left of it after its bookings before the horizon.</summary>
    public Request After(IEnumerable<Link> past)
    {
        var granted = (int)RequestRules.SecondsOf(past.Where(link => Lifetime.Overlaps(link.Window)));
        if (granted == 0)
        {
            return this;
        }

        var (isServed, piece) = (granted >= LeastSeconds, ShortestPieceSeconds ?? int.MaxValue);
        var rest = this with { WasServed = isServed, Profit = isServed ? 0 : Profit };
        return MostSeconds - granted < piece
            ? rest with { Period = default }
            : rest with { LeastSeconds = Math.Max(piece, LeastSeconds - granted), MostSeconds = MostSeconds - granted };
    }
}

/// <param name="Antennas">In ascending order. All are needed at once.</param>
internal sealed record ServiceWindow(int[] Antennas, TimeWindow Time);
