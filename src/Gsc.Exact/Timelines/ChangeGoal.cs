using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Exact.Timelines;

internal static class ChangeGoal
{
    /// <summary>The fewest changes to the old plan, and then the fewest kept bookings that shift by a few seconds.</summary>
    public static Goal Of(TimelineModel timeline)
    {
        var (model, old) = (timeline.Model, timeline.Table.OldPlan);
        var keepers = timeline.Links.SelectMany(links => links)
            .SelectMany(link => old.BookingsIn(link.Opening).Select(booking => (booking, link)))
            .ToLookup(pair => pair.booking, pair => pair.link);
        var cost = LinearExpr.NewBuilder();
        var changeCost = old.Bookings.Length + 1;
        foreach (var links in keepers)
        {
            var booking = old.Bookings[links.Key];
            cost.AddTerm(Stays(model, booking, links, LinkMatcher.ToleranceSeconds), -changeCost);
            cost.AddTerm(Stays(model, booking, links, 0), -1);
        }

        return new Goal(Commitments.Changed, cost, least => old.MostChanged - Math.Floor(-least / changeCost));
    }

    private static BoolVar Stays(CpModel model, Link booking, IEnumerable<LinkVariables> links, int toleranceSeconds)
    {
        var stays = model.NewBoolVar("");
        var ways = new List<ILiteral> { stays.Not() };
        foreach (var link in links)
        {
            var way = model.NewBoolVar("");
            model.AddImplication(way, link.IsPresent);
            model.AddLinearConstraint(link.Start - booking.Start, -toleranceSeconds, toleranceSeconds).OnlyEnforceIf(way);
            model.AddLinearConstraint(link.End - booking.End, -toleranceSeconds, toleranceSeconds).OnlyEnforceIf(way);
            ways.Add(way);
        }

        model.AddBoolOr(ways);
        return stays;
    }
}
