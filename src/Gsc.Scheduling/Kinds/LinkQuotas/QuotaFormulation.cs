using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>
/// Link quotas as a program: several links in each opening, whose time counts toward each quota that it lies in.
/// </summary>
internal sealed class QuotaFormulation : IFormulation
{
    // A program with room for every link that could fit proves its bounds, but can be solved only while it is small.
    private const int MostLinksOfCompleteProgram = 60;
    private const int UsualLinksPerOpening = 2;

    private readonly QuotaDemand _demand;
    private readonly QuotaModel _model;
    private readonly IntegerProgram _program;

    // By opening.
    private readonly LinkVariables[][] _links;

    public QuotaFormulation(QuotaDemand demand, QuotaModel model, PlanVariables plan, int position)
    {
        (_demand, _model, _program) = (demand, model, plan.Program);
        var (openings, shortest) = (plan.OpeningsOf(position), model.ShortestSeconds);
        var isSmall = openings.Sum(opening => (long)opening.RoomFor(shortest)) <= MostLinksOfCompleteProgram;
        _links = Array.ConvertAll(openings, opening =>
            plan.AddLinks(opening, opening.RoomFor(shortest), isSmall ? MostLinksOfCompleteProgram : UsualLinksPerOpening));
    }

    private IEnumerable<LinkVariables> Links => _links.SelectMany(links => links);

    /// <param name="secondsOf">What a program grants a quota.</param>
    public static Formula QuotasMet(IntegerProgram program, QuotaModel model, Func<Quota, Sum> secondsOf)
    {
        var areMet = Array.ConvertAll(model.Quotas, _ => program.NewFlag());
        foreach (var (quota, isMet) in model.Quotas.Zip(areMet))
        {
            program.Require(secondsOf(quota) >= quota.Seconds * isMet);
        }

        return Formula.Of(QuotaScores.FitTR, model.FixedMet + Sum.Count(areMet)).Then(met => met * model.PercentPerQuota);
    }

    public Formula FormulaOf(Score score, Func<Score, Formula> network) => score switch
    {
        _ when score == QuotaScores.FitTR => QuotasMet(_program, _model, SecondsOf),
        _ when score == QuotaScores.FitGU => Formula.Of(score, _model.FixedSeconds + Sum.Of(Links.Select(link => link.Seconds)))
            .Then(seconds => QuotaScores.Percent(seconds, _demand.OfferedSeconds)),
        _ when score == QuotaScores.Bookings => Formula.Of(score, _model.FixedLinkCount + TieBreak()),

        // The other two measure hard rules, which every plan keeps.
        _ => Formula.Of(score, 100),
    };

    /// <summary>The fewest bookings.</summary>
    public Sum TieBreak() => Sum.Count(Links.Select(link => link.IsPresent));

    private Sum SecondsOf(Quota quota) => Sum.Of(_model.OpeningsOf(quota.Satellite).Overlapping(quota.Period)
        .SelectMany(opening => _links[opening])
        .Select(link => quota.Period.Contains(link.Window) ? link.Seconds : SecondsWithin(quota.Period, link)));

    /// <summary>At most the part of a link that lies in a period. Meeting quotas pushes it up to that.</summary>
    private Sum SecondsWithin(TimeWindow period, LinkVariables link)
    {
        var (seconds, reachesIn) = ((Sum)_program.NewNumber(0, period.Intersect(link.Window).Seconds), _program.NewFlag());
        _program.Require(seconds <= link.Seconds);
        _program.Require(seconds <= link.End - period.Start, reachesIn);
        _program.Require(seconds <= period.End - link.Start, reachesIn);
        _program.Require(seconds <= 0, !reachesIn);
        return seconds;
    }
}
