using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Requests as a program: each gets nothing, or pieces that add up to enough.</summary>
internal sealed class RequestFormulation : IFormulation
{
    // Pieces of one request in one window. More are of use only where others keep interrupting it.
    private const int MostPieces = 4;

    // Unmet shares are rounded up to whole multiples of one over this.
    private const int ShareSteps = 1_000_000;

    private readonly RequestModel _model;
    private readonly PlanVariables _plan;
    private readonly IntegerProgram _program;
    private readonly List<(Remainder Remainder, Sum IsServed, Sum Seconds)> _grants;

    public RequestFormulation(RequestDemand demand, RequestModel model, PlanVariables plan, int position)
    {
        (_model, _plan, _program) = (model, plan, plan.Program);
        var openings = plan.OpeningsOf(position);
        _grants = [.. demand.Requests.Zip(model.Remainders, (request, remainder) =>
            AddGrant(request, remainder, [.. remainder.Openings.Select(opening => openings[opening])]))];

        // The openings keep a request's pieces apart in time, though the rules let those without a satellite overlap.
        plan.HoldsEveryPlan &= !demand.Requests.Any(request =>
            RequestModel.NeedsOwnRow(request) && request.Windows.Any(window =>
                !window.Antennas.SequenceEqual(request.Windows[0].Antennas)));
    }

    private Sum AddedSeconds => Sum.Of(_grants.Select(grant => grant.Seconds));

    public Formula FormulaOf(Score score, Func<Score, Formula> network) => score switch
    {
        _ when score == RequestScores.Profit =>
            Formula.Of(score, _grants.Select(grant => (grant.IsServed, grant.Remainder.Profit)))
                .Then(profit => _model.FixedProfit + profit),
        _ when score == RequestScores.Scheduled =>
            Formula.Of(score, Sum.Of(_grants.Select(grant => grant.Remainder.IsServed ? 1 : grant.IsServed))),
        _ when score == RequestScores.Hours =>
            Formula.Of(score, _model.Owners.Sum(owner => owner.Granted) + AddedSeconds).Then(Seconds.ToHours),
        _ when score == RequestScores.UnmetRms => new(
            Sum.Of(AddUnmetShares().ConvertAll(_program.Square)),
            squares => Unrounded(Math.Sqrt(Math.Max(0, squares) / _model.Owners.Length))),
        _ => new(_program.Above(AddUnmetShares().ConvertAll(share => (Sum)share)), Unrounded),
    };

    public Sum TieBreak() => _model.IsFlexible ? -AddedSeconds : 0;

    /// <summary>The least that a share can be, which was rounded up to so many steps.</summary>
    private static double Unrounded(double steps) => Math.Max(0, steps - 1) / ShareSteps;

    private (Remainder, Sum, Sum) AddGrant(Request request, Remainder remainder, Opening[] openings)
    {
        var mostPieces = Math.Max(1, remainder.MostSeconds / remainder.PieceSeconds);
        List<LinkVariables> links =
        [
            .. from opening in openings
               let useful = Math.Clamp(opening.RoomFor(remainder.PieceSeconds), 1, mostPieces)
               from link in _plan.AddLinks(opening, useful, MostPieces, remainder.MostSeconds)
               select link,
        ];
        var (count, seconds) = (Sum.Count(links.Select(link => link.IsPresent)), Sum.Of(links.Select(link => link.Seconds)));
        var isServed = remainder.MaySplit ? AddSplit(remainder, links, count, seconds) : count;
        _program.Require(isServed <= 1);
        if (remainder.IsOwed)
        {
            var name = $"what {request.Id} lacks beside its pins";
            _program.Require(isServed >= _plan.Oblige(name, openings, ["Lengthen or remove those pins."]));
        }

        return (remainder, isServed, seconds);
    }

    private Flag AddSplit(Remainder remainder, List<LinkVariables> links, Sum count, Sum seconds)
    {
        var isServed = _program.NewFlag();
        _program.Require(seconds >= remainder.LeastSeconds * isServed);
        _program.Require(seconds <= remainder.MostSeconds * isServed);
        if (remainder.LeastSeconds < remainder.PieceSeconds)
        {
            var isSplit = _program.Whether(count >= 2);
            links.ForEach(link => _program.Require(link.Seconds >= remainder.PieceSeconds * link.IsPresent, isSplit));
        }

        return isServed;
    }

    private List<Variable> AddUnmetShares() =>
        [.. _grants.GroupBy(grant => grant.Remainder.Owner, grant => grant.Seconds).Select(AddUnmetShare)];

    private Variable AddUnmetShare(IGrouping<int, Sum> secondsOfOwner)
    {
        var ((granted, asked), share) = (_model.Owners[secondsOfOwner.Key], _program.NewNumber(0, ShareSteps));
        _program.Require(asked * (Sum)share >= ShareSteps * (asked - granted - Sum.Of(secondsOfOwner)));
        return share;
    }
}
