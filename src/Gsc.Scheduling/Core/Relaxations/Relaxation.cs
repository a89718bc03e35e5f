using Gsc.Scheduling.Core.Parallelism;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// Gets a bound, prices and then a good choice of columns from a packing problem's linear relaxation. It uses all cores,
/// and a cancellation ends it within one step, with an <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class Relaxation(PrimalDualSolver solver, RelaxationTuning tuning, Cores cores)
{
    private PrimalDualSolver _solver = solver;

    // The problem's number for each of the solver's columns; null while it has them all.
    private int[]? _columns;

    public Relaxation(PackingProblem problem, RelaxationTuning tuning, Cores cores)
        : this(new PrimalDualSolver(problem, cores), tuning, cores)
    {
    }

    /// <summary>The prices that gave the lowest bound. It must come before <see cref="Round"/>.</summary>
    public DualSolution Price(Effort effort)
    {
        if (_columns is not null)
        {
            throw new InvalidOperationException("Rounding has left columns behind, so no bound would hold for them.");
        }

        var spent = effort.Start();
        var best = _solver.Dual(cores);
        for (var (step, last) = (0, best.Bound); spent(step) < 1;)
        {
            do
            {
                _solver.Step(tuning.PricingStepSize, push: 0, cores);
            }
            while (++step % tuning.StepsPerBound > 0 && spent(step) < 1);

            var dual = _solver.Dual(cores);
            best = dual.Bound < best.Bound ? dual : best;
            if (Math.Abs(dual.Bound - last) <= tuning.SettledShare * Math.Abs(last))
            {
                break;
            }

            last = dual.Bound;
        }

        return best;
    }

    /// <summary>
    /// Pushes the values slowly toward 0 or 1, while the prices keep the rows within their limits. Then it takes the columns
    /// in order of value, as far as they fit.
    /// </summary>
    /// <returns>In order, columns that keep every row's most. Some that were left behind may still fit.</returns>
    public int[] Round(Effort effort)
    {
        var spent = effort.Start();
        for (var step = 0; spent(step) is < 1 and var progress; step++)
        {
            if (step % tuning.StepsPerNarrowing == 0)
            {
                if (step > 0 && IsWhole())
                {
                    break;
                }

                Narrow();
            }

            _solver.Step(tuning.RoundingStepSize, PushAt(progress), cores);
        }

        var chosen = GreedyPacking.Choose(_solver.Problem, _solver.Values, tuning.ValueTolerance, cores);
        return Array.ConvertAll(chosen, ColumnAt);
    }

    /// <summary>
    /// A relaxation that goes on from these prices with slightly other worths, and so rounds to another choice.
    /// </summary>
    public Relaxation Vary(RelaxationTuning own, Rng random)
    {
        var other = new Relaxation(_solver, own, cores) { _columns = _columns };
        other.Narrow();
        other._solver.Blur(own.Blur, random);
        return other;
    }

    private int ColumnAt(int place) => _columns?[place] ?? place;

    private float PushAt(double progress)
    {
        var slowShare = 1 - tuning.SettlingShare;
        var (from, to, share) = progress < slowShare
            ? (tuning.FirstPush, tuning.LastPush, progress / slowShare)
            : (tuning.LastPush, tuning.SettlingPush, (progress - slowShare) / tuning.SettlingShare);
        return (float)(from + ((to - from) * share));
    }

    private bool IsWhole() =>
        !Array.Exists(_solver.Values.ToArray(), value => Math.Min(value, 1 - value) > tuning.ValueTolerance);

    private void Narrow()
    {
        var dual = _solver.Dual(cores);
        var hopeful = cores.Where(_solver.Problem.ColumnCount, column =>
            _solver.Values[column] > tuning.ValueTolerance || dual.ReducedWorth(column) > -tuning.HopelessLoss);
        (_solver, _columns) = (_solver.Narrow(hopeful, cores), Array.ConvertAll(hopeful, ColumnAt));
    }
}
