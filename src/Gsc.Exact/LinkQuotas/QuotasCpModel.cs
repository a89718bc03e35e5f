using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Exact.Timelines;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.LinkQuotas;

namespace Gsc.Exact.LinkQuotas;

/// <summary>The rules and scores of link quotas, for CP-SAT.</summary>
internal sealed class QuotasCpModel(QuotaDemand demand, QuotaModel quotas) : IKindModel
{
    // A model with room for every link that could fit proves its bounds, but can be solved only while it is small.
    private const int MostLinksOfCompleteModel = 60;
    private const int UsualLinksPerOpening = 2;

    public TimelineModel Timeline { get; } = new(
        quotas.Table,
        opening => (TimelineModel.RoomFor(opening, quotas.ShortestSeconds), opening.Window.Seconds),
        RoomIn(quotas) <= MostLinksOfCompleteModel ? MostLinksOfCompleteModel : UsualLinksPerOpening);

    private IEnumerable<LinkVariables> Links => Timeline.Links.SelectMany(links => links);

    /// <param name="secondsOf">What a model grants a quota.</param>
    public static Goal MostQuotasMet(CpModel model, QuotaDemand demand, QuotaModel quotas, Func<Quota, LinearExpr> secondsOf)
    {
        var cost = LinearExpr.NewBuilder();
        foreach (var quota in quotas.Quotas)
        {
            var isMet = model.NewBoolVar("");
            model.Add(secondsOf(quota) >= quota.Seconds * isMet);
            cost.AddTerm(isMet, -1);
        }

        return new Goal(QuotaScores.FitTR, cost, least => QuotaScores.Percent(quotas.FixedMet - least, demand.Quotas.Count));
    }

    public Goal? GoalOf(Score score) => score switch
    {
        _ when score == QuotaScores.FitTR => MostQuotasMet(Timeline.Model, demand, quotas, SecondsOf),
        _ when score == QuotaScores.FitGU => new(
            score,
            -LinearExpr.Sum(Links.Select(link => link.Seconds)),
            least => QuotaScores.Percent(quotas.FixedSeconds - least, demand.OfferedSeconds)),
        _ when score == QuotaScores.Bookings => new(
            score, LinearExpr.Sum(Links.Select(link => link.IsPresent)), least => quotas.Table.FixedLinks.Length + least),
        _ => null,
    };

    private static long RoomIn(QuotaModel quotas) =>
        quotas.Table.Openings.Sum(opening => (long)TimelineModel.RoomFor(opening, quotas.ShortestSeconds));

    private LinearExpr SecondsOf(Quota quota) => LinearExpr.Sum(quotas.OpeningsOf(quota.Satellite).Overlapping(quota.Period)
        .SelectMany(opening => Timeline.Links[opening])
        .Select(link => quota.Period.Contains(link.Window) ? link.Seconds : SecondsWithin(quota.Period, link))
        .ToList());

    /// <summary>At most the part of a link that lies in a period. Meeting quotas pushes it up to that.</summary>
    private IntVar SecondsWithin(TimeWindow period, LinkVariables link)
    {
        var model = Timeline.Model;
        var (seconds, reachesIn) = (model.NewIntVar(0, period.Intersect(link.Window).Seconds, ""), model.NewBoolVar(""));
        model.Add(seconds <= link.Seconds);
        model.Add(seconds <= link.End - period.Start).OnlyEnforceIf(reachesIn);
        model.Add(seconds <= period.End - link.Start).OnlyEnforceIf(reachesIn);
        model.Add(seconds == 0).OnlyEnforceIf(reachesIn.Not());
        return seconds;
    }
}
