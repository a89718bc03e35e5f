using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>What a plan must keep, and what it should: pins, history and the plan in force.</summary>
public sealed record Commitments
{
    private readonly HashSet<Link> _frozen = [];
    private readonly HashSet<Link> _confirmed = [];
    private readonly LinkMatcher _previous = new([]);

    /// <summary>Fewest changes come after a kind's own leading scores, and before every objective.</summary>
    public static Score Changed { get; } =
        new("changed", Sense.Minimise, "Bookings of the old plan that were moved or dropped")
        {
            Leads = true,
            IsNetworkWide = true,
        };

    /// <summary>Each must be in the plan, as <see cref="LinkMatcher"/> sees it, and keep every rule.</summary>
    public IReadOnlyList<Link> Pins { get; internal init; } = [];

    /// <summary>Each must be in the plan to the second. Once a scenario is compiled, they keep every rule.</summary>
    public IReadOnlyList<Link> Confirmed { get; internal init => (field, _confirmed) = (value, [.. value]); } = [];

    /// <summary>
    /// History: each is in the plan to the second, and counts toward the demand. It is exempt from rules that it
    /// breaks alone or with other history, such as a pass that has shifted, but no new booking may clash with it.
    /// </summary>
    public IReadOnlyList<Link> Frozen { get; internal init => (field, _frozen) = (value, [.. value]); } = [];

    /// <summary>
    /// What was flown before the horizon, in order of time. Each starts below 0, and may end above. It is not in the plan, and
    /// each kind says what it counts toward. The world already keeps new bookings off its antenna and its satellite.
    /// </summary>
    public IReadOnlyList<Link> Past { get; internal init; } = [];

    /// <summary>The old plan's other bookings, which may no longer be possible.</summary>
    public IReadOnlyList<Link> Previous { get; internal init => (field, _previous) = (value, new LinkMatcher(value)); } = [];

    /// <summary>
    /// The old plan's bookings that no plan can keep: those whose satellite, antenna or task has left the scenario, and
    /// confirmed ones that a hard rule now forbids.
    /// </summary>
    public IReadOnlyList<Booking> Orphans { get; internal init; } = [];

    public bool IsReplan { get; internal init; }

    /// <summary>What a replan adds to the scores of its kind.</summary>
    public IEnumerable<Score> Scores => IsReplan ? [Changed] : [];

    /// <summary>Only history starts sooner.</summary>
    public int Now { get; internal init; }

    /// <summary>The whole network's. One demand's view of several has none.</summary>
    internal OldBookings Old { get; init; } = new();

    /// <summary>One demand's, as it sees them. Orphans belong to none.</summary>
    public Commitments Of(int demand) => new()
    {
        Pins = Link.OfDemand(Pins, demand),
        Confirmed = Link.OfDemand(Confirmed, demand),
        Frozen = Link.OfDemand(Frozen, demand),
        Past = Link.OfDemand(Past, demand),
        Previous = Link.OfDemand(Previous, demand),
        IsReplan = IsReplan,
        Now = Now,
        Old = new OldBookings { Lost = Old.Lost, Shortened = Old.Shortened },
    };

    public bool IsFrozen(Link link) => link.Start < Now && _frozen.Contains(link);

    public bool IsConfirmed(Link link) => _confirmed.Contains(link);

    /// <summary>The position in <see cref="Previous"/> of the booking that a link keeps, or -1.</summary>
    public int FindPrevious(Link link) => _previous.Find(link);

    public int CountChanged(IReadOnlyList<Link> links)
    {
        var held = new LinkMatcher(links);
        return Orphans.Count + Previous.Count(link => held.Find(link) < 0);
    }
}
