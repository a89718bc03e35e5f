using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;
using Gsc.Scheduling.Kinds.PassSharing.Rules;

namespace Gsc.Exact.PassSharing;

/// <summary>Improves a plan stretch by stretch: the fewest changes, then the greatest merit, then fair cancellations.</summary>
internal sealed class StretchSolver
{
    // Up to this many claims, starting CP-SAT's other workers takes longer than solving.
    private const int FewClaims = 8;

    // A larger model would take more than a gigabyte, and CP-SAT would not improve on the greedy plan.
    private const int MostConflicts = 100_000;

    private readonly ClaimTable _table;
    private readonly Budget _budget;
    private readonly MeritScale _scale;
    private readonly int[] _cancelled;

    /// <param name="start">By claim. It is changed in place.</param>
    public StretchSolver(ClaimTable table, Stay?[] start, Budget budget)
    {
        (_table, Stays, _budget, _scale) = (table, start, budget, new MeritScale(table.Demand.Gamma));
        var world = table.Demand.World;
        var booked = table.LinksOf(start).DistinctBy(world.PassAround).ToLookup(link => link.Satellite);
        _cancelled = [.. world.Satellites.Select((_, satellite) =>
            world.Passes.PositionsOf(satellite).Count() - booked[satellite].Count())];
    }

    public Stay?[] Stays { get; }

    /// <returns>A scaled merit that no plan of the stretch can beat.</returns>
    public long Solve(Stretch stretch, double shareOfRest)
    {
        CountCancelled(stretch, -1);
        var bound = stretch.Claims is [var only] ? SolveAlone(only) : SolveTogether(stretch, shareOfRest);
        CountCancelled(stretch, 1);
        return Math.Min(bound ?? long.MaxValue, CountingBound(stretch));
    }

    private long SolveAlone(int claim)
    {
        var berths = _table.Claims[claim].Berths;
        Stays[claim] = Enumerable.Range(berths.From, berths.Count)
            .Select(berth => new Stay(berth, _table.Berths[berth].Start, _table.Berths[berth].End))
            .MaxBy(stay => Worth([stay]));
        return Worth([Stays[claim]]).Merit;
    }

    private long? SolveTogether(Stretch stretch, double shareOfRest)
    {
        if (_budget.IsSpent || stretch.Conflicts.Length > MostConflicts)
        {
            return null;
        }

        var model = new ShavingModel(_table, stretch, Stays);
        var parameters = stretch.Claims.Length <= FewClaims ? CpSat.Alone : "";
        var stages = new Stages(model.Model, _budget, parameters);
        var hasOldBookings = stretch.Claims.Any(claim => _table.Claims[claim].Previous is not null);
        if (hasOldBookings)
        {
            stages.Minimise(-model.Kept, shareOfRest / 3);
        }

        var bound = -stages.Minimise(-model.Merit(_scale), shareOfRest);
        if (stages.IsProven && (hasOldBookings || stretch.Claims.Any(claim => model.Read(stages.Solver!, claim) is null)))
        {
            stages.Minimise(model.TieBreak(_cancelled), shareOfRest / 3);
        }

        // CP-SAT may have run out of time before it matched the plan that it started from.
        var solver = stages.Solver;
        var found = Array.ConvertAll(stretch.Claims, claim => solver is null ? Stays[claim] : model.Read(solver, claim));
        if (Worth(found).CompareTo(Worth(stretch.Claims.Select(claim => Stays[claim]))) >= 0)
        {
            foreach (var (claim, stay) in stretch.Claims.Zip(found))
            {
                Stays[claim] = stay;
            }
        }

        return bound;
    }

    private (int Kept, long Merit) Worth(IEnumerable<Stay?> stays)
    {
        var booked = stays.OfType<Stay>().ToList();
        return (
            booked.Count(stay => _table.Berths[stay.Berth].KeepsPrevious),
            booked.Sum(stay => _scale.Of(_table.Berths[stay.Berth], stay.End - stay.Start)));
    }

    private long CountingBound(Stretch stretch) =>
        stretch.Claims.Sum(claim => _table.BerthsOf(claim).Max(berth => _scale.Of(berth, seconds: 0)))
        + (_scale.PerSecond * stretch.Claims.Select(claim => _table.Claims[claim])
            .GroupBy(claim => claim.Site, claim => claim.Window)
            .Sum(site => SharingBounds.MostSeconds(site, _table.Demand.World.Sites[site.Key].Antennas.Length)));

    private void CountCancelled(Stretch stretch, int sign)
    {
        foreach (var claim in stretch.Claims.Where(claim => Stays[claim] is null))
        {
            _cancelled[_table.Claims[claim].Satellite] += sign;
        }
    }
}
