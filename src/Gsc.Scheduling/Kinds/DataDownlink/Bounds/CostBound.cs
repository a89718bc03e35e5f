using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

/// <summary>
/// The least that it costs to deliver so much. If each megabit fetched a reward, no plan could profit more than one that takes
/// every pass, site and provider that pays for itself. Any reward gives a bound, and bisection finds the best.
/// </summary>
internal sealed class CostBound
{
    private const int Bisections = 40;

    private readonly DownlinkDemand _demand;

    // For each site, its passes and its history, whole, at the lowest prices and the highest rate that any of its antennas has.
    private readonly Deal[][] _deals;

    public CostBound(DownlinkDemand demand)
    {
        var world = demand.World;
        var passes = demand.Fleet.SelectMany(world.Passes.PositionsOf).Select(position => world.Passes[position])
            .Select(pass => (pass.Site, pass.Satellite, pass.Window.Seconds));
        var committed = demand.FixedLinks.Where(link => world.Commitments.IsFrozen(link) || world.PassOf(link) < 0)
            .Select(link => (world.Antennas[link.Antenna].Site, link.Satellite, link.Seconds));
        var bySite = passes.Concat(committed).Where(one => one.Seconds > demand.Terms.LockSeconds).ToLookup(one => one.Site);
        _demand = demand;
        _deals = [.. world.Sites.Select((site, position) =>
            site.Antennas.Length == 0 ? [] : DealsAt(site.Antennas, bySite[position]))];
    }

    /// <summary>0 where no plan can deliver that much, since another bound then says so.</summary>
    public double For(double megabits)
    {
        var world = _demand.World;
        var deals = _deals.SelectMany(site => site);
        if (deals.Sum(deal => deal.Megabits) < megabits)
        {
            return 0;
        }

        var mostFees = world.Sites.Max(site => site.Fee + world.Providers[site.Provider].Fee);
        var (low, high, best) = (0.0, 2 * deals.Max(deal => (deal.Cost + mostFees) / deal.Megabits), 0.0);
        for (var i = 0; i < Bisections; i++)
        {
            var reward = (low + high) / 2;
            var taken = BestAt(reward);
            best = Math.Max(best, taken.Cost + (reward * (megabits - taken.Megabits)));
            (low, high) = taken.Megabits < megabits ? (reward, high) : (low, reward);
        }

        return best;
    }

    private Deal[] DealsAt(int[] antennas, IEnumerable<(int Site, int Satellite, int Seconds)> links)
    {
        var ground = Array.ConvertAll(antennas, antenna => _demand.World.Antennas[antenna]);
        var (perBooking, perMinute) = (ground.Min(one => one.Prices.PerBooking), ground.Min(one => one.Prices.PerMinute));
        var fastest = antennas.MaxBy(antenna => _demand.World.Antennas[antenna].RateMbps);
        return [.. links.Select(link => new Deal(
            perBooking + (perMinute * link.Seconds / Seconds.PerMinute),
            _demand.RateMbpsOf(link.Satellite, fastest) * (link.Seconds - _demand.Terms.LockSeconds)))];
    }

    private Deal BestAt(double reward)
    {
        var world = _demand.World;
        var byProvider =
            world.Sites.Index().GroupBy(site => site.Item.Provider, site => Bundle(_deals[site.Index], site.Item.Fee));
        return Bundle([.. byProvider.Select(sites => Bundle([.. sites], world.Providers[sites.Key].Fee))], fee: 0);

        Deal Bundle(Deal[] deals, double fee)
        {
            var all = new Deal(fee, 0);
            foreach (var deal in deals)
            {
                all = deal.Cost < reward * deal.Megabits ? new Deal(all.Cost + deal.Cost, all.Megabits + deal.Megabits) : all;
            }

            return all;
        }
    }

    private readonly record struct Deal(double Cost, double Megabits);
}
