using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>What a plan reserves and pays for, in plain code.</summary>
public sealed class Bill
{
    private readonly World _world;
    private readonly Func<Link, TimeWindow> _occupationOf;
    private readonly ILookup<int, Link> _byAntenna;

    /// <param name="links">In order of time.</param>
    public Bill(World world, IEnumerable<Link> links, Func<Link, TimeWindow> occupationOf)
    {
        (_world, _occupationOf) = (world, occupationOf);
        _byAntenna = links.Where(link => !link.Window.IsEmpty).ToLookup(link => link.Antenna);
        var rows = _byAntenna.OrderBy(row => row.Key).ToList();
        Slots = [.. rows.SelectMany(row => Reservations.Of(world, row.Key, [.. row.Select(occupationOf)]))];

        var slotsOf = Slots.ToLookup(slot => slot.Antenna);
        var sites = rows.GroupBy(row => world.Antennas[row.Key].Site).Select(antennas => (
            world.Sites[antennas.Key].Provider,
            Line: LineOf(
                world.Sites[antennas.Key].Name,
                antennas.Sum(row => row.Count()),
                antennas.Sum(row => row.Sum(OwnChargeOf) + slotsOf[row.Key].Sum(slot => slot.Cost)),
                world.Sites[antennas.Key].Fee))).ToList();
        Sites = sites.ConvertAll(site => site.Line);
        Providers = [.. sites.GroupBy(site => world.Providers[site.Provider], site => site.Line).Select(own => LineOf(
            own.Key.Name,
            own.Sum(site => site.Bookings),
            own.Sum(site => site.Usage),
            own.Key.Fee + own.Sum(site => site.Fees),
            own.Key.MinimumSpend))];
    }

    /// <summary>By antenna, then in order of time.</summary>
    public IReadOnlyList<Reservation> Slots { get; }

    public double Cost => Providers.Sum(provider => provider.Total);

    public IEnumerable<(Score Score, double Value)> Scores =>
    [
        (NetworkScores.Cost, Cost),
        (NetworkScores.Slots, Slots.Count),
        (NetworkScores.Sites, Sites.Count),
        (NetworkScores.Risk,
            1 - Math.Exp(-Slots.Sum(slot => _world.Antennas[slot.Antenna].ExpectedFaults(slot.Window.Seconds, startUps: 1)))),
    ];

    private List<CostLine> Sites { get; }

    private List<CostLine> Providers { get; }

    /// <summary>Each link's own charges, and its share of its slot by the time that it holds the antenna.</summary>
    public Dictionary<Link, double> ChargeByLink()
    {
        var charges = _byAntenna.SelectMany(row => row).Distinct().ToDictionary(link => link, OwnChargeOf);
        foreach (var row in Slots.Where(slot => slot.Cost > 0).GroupBy(slot => slot.Antenna))
        {
            var index = new WindowIndex<Link>(_byAntenna[row.Key].Select(link => (_occupationOf(link), link)));
            foreach (var slot in row)
            {
                var users = index.Overlapping(slot.Window).ToList();
                var heldSeconds = users.Sum(link => (double)_occupationOf(link).Seconds);
                users.ForEach(link => charges[link] += slot.Cost * _occupationOf(link).Seconds / heldSeconds);
            }
        }

        return charges;
    }

    /// <param name="charges">From <see cref="ChargeByLink"/>.</param>
    public Costs ToMessage(Dictionary<Link, double> charges)
    {
        var satellites = charges.GroupBy(charge => charge.Key.Satellite, charge => charge.Value)
            .Select(own => LineOf(own.Key == Link.None ? "" : _world.Satellites[own.Key].Name, own.Count(), own.Sum()));
        return new Costs
        {
            Providers = { DearestFirst(Providers) },
            Sites = { DearestFirst(Sites) },
            Satellites = { DearestFirst(satellites) },
        };

        static IEnumerable<CostLine> DearestFirst(IEnumerable<CostLine> lines) =>
            lines.OrderByDescending(line => line.Total).ThenBy(line => line.Name, StringComparer.Ordinal);
    }

    private static CostLine LineOf(string name, int bookings, double usage, double fees = 0, double minimum = 0) => new()
    {
        Name = name,
        Bookings = bookings,
        Usage = usage,
        Fees = fees,
        TopUp = Math.Max(0, minimum - usage),
        Total = fees + Math.Max(minimum, usage),
    };

    private double OwnChargeOf(Link link)
    {
        var prices = _world.Antennas[link.Antenna].Prices;
        return prices.PerBooking + (prices.PerMinute * Math.Ceiling((double)link.Seconds / Seconds.PerMinute));
    }
}
