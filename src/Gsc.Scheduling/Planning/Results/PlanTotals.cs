using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>What a plan comes to for one site, provider or satellite.</summary>
/// <param name="Seconds">Booked time. A satellite's array counts once.</param>
/// <param name="Use">The share of the horizon that is booked, over all of its antennas.</param>
/// <param name="Cost">Null where nothing has a price.</param>
/// <param name="LongestGapSeconds">The longest time with no link, the horizon's ends included.</param>
public sealed record Total(string Name, int Bookings, long Seconds, double Use, double? Cost, long LongestGapSeconds);

/// <summary>Sums a plan up. Whatever the result names is listed, in use or not, and the busiest first.</summary>
public sealed class PlanTotals(Result result, Plan plan)
{
    private readonly Booking[] _bookings = [.. plan.Bookings.OrderBy(booking => booking.Start.Seconds)];

    private readonly (long Start, long End) _horizon = (
        (result.Horizon?.Start ?? plan.Bookings.Min(booking => booking.Start))?.Seconds ?? 0,
        (result.Horizon?.End ?? plan.Bookings.Max(booking => booking.End))?.Seconds ?? 0);

    public List<Total> BySite() => OfGround(result.SiteOf, plan.Costs?.Sites);

    /// <summary>Empty where no site has a provider. The sites that have none share a line with no name.</summary>
    public List<Total> ByProvider() => result.SiteProviders.Count == 0 ? [] : OfGround(result.ProviderOf, plan.Costs?.Providers);

    /// <param name="satellites">Are listed though they have no booking.</param>
    public List<Total> BySatellite(IEnumerable<string> satellites)
    {
        var own = _bookings.ToLookup(booking => booking.Satellite);
        var costs = CostsOf(plan.Costs?.Satellites);
        return Ordered(satellites.Union(own.Select(group => group.Key)).Where(name => name != "").Select(name =>
            Sum(name, [.. own[name]], own[name].DistinctBy(booking => (booking.Start, booking.End)), capacity: 1, costs)));
    }

    private static Dictionary<string, double>? CostsOf(IEnumerable<CostLine>? lines) =>
        lines?.GroupBy(line => line.Name).ToDictionary(same => same.Key, same => same.Sum(line => line.Total));

    private static List<Total> Ordered(IEnumerable<Total> totals) => [.. totals.OrderByDescending(total => total.Seconds)];

    private List<Total> OfGround(Func<string, string> ownerOfAntenna, IEnumerable<CostLine>? lines)
    {
        var own = _bookings.ToLookup(booking => ownerOfAntenna(booking.Antenna));
        var costs = CostsOf(lines);
        return Ordered(result.AntennaSites.Keys.Union(_bookings.Select(booking => booking.Antenna)).CountBy(ownerOfAntenna)
            .Select(owner => Sum(owner.Key, [.. own[owner.Key]], own[owner.Key], capacity: owner.Value, costs)));
    }

    private Total Sum(
        string name, Booking[] bookings, IEnumerable<Booking> timed, int capacity, Dictionary<string, double>? costs)
    {
        var (reached, longestGap) = (_horizon.Start, 0L);
        foreach (var booking in bookings)
        {
            longestGap = Math.Max(longestGap, booking.Start.Seconds - reached);
            reached = Math.Max(reached, booking.End.Seconds);
        }

        var seconds = timed.Sum(booking => booking.End.Seconds - booking.Start.Seconds);
        var use = (double)seconds / Math.Max(1, capacity * (_horizon.End - _horizon.Start));
        longestGap = Math.Max(longestGap, _horizon.End - reached);
        return new Total(name, bookings.Length, seconds, use, costs?.GetValueOrDefault(name), longestGap);
    }
}
