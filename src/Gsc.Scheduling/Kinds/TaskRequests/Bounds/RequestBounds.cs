using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests.Bounds;

/// <summary>A bound on each score of a plan of requests.</summary>
internal static class RequestBounds
{
    private const string ByPrices = "Lagrangian relaxation";
    private const string ByWindows = "time in view";

    public static IEnumerable<Bound> Of(RequestModel model)
    {
        var prices = new PriceBound(model);
        var profit = model.FixedProfit + prices.Of(wish => wish.Profit);
        var scheduled = model.FixedScheduled + (int)prices.Of(wish => wish.IsServed ? 0 : 1);

        var wishesOfOwner = model.Wishes.ToLookup(wish => wish.Owner);
        var owners = model.Owners.Select((owner, i) => (owner.Granted + MostSeconds(model, [.. wishesOfOwner[i]]), owner.Asked));
        var antennaSeconds = model.Table.Openings.GroupBy(opening => opening.Antennas[0]).Sum(SecondsCovered);
        var antennaHours = Seconds.ToHours(antennaSeconds + model.Owners.Sum(owner => owner.Granted));
        return RequestScores.Of(profit, scheduled, [.. owners]).Select(best => new Bound
        {
            Score = best.Score.Name,
            Value = best.Score == RequestScores.Hours ? Math.Min(best.Value, antennaHours) : best.Value,
            Method = best.Score == RequestScores.Profit || best.Score == RequestScores.Scheduled ? ByPrices : ByWindows,
        });
    }

    /// <summary>What one owner's wishes could get with the antennas to themselves.</summary>
    private static long MostSeconds(RequestModel model, Wish[] wishes)
    {
        var openings = wishes.SelectMany(wish => OpeningsOf(model, wish)).ToList();
        var alone = wishes.Sum(wish =>
        {
            var lengths = OpeningsOf(model, wish).Select(opening => (long)opening.Window.Seconds).Append(0);
            return Math.Min(wish.MostSeconds, wish.MaySplit ? lengths.Sum() : lengths.Max());
        });
        return openings.Exists(opening => opening.Satellite != Link.None) ? Math.Min(alone, SecondsCovered(openings)) : alone;
    }

    private static IEnumerable<Opening> OpeningsOf(RequestModel model, Wish wish) =>
        wish.Openings.Select(i => model.Table.Openings[i]);

    private static long SecondsCovered(IEnumerable<Opening> openings) =>
        new TimeSet(openings.Select(opening => opening.Window)).Windows.Sum(window => (long)window.Seconds);
}
