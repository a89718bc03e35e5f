using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

/// <summary>
/// The most data that any plan delivers, from a flow in which a pass may be used in any number of parts. With a toll on the
/// antennas' time, each recorder can be solved alone, and any tolls give a bound. Subgradient steps look for good ones.
/// </summary>
internal static class FlowBound
{
    // A part of a pass in a low orbit. A long horizon has longer periods, so that there are no more than so many.
    private const int ShortestPeriodSeconds = 180;
    private const int MostPeriods = 5000;

    // There are fewer steps where they would visit more outlets than this in all, which takes about a second.
    private const int MostSteps = 200;
    private const int MostOutletVisits = 12_000_000;

    // The steps shrink evenly on a log scale.
    private const double FirstStep = 0.6;
    private const double LastStep = 0.03;

    public static double MegabitsOf(DownlinkDemand demand)
    {
        var horizonSeconds = demand.World.Horizon.LengthSeconds;
        var periodSeconds = Math.Max(ShortestPeriodSeconds, horizonSeconds / MostPeriods);
        var (finder, committed) = (OpeningFinder.For(demand, Turns.Left), demand.FixedLinks.ToLookup(link => link.Satellite));
        var flows = demand.Fleet.Select(satellite =>
        {
            var terms = new LinkTerms(satellite, demand.Terms.ShortestSeconds);
            var openings =
                demand.OpeningsOf(finder, terms).Concat(committed[satellite].Select(link => finder.Commit(link, terms))).ToList();
            return new RecorderFlow(
                demand.Terms.Recorders[satellite],
                openings.SelectMany(opening => OutletsOf(opening, demand, periodSeconds)),
                new TimeSet(openings.Select(opening => opening.Window.Widen(-demand.Terms.LockSeconds, 0))),
                periodSeconds,
                horizonSeconds);
        }).ToList();

        var tolls = new AntennaTolls(demand.World.Antennas.Count, (horizonSeconds / periodSeconds) + 1, periodSeconds);
        var steps = Math.Clamp(MostOutletVisits / Math.Max(1, flows.Sum(flow => flow.OutletCount)), 1, MostSteps);
        var (least, scratch) = (demand.TotalMegabits, new List<RecorderFlow.OutletRoom>());
        for (var step = 0; step < steps; step++)
        {
            least = Math.Min(least, tolls.Revenue + flows.Sum(flow => flow.Solve(tolls, scratch)));
            if (!tolls.Adjust(FirstStep * Math.Pow(LastStep / FirstStep, (double)step / steps)))
            {
                break;
            }
        }

        return least;
    }

    private static IEnumerable<Outlet> OutletsOf(Opening opening, DownlinkDemand demand, int periodSeconds)
    {
        var (horizon, antenna) = (demand.World.Horizon.Window, opening.Antennas[0]);
        var (flow, held) =
            (opening.Window.Widen(-demand.Terms.LockSeconds, 0).Intersect(horizon), opening.Holds[0].Around(opening.Window));

        // Time outside the horizon is free. History may clash with other history, so it pays no toll at all.
        var overhead = horizon.Contains(held) ? (float)(held.Seconds - flow.Seconds) / flow.Seconds : 0;
        var (first, last) = (Math.Max(0, held.Start) / periodSeconds, (Math.Min(horizon.End, held.End) - 1) / periodSeconds);
        for (var period = flow.Start / periodSeconds; !flow.IsEmpty && period * periodSeconds < flow.End; period++)
        {
            var seconds = flow.Intersect(new TimeWindow(period * periodSeconds, (period + 1) * periodSeconds)).Seconds;
            var rateMbps = demand.RateMbpsOf(opening.Satellite, antenna);
            yield return new Outlet(period, antenna, seconds, overhead, rateMbps, (first, last))
            {
                IsFree = opening.Fixity == Fixity.Committed,
            };
        }
    }
}
