using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>What a plan must keep, and what it should: pins, history and the plan in force.</summary>
public sealed class Commitments
{
    private readonly HashSet<Link> _frozen;
    private readonly LinkMatcher _previous;

    internal Commitments(Link[] pins, Link[] frozen, Link[] previous, Booking[] orphans)
    {
        (Pins, Frozen, Previous, Orphans) = (pins, frozen, previous, orphans);
        (_frozen, _previous) = ([.. frozen], new LinkMatcher(previous));
    }

    /// <summary>Fewest changes come after a kind's own leading scores, and before every objective.</summary>
    public static Score Changed { get; } =
        new("changed", Sense.Minimise, "Bookings of the old plan that were moved or dropped") { Leads = true, IsNetworkWide = true };

    /// <summary>Each must be in the plan, as <see cref="LinkMatcher"/> sees it, and keep every rule.</summary>
    public IReadOnlyList<Link> Pins { get; }

    /// <summary>
    /// History: each is in the plan to the second, and counts toward the demand. It is exempt from rules that it
    /// breaks alone or with other history, such as a pass that has shifted, but no new booking may clash with it.
    /// </summary>
    public IReadOnlyList<Link> Frozen { get; }

    /// <summary>The old plan's other bookings, which may no longer be possible.</summary>
    public IReadOnlyList<Link> Previous { get; }

    /// <summary>The old plan's bookings whose satellite, antenna or task has left the scenario.</summary>
    public IReadOnlyList<Booking> Orphans { get; }

    public bool IsReplan { get; internal init; }

    /// <summary>What a replan adds to the scores of its kind.</summary>
    public IEnumerable<Score> Scores => IsReplan ? [Changed] : [];

    /// <summary>Only history starts sooner.</summary>
    public int Now { get; internal init; }

    /// <summary>One demand's, as it sees them. Orphans belong to none.</summary>
    public Commitments Of(int demand) =>
        new(Link.OfDemand(Pins, demand), Link.OfDemand(Frozen, demand), Link.OfDemand(Previous, demand), [])
        {
            IsReplan = IsReplan,
            Now = Now,
        };

    public bool IsFrozen(Link link) => link.Start < Now && _frozen.Contains(link);

    /// <summary>The position in <see cref="Previous"/> of the booking that a link keeps, or -1.</summary>
    public int FindPrevious(Link link) => _previous.Find(link);

    public int CountChanged(IReadOnlyList<Link> links)
    {
        var held = new LinkMatcher(links);
        return Orphans.Count + Previous.Count(link => held.Find(link) < 0);
    }
}
