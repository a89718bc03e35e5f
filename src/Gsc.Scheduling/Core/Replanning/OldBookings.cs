using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>The plan in force as its messages, each with an id, for saying what became of them. No search reads it.</summary>
internal sealed record OldBookings
{
    /// <summary>The booking behind each link that is past, frozen, confirmed or previous.</summary>
    public IReadOnlyDictionary<Link, Booking> ByLink { get; init; } = new Dictionary<Link, Booking>();

    /// <summary>Flown before the horizon, by a satellite or for a task that the scenario no longer has.</summary>
    public IReadOnlyList<Booking> Strays { get; init; } = [];

    /// <summary>Refused or failed.</summary>
    public IReadOnlyList<Booking> Void { get; init; } = [];

    /// <summary>Those among <see cref="Void"/> that this replan found an outage to have cut.</summary>
    public IReadOnlyList<Booking> Lost { get; init; } = [];

    public IReadOnlyList<Move> Shortened { get; init; } = [];

    /// <summary>The ids that an earlier replan has already reported as past or void.</summary>
    public IReadOnlySet<string> EarlierIds { get; init; } = new HashSet<string>();

    /// <summary>Where the old horizon ended, if that is known.</summary>
    public int? HorizonEnd { get; init; }

    /// <summary>The links that now last longer than their bookings, which the old horizon clipped.</summary>
    public IReadOnlySet<Link> Lengthened { get; init; } = new HashSet<Link>();

    /// <summary>Whether a provider has agreed to just these times.</summary>
    public bool IsConfirmed(Link link) =>
        ByLink.GetValueOrDefault(link)?.Status == BookingStatus.Confirmed && !Lengthened.Contains(link);
}
