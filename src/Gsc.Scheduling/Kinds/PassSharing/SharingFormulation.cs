using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.PassSharing.Rules;

namespace Gsc.Scheduling.Kinds.PassSharing;

/// <summary>The shaving model: a pass has one link at most, with a free start and end, on one antenna of its site.</summary>
internal sealed class SharingFormulation : IFormulation
{
    private readonly SharingDemand _demand;
    private readonly IntegerProgram _program;
    private readonly Sum _connectedSeconds;

    // History may lie in no pass, or twice in one. The first booking in a pass is the one that counts.
    private readonly List<LinkVariables> _serving;

    public SharingFormulation(SharingDemand demand, PlanVariables plan, int position)
    {
        (_demand, _program) = (demand, plan.Program);
        var fixedLinks = plan.FixedOf(position).OrderBy(link => link.Window.Start).ToList();
        var links = plan.OpeningsOf(position).Select(opening => plan.AddLink(opening)).ToList();
        _serving = [.. fixedLinks.Where(link => PassOf(link) != Opening.None).DistinctBy(PassOf), .. links];
        _connectedSeconds = Sum.Of(fixedLinks.Concat(links).Select(link => link.Seconds));
        foreach (var pass in links.GroupBy(PassOf, link => link.IsPresent))
        {
            _program.Require(Sum.Count(pass) <= 1);
        }

        foreach (var site in links.GroupBy(link => demand.World.Passes[PassOf(link)].Site))
        {
            AddCapacity(site, demand.World.Sites[site.Key].Antennas.Length);
        }

        // An opening ends where the next row of a table starts, though the rules let a booking go on.
        var passes = demand.World.Passes;
        plan.HoldsEveryPlan &= Enumerable.Range(0, passes.Count).All(i => demand.World.OwnWindowOf(i) == passes[i].Window);
    }

    public Formula FormulaOf(Score score, Func<Score, Formula> network) =>
        score == SharingScores.Cancelled ? Formula.Of(score, _demand.Terms.Count - Served(_serving))
        : score == SharingScores.ConnectedHours ? Formula.Of(score, _connectedSeconds).Then(Seconds.ToHours)
        : score == SharingScores.ShavedHours ? Formula.Of(score, _demand.VisibleSeconds - _connectedSeconds).Then(Seconds.ToHours)
        : score == SharingScores.Assignment ? Formula.Of(score, Assignment(weight: 1))
        : Formula.Of(score, Assignment(1 - _demand.Gamma).Append((_connectedSeconds, _demand.Gamma / Seconds.PerMinute)));

    /// <summary>The squares of the satellites' cancellations, which are least where those spread evenly.</summary>
    public Sum TieBreak() => Sum.Of([.. _serving.GroupBy(link => link.Opening.Satellite).Select(own =>
    {
        var passes = _demand.World.Passes.PositionsOf(own.Key).Count();
        var cancelled = _program.NewNumber(0, passes);
        _program.RequireEqual(cancelled, passes - Served(own));
        return _program.Square(cancelled);
    })]);

    private static int PassOf(LinkVariables link) => link.Opening.Subject;

    private static Sum Served(IEnumerable<LinkVariables> links) => Sum.Count(links.Select(link => link.IsPresent));

    private IEnumerable<(Sum, double)> Assignment(double weight) => _serving.Select(link =>
        ((Sum)link.IsPresent, weight * _demand.HalfPoints(PassOf(link), link.Opening.Antennas[0]) / 2));

    /// <summary>
    /// No site has more links at once than antennas, or than passes. A linear relaxation cannot see that by itself.
    /// </summary>
    private void AddCapacity(IEnumerable<LinkVariables> links, int antennas)
    {
        foreach (var stretch in Overlaps.Stretches(links, link => link.Window))
        {
            var passes = stretch.Items.GroupBy(PassOf, link => link.Window).SelectMany(pass => new TimeSet(pass).Windows);
            _program.Require(Sum.Of(stretch.Items.Select(link => link.Seconds)) <= SharingBounds.MostSeconds(passes, antennas));
        }
    }
}
