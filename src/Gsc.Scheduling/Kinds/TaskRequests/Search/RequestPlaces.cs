using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>Chooses where a request's next piece should go.</summary>
internal sealed class RequestPlaces(RequestModel model, RequestLedger ledger, WorkingPlan plan, int demand) : ISqueezer
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly OpeningTable _table = plan.Timeline.Table;

    /// <summary>A request in several pieces spares nothing, since two of them could count the same seconds.</summary>
    public int SqueezableSeconds(int piece) =>
        !_timeline[piece].IsFixed && _timeline.OpeningOf(piece) is var opening && opening.Demand == demand
        && ledger.PieceCount(opening.Task) == 1
            ? Math.Max(0, ledger.Granted(opening.Task) - model.Remainders[opening.Task].LeastSeconds)
            : 0;

    /// <summary>
    /// The first room, from a random one on, that gives all that is wanted for nothing. Failing that, the one that adds the most
    /// time, and then the cheapest. A request that is not yet served may squeeze others to get its least.
    /// </summary>
    public Room? FindRoom(int task, int leastSeconds, int wantedSeconds, int mostOpenings, Rng random)
    {
        var openings = _table.OpeningsOf(demand, task);
        var squeezer = model.IsFlexible && ledger.Granted(task) < model.Remainders[task].LeastSeconds ? this : null;
        var (best, bestPrice, next) = ((Room?)null, 0.0, random.Next(openings.Count));
        var leastGain = squeezer is null ? leastSeconds : 1;
        for (var left = Math.Min(openings.Count, mostOpenings); left > 0 && leastGain <= wantedSeconds; left--)
        {
            var (position, opening) = (openings.From + next, _table[openings.From + next]);
            if (opening.Window.Seconds >= Math.Max(leastSeconds, leastGain)
                && plan.Fitter.BestIn(position, new Sizes(leastGain, leastSeconds, wantedSeconds), squeezer) is { } room
                && plan.Scorer.PriceOf(opening, room.Time) is var price
                && (room.GainSeconds != best?.GainSeconds || price < bestPrice))
            {
                (best, bestPrice, leastGain) = (room, price, room.GainSeconds + (price > 0 ? 0 : 1));
            }

            left = best is null ? left : Math.Min(left, MoveTuning.EnoughOpenings);
            next = next + 1 < openings.Count ? next + 1 : 0;
        }

        return best;
    }

    /// <summary>Of a few random places, the one where a forced piece is likely to do the least harm.</summary>
    /// <param name="left">A place that the request has just left, which would always look best.</param>
    public Target DrawTarget(int task, int seconds, PlacedLink? left, Rng random)
    {
        var (openings, prices) = (_table.OpeningsOf(demand, task), model.Prices);
        var (best, leastHarm) = (default(Target), double.PositiveInfinity);
        for (var draws = prices is null ? 1 : RequestTuning.PlaceDraws; draws > 0; draws--)
        {
            var position = random.Next(openings.From, openings.To);
            var target = plan.Forcer.Draw(position, _table[position].Window, seconds, random);
            var harm = prices is null ? 0 : IsReturn(target.Aim, left) ? double.MaxValue : HarmOf(target.Aim, prices, leastHarm);
            (best, leastHarm) = harm < leastHarm ? (target, harm) : (best, leastHarm);
        }

        return best;
    }

    private static bool IsReturn(PlacedLink aim, PlacedLink? left) =>
        left?.Opening == aim.Opening && 2 * aim.Window.Intersect(left.Value.Window).Seconds > aim.Window.Seconds;

    /// <summary>For each second of the link. It may stop counting at <paramref name="enough"/>.</summary>
    private double HarmOf(PlacedLink aim, TimePrices prices, double enough)
    {
        var opening = _table[aim.Opening];
        var harm = prices.RateOf(opening, aim.Window);
        for (var i = 0; i < opening.Holds.Length && harm < enough; i++)
        {
            var held = opening.Holds[i].Around(aim.Window);
            var takenSeconds = held.Seconds - _timeline.Rows.LongestGap(opening.Holds[i].Row, held);
            harm += RequestTuning.CrowdingWeight * takenSeconds / aim.Window.Seconds;
        }

        return harm;
    }
}
