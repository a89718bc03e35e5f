using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>Where the bookings of the plan in force can stay. It is empty unless this is a replan.</summary>
public sealed class OldPlan
{
    private readonly Dictionary<int, int[]> _bookingsOfOpening;

    public OldPlan(Commitments commitments, OpeningTable table)
    {
        var pinned = new LinkMatcher(table.FixedLinks);
        Bookings = [.. commitments.Previous.Where(link => pinned.Find(link) < 0)];
        var homes = Bookings.Select(link => HomesOf(link, table).ToList()).ToList();
        var byOpening = homes.SelectMany((own, booking) => own.Select(home => (home.Opening, booking)))
            .ToLookup(pair => pair.Opening);
        _bookingsOfOpening = byOpening.ToDictionary(own => own.Key, own => own.Select(pair => pair.booking).ToArray());
        MostChanged = commitments.Orphans.Count + Bookings.Length;
        FewestChanged = commitments.Orphans.Count + homes.Count(own => own.Count == 0);

        // An array's bookings have one home, which is best where it has the same antennas and needs no shift.
        Homes = [.. Bookings.Index()
            .GroupBy(old => old.Item with { Antenna = 0 }, old => homes[old.Index])
            .SelectMany(piece => piece.SelectMany(own => own).CountBy(home => home)
                .OrderByDescending(home => home.Value)
                .ThenBy(home => table.Openings[home.Key.Opening].Antennas.Length)
                .ThenBy(home => home.Key.Window != piece.Key.Window)
                .Take(1))
            .Select(home => home.Key)
            .OrderBy(home => home.Window.Start)];
    }

    /// <summary>Those that are neither history nor pinned.</summary>
    public Link[] Bookings { get; }

    /// <summary>The nearest place for each booking that can stay, in order of time.</summary>
    public PlacedLink[] Homes { get; }

    /// <summary>The score <c>changed</c> of a plan that keeps none of <see cref="Bookings"/>.</summary>
    public int MostChanged { get; }

    /// <summary>How many bookings no plan can keep.</summary>
    public int FewestChanged { get; }

    /// <summary>The positions of the bookings that a link in an opening could keep.</summary>
    public int[] BookingsIn(int openingId) => _bookingsOfOpening.GetValueOrDefault(openingId, []);

    public static bool Keeps(TimeWindow time, Link booking) =>
        LinkMatcher.AreSame(booking, booking.At(time));

    private static IEnumerable<PlacedLink> HomesOf(Link booking, OpeningTable table)
    {
        var reach = booking.Window.Widen(LinkMatcher.ToleranceSeconds, LinkMatcher.ToleranceSeconds);
        foreach (var position in table.On(booking.Antenna).Overlapping(reach))
        {
            var opening = table.Openings[position];
            if ((opening.Demand, opening.Task, opening.Satellite) == (booking.Demand, booking.Task, booking.Satellite)
                && PinFitter.Nearest(booking, opening.Window, opening.ShortestSeconds) is { } time)
            {
                yield return new PlacedLink(position, time);
            }
        }
    }
}
