using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;
using Gsc.Scheduling.Kinds.PassSharing.Rules;

namespace Gsc.Exact.PassSharing;

/// <summary>
/// The paper's shaving model of one stretch, whose constraints keep their numbers. Each pass's times count from its own
/// opening, which keeps every big M small. Set-up, outages and a satellite's one link at a time are added to it.
/// </summary>
internal sealed class ShavingModel
{
    private readonly ClaimTable _table;
    private readonly Stay?[] _start;
    private readonly Dictionary<int, Variables> _claims;

    /// <param name="start">By claim: the plan to start from.</param>
    public ShavingModel(ClaimTable table, Stretch stretch, Stay?[] start)
    {
        (_table, _start) = (table, start);
        _claims = stretch.Claims.ToDictionary(claim => claim, AddClaim);
        foreach (var (first, second) in stretch.Conflicts)
        {
            AddConflict(_claims[first], _claims[second]);
        }

        // Not in the paper: no site has more links at once than antennas. The big Ms hide this from the relaxation.
        foreach (var site in _claims.Values.GroupBy(claim => claim.Claim.Site))
        {
            var antennas = table.Demand.World.Sites[site.Key].Antennas.Length;
            var most = SharingBounds.MostSeconds(site.Select(claim => claim.Claim.Window), antennas);
            Model.Add(LinearExpr.Sum(site.Select(claim => claim.End - claim.Start)) <= most);
        }
    }

    public CpModel Model { get; } = new();

    public LinearExpr Kept => LinearExpr.Sum(_claims.Values.Select(claim => claim.Sum(berth => berth.KeepsPrevious ? 1 : 0)));

    /// <summary>The paper's objective (1).</summary>
    public LinearExpr Merit(MeritScale scale) => LinearExpr.Sum(_claims.Values.Select(claim =>
        claim.Sum(berth => scale.PerHalfPoint * berth.HalfPoints) + (scale.PerSecond * (claim.End - claim.Start))));

    /// <summary>The squares of the satellites' cancellations, least where they spread evenly, and old bookings' drift.</summary>
    /// <param name="cancelledElsewhere">By satellite.</param>
    public LinearExpr TieBreak(int[] cancelledElsewhere) => LinearExpr.Sum(
    [
        .. _claims.Values.GroupBy(claim => claim.Claim.Satellite).Select(own => AddSquare(cancelledElsewhere[own.Key], [.. own])),
        .. _claims.Values.Where(claim => claim.Berths.Any(berth => berth.KeepsPrevious)).Select(AddDrift),
    ]);

    public Stay? Read(CpSolver solver, int claim)
    {
        var variables = _claims[claim];
        int TimeOf(IntVar time) => variables.Origin + (int)solver.Value(time);
        return Array.FindIndex(variables.Takes, takes => solver.BooleanValue(takes)) is >= 0 and var i
            ? new Stay(variables.Claim.Berths.From + i, TimeOf(variables.Start), TimeOf(variables.End))
            : null;
    }

    private Variables AddClaim(int position)
    {
        var (claim, berths) = (_table.Claims[position], _table.BerthsOf(position).ToArray());
        var (origin, length, hint) = (claim.Window.Start, claim.Window.Seconds, _start[position]);
        BoolVar[] takes = [.. berths.Select((_, i) => Model.NewHintedBool(hint?.Berth == claim.Berths.From + i))];
        var (start, end) = (Model.NewIntVar(0, length, ""), Model.NewIntVar(0, length, ""));
        var variables = new Variables(position, claim, berths, takes, start, end);
        Model.AddHint(start, hint?.Start - origin ?? 0);
        Model.AddHint(end, hint?.End - origin ?? 0);

        Model.AddAtMostOne(takes); // (2)
        Model.Add(end - start >= variables.Sum(berth => berth.MinSeconds)); // (3)
        Model.Add(start >= variables.Sum(berth => berth.Start - origin)); // (6)
        Model.Add(end <= variables.Sum(berth => berth.End - origin)); // (7) and (8)
        Model.Add(start <= variables.Sum(berth => berth.LatestStart - origin)); // The cut (9)
        Model.Add(end >= variables.Sum(berth => berth.EarliestEnd - origin));
        return variables;
    }

    private void AddConflict(Variables first, Variables second)
    {
        var isOneSite = first.Claim.Site == second.Claim.Site;
        var orders = AddOrder(first, second, isOneSite) + AddOrder(second, first, isOneSite);
        if (!isOneSite)
        {
            Model.Add(orders >= first.Sum(_ => 1) + second.Sum(_ => 1) - 1);
            return;
        }

        foreach (var antenna in first.Antennas.Intersect(second.Antennas))
        {
            Model.Add(orders >= first.Sum(On) + second.Sum(On) - 1); // (5)

            long On(Berth berth) => berth.Antenna == antenna ? 1 : 0;
        }
    }

    /// <summary>The paper's W: one pass ends before another starts.</summary>
    private BoolVar AddOrder(Variables earlier, Variables later, bool needsTurnaround)
    {
        var isInOrder = (_start[earlier.Position], _start[later.Position]) is ({ } one, { } other)
            && one.End + Turnaround(_table.Berths[one.Berth]) <= other.Start;
        var precedes = Model.NewHintedBool(isInOrder);
        var free = earlier.Origin + earlier.End + earlier.Sum(Turnaround);
        Model.Add(free <= later.Origin + later.Start).OnlyEnforceIf(precedes); // (4)
        return precedes;

        long Turnaround(Berth berth) => needsTurnaround ? berth.TurnaroundSeconds : 0;
    }

    /// <summary>A convex function of a whole number is the greatest of its chords.</summary>
    private IntVar AddSquare(long elsewhere, Variables[] own)
    {
        var cancelled = elsewhere + own.Length - LinearExpr.Sum(own.Select(claim => claim.Sum(_ => 1)));
        var square = Model.NewIntVar(0, (elsewhere + own.Length) * (elsewhere + own.Length), "");
        for (var count = elsewhere; count < elsewhere + own.Length; count++)
        {
            Model.Add(square >= (((2 * count) + 1) * cancelled) - (count * (count + 1)));
        }

        return square;
    }

    private LinearExpr AddDrift(Variables claim)
    {
        var old = claim.Claim.Previous!.Value;
        return AddDistance(claim.Start, old.Start) + AddDistance(claim.End, old.End);

        IntVar AddDistance(IntVar time, int oldTime)
        {
            var distance = Model.NewIntVar(0, LinkMatcher.ToleranceSeconds, "");
            foreach (var keeps in claim.Takes.Where((_, i) => claim.Berths[i].KeepsPrevious))
            {
                Model.Add(distance >= claim.Origin + time - oldTime).OnlyEnforceIf(keeps);
                Model.Add(distance >= oldTime - claim.Origin - time).OnlyEnforceIf(keeps);
            }

            return distance;
        }
    }

    /// <summary>The paper's V, S and E for one pass. A cancelled pass starts and ends at 0.</summary>
    private sealed record Variables(int Position, Claim Claim, Berth[] Berths, BoolVar[] Takes, IntVar Start, IntVar End)
    {
        public int Origin => Claim.Window.Start;

        public IEnumerable<int> Antennas => Berths.Select(berth => berth.Antenna);

        /// <summary>A figure of the berth that is taken, or 0.</summary>
        public LinearExpr Sum(Func<Berth, long> figure) => LinearExpr.WeightedSum(Takes, Berths.Select(figure));
    }
}
