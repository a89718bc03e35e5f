using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Exact.Timelines;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TaskRequests;

namespace Gsc.Exact.TaskRequests;

/// <summary>The rules and scores of requests, for CP-SAT.</summary>
internal sealed class RequestsCpModel : IKindModel
{
    // Pieces of one request in one window. More are of use only where others keep interrupting it.
    private const int MostPieces = 4;

    // Unmet shares are rounded up to whole multiples of one over this.
    private const int ShareSteps = 100_000;

    // The sum of the scaled profits stays below this, where a double still counts every whole number.
    private const double MostScaledProfit = 1e14;

    private readonly RequestModel _requests;
    private readonly CpModel _model;
    private readonly (Remainder Remainder, LinearExpr IsServed, LinearExpr Seconds)[] _grants;
    private readonly Lazy<IntVar[]> _unmetShares;

    public RequestsCpModel(RequestModel requests)
    {
        _requests = requests;
        Timeline = new TimelineModel(requests.Table, LimitsOf, MostPieces);
        _model = Timeline.Model;
        _grants = [.. requests.Remainders.Select(AddGrant)];
        _unmetShares = new(() => [.. _grants.GroupBy(grant => grant.Remainder.Owner, grant => grant.Seconds).Select(AddUnmetShare)]);
    }

    public TimelineModel Timeline { get; }

    public Goal GoalOf(Score score) => score switch
    {
        _ when score == RequestScores.Profit => MostProfit(),
        _ when score == RequestScores.Scheduled => new(
            score,
            -LinearExpr.Sum(_grants.Where(grant => !grant.Remainder.IsServed).Select(grant => grant.IsServed)),
            least => _requests.FixedScheduled - least),
        _ when score == RequestScores.Hours => new(
            score,
            -LinearExpr.Sum(_grants.Select(grant => grant.Seconds)),
            least => Seconds.ToHours(_requests.Owners.Sum(owner => owner.Granted) - least)),
        _ when score == RequestScores.UnmetRms => new(
            score,
            LinearExpr.Sum(_unmetShares.Value.Select(AddSquare).ToList()),
            least => Unrounded(Math.Sqrt(Math.Max(0, least) / _requests.Owners.Length))),
        _ => new(score, AddLargest(_unmetShares.Value), Unrounded),
    };

    /// <summary>The least that a share can be, which was rounded up to so many steps.</summary>
    private static double Unrounded(double steps) => Math.Max(0, steps - 1) / ShareSteps;

    private (int Links, int Seconds) LimitsOf(Opening opening)
    {
        var remainder = _requests.Remainders[opening.Task];
        var pieces = Math.Min(remainder.MostSeconds / remainder.PieceSeconds, TimelineModel.RoomFor(opening, remainder.PieceSeconds));
        return (Math.Max(1, pieces), remainder.MostSeconds);
    }

    private (Remainder, LinearExpr, LinearExpr) AddGrant(Remainder remainder)
    {
        var links = remainder.Openings.SelectMany(opening => Timeline.Links[opening]).ToList();
        var (count, seconds) =
            (LinearExpr.Sum(links.Select(link => link.IsPresent)), LinearExpr.Sum(links.Select(link => link.Seconds)));
        var isServed = remainder.MaySplit ? AddSplit(remainder, links, count, seconds) : count;
        _model.AddLinearConstraint(isServed, remainder.IsOwed ? 1 : 0, 1);
        return (remainder, isServed, seconds);
    }

    private BoolVar AddSplit(Remainder remainder, List<LinkVariables> links, LinearExpr count, LinearExpr seconds)
    {
        var isServed = _model.NewBoolVar("");
        _model.Add(seconds >= remainder.LeastSeconds * isServed);
        _model.Add(seconds <= remainder.MostSeconds * isServed);
        foreach (var link in remainder.LeastSeconds < remainder.PieceSeconds ? links : [])
        {
            var standsAlone = _model.NewBoolVar("");
            _model.Add(count <= 1).OnlyEnforceIf(standsAlone);
            _model.Add(link.Seconds >= remainder.PieceSeconds * link.IsPresent).OnlyEnforceIf(standsAlone.Not());
        }

        return isServed;
    }

    /// <summary>
    /// Profits are scaled by tens until they are whole, and rounded up where they never are, so that bounds hold.
    /// </summary>
    private Goal MostProfit()
    {
        var (profits, scale) = (_grants.Select(grant => grant.Remainder.Profit).ToList(), 1.0);
        while (profits.Sum() * scale > MostScaledProfit)
        {
            scale /= 10;
        }

        while (profits.Exists(profit => !double.IsInteger(Scaled(profit))) && profits.Sum() * scale * 10 <= MostScaledProfit)
        {
            scale *= 10;
        }

        var total = LinearExpr.WeightedSum(
            _grants.Select(grant => grant.IsServed), profits.Select(profit => (long)Math.Ceiling(Scaled(profit))));
        return new Goal(RequestScores.Profit, -total, least => _requests.FixedProfit - (least / scale));

        // A decimal fraction is a hair off in binary.
        double Scaled(double profit) => profit * scale is var scaled && Math.Abs(scaled - Math.Round(scaled)) <= 1e-14 * scaled
            ? Math.Round(scaled)
            : profit * scale;
    }

    private IntVar AddUnmetShare(IGrouping<int, LinearExpr> secondsOfOwner)
    {
        var (granted, asked) = _requests.Owners[secondsOfOwner.Key];
        var share = _model.NewIntVar(0, ShareSteps, "");
        _model.Add(asked * share >= ShareSteps * (asked - granted - LinearExpr.Sum(secondsOfOwner)));
        return share;
    }

    private IntVar AddSquare(IntVar share)
    {
        var square = _model.NewIntVar(0, (long)ShareSteps * ShareSteps, "");
        _model.AddMultiplicationEquality(square, share, share);
        return square;
    }

    private IntVar AddLargest(IntVar[] shares)
    {
        var largest = _model.NewIntVar(0, ShareSteps, "");
        _model.AddMaxEquality(largest, shares);
        return largest;
    }
}
