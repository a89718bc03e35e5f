using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Bounds;

/// <summary>A bound on each score of a plan of requests.</summary>
internal static class RequestBounds
{
    private const string ByPrices = "Lagrangian relaxation";
    private const string ByWindows = "time in view";

    public static IEnumerable<ProvenBound> Of(RequestModel model, TimeMarket? market)
    {
        var prices = new PriceBound(model);
        var profit = model.FixedProfit + MostWorth(remainder => remainder.Profit);
        var scheduled = model.FixedScheduled + (int)MostWorth(remainder => remainder.IsServed ? 0 : 1);

        var remaindersOfOwner = model.Remainders.ToLookup(remainder => remainder.Owner);
        var owners =
            model.Owners.Select((owner, i) => (owner.Granted + MostSeconds(model, [.. remaindersOfOwner[i]]), owner.Asked));
        var antennaSeconds = model.Table.Openings.GroupBy(opening => opening.Antennas[0]).Sum(SecondsCovered);
        var pricedSeconds = market?.Bound(remainder => (remainder.MostSeconds, remainder.MostSeconds)) ?? antennaSeconds;
        var hours = Seconds.ToHours(
            (long)Math.Ceiling(Math.Min(antennaSeconds, pricedSeconds)) + model.Owners.Sum(owner => owner.Granted));
        return RequestScores.Of(profit, scheduled, [.. owners]).Select(best => BoundOn(best.Score, best.Value));

        ProvenBound BoundOn(Score score, double value)
        {
            if (score == RequestScores.Hours && hours < value)
            {
                return new ProvenBound(score.Name, hours, pricedSeconds < antennaSeconds ? ByPrices : ByWindows);
            }

            var isPriced = score == RequestScores.Profit || score == RequestScores.Scheduled;
            return new ProvenBound(score.Name, value, isPriced ? ByPrices : ByWindows);
        }

        double MostWorth(Func<Remainder, double> worthOf)
        {
            var bound = Math.Min(
                prices.Of(worthOf),
                market?.Bound(remainder => (worthOf(remainder), remainder.LeastSeconds)) ?? double.PositiveInfinity);

            // Whole worths have a whole sum. The margin is for the rounding of the prices.
            var worths = model.Open.Select(task => worthOf(model.Remainders[task])).ToList();
            return worths.TrueForAll(double.IsInteger) ? Math.Min(worths.Sum(), Math.Floor(bound * (1 + 1e-9))) : bound;
        }
    }

    /// <summary>What one owner's remainders could get with the antennas to themselves.</summary>
    private static long MostSeconds(RequestModel model, Remainder[] remainders)
    {
        var openings = remainders.SelectMany(remainder => OpeningsOf(model, remainder)).ToList();
        var alone = remainders.Sum(remainder =>
        {
            var lengths = OpeningsOf(model, remainder).Select(opening => (long)opening.Window.Seconds).Append(0);
            return Math.Min(remainder.MostSeconds, remainder.MaySplit ? lengths.Sum() : lengths.Max());
        });
        return openings.Exists(opening => opening.Satellite != Link.None) ? Math.Min(alone, SecondsCovered(openings)) : alone;
    }

    private static IEnumerable<Opening> OpeningsOf(RequestModel model, Remainder remainder) =>
        remainder.Openings.Select(i => model.Table.Openings[i]);

    private static long SecondsCovered(IEnumerable<Opening> openings) =>
        new TimeSet(openings.Select(opening => opening.Window)).Windows.Sum(window => (long)window.Seconds);
}
