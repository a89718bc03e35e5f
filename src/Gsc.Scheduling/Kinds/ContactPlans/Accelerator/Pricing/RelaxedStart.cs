using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;

/// <summary>
/// Finds a run's head start. A walk moves each pass of a great fleet only a few times, and could not find out by itself which
/// satellites should have which antennas, but the linear relaxation tells.
/// </summary>
internal sealed class RelaxedStart(ContactProblem problem, SearchContext context)
{
    private readonly Countdown _time = new(context.TimeLeft);
    private readonly CandidateTable _table = problem.Table;
    private readonly ContactTuning _tuning = problem.Tuning;
    private readonly Cores _cores = new(context.Cancellation);
    private readonly List<Individual> _plans = [];
    private byte[] _guidance = [];
    private (double Contacts, double PerViolation, string Method)? _bound;

    public HeadStart Find()
    {
        // The sweep is the plan of a run that is cut short, and may beat a rounding that had very few steps.
        var board = new ContactBoard(_table);
        var constructions = new Constructions(_table, board);
        constructions.Restart();
        Complete(board, constructions);
        try
        {
            board.Load([]);
            Relax(board, constructions);
            Complete(board, constructions);
            _plans[^1] = Mended(_plans[^1], _plans[0]);
        }
        catch (OperationCanceledException) when (context.Cancellation.IsCancellationRequested)
        {
            // What was found until then stands.
        }

        return new HeadStart(_plans, [.. Bounds()], _guidance);
    }

    private void Relax(ContactBoard board, Constructions constructions)
    {
        var (hasSecond, shares) = (ContactPacking.DiffersForPlan(_table), _tuning.TimeShares);
        var (packing, relaxation) = Price(board, isForBound: true, hasSecond ? shares.SplitPricing : shares.Pricing);
        if (hasSecond)
        {
            constructions.Restart();
            (packing, relaxation) = Price(board, isForBound: false, shares.SplitPricing);
        }

        packing.Book(relaxation.Round(new Effort(RoundingSteps(packing), _time.Left * shares.Rounding)));
    }

    private (ContactPacking, Relaxation) Price(ContactBoard board, bool isForBound, double shareOfTimeLeft)
    {
        var packing = new ContactPacking(problem, board, isForBound, _cores);
        var relaxation = new Relaxation(packing.Problem, _tuning.Relaxation, _cores);
        var steps = (int)Math.Ceiling(RoundingSteps(packing) * _tuning.PricingStepShare);
        var dual = relaxation.Price(new Effort(steps, _time.Left * shareOfTimeLeft));
        var guidance = isForBound ? Guidance.Blank(_table) : _guidance;
        new Guidance(_table, guidance).Add(packing, dual, _tuning.PromisingLoss, _cores);
        _guidance = guidance;
        _bound = isForBound ? (board.Contacts + dual.Bound, dual.ShortfallPrice, dual.Method) : _bound;
        return (packing, relaxation);
    }

    private void Complete(ContactBoard board, Constructions constructions)
    {
        constructions.Sweep(context.Interruption);
        _plans.Add(((IDivisible)problem).Join(board.ToGenes()));
    }

    /// <summary>Violations come first, so one too many would lose all that rounding has gained on the sweep.</summary>
    private Individual Mended(Individual rounded, Individual swept)
    {
        var excess = rounded.Standing.Violations - swept.Standing.Violations;
        if (excess <= 0)
        {
            return rounded;
        }

        var walk = new ContactNeighbourhood(problem, _table);
        walk.Aim(problem.Walks.Directions[0]);
        walk.Load(rounded.Genes);
        var (perViolation, most) = _tuning.MendingMoves;
        walk.Mend(swept.Standing.Violations, (int)Math.Min(most, perViolation * excess), context);
        return walk.Snapshot();
    }

    private int RoundingSteps(ContactPacking packing)
    {
        var (least, usual, most) = _tuning.RoundingSteps;
        var affordable = context.Budget * _tuning.CandidateStepsPerEvaluation / Math.Max(1, packing.Problem.ColumnCount);
        return (int)Math.Clamp(affordable ?? (context.TimeLeft is null ? usual : most), least, most);
    }

    /// <summary>
    /// A plan can have more contacts by leaving days short. But violations come first, so no plan of this run will have more
    /// of them than the best one here.
    /// </summary>
    private IEnumerable<ProvenBound> Bounds()
    {
        if (_bound is var (contacts, perViolation, method))
        {
            var avoidable = _plans.Min(plan => plan.Standing.Violations) - problem.Bounds.UnavoidableViolations;
            yield return new ProvenBound(ContactScores.Contacts.Name, Math.Floor(contacts + (perViolation * avoidable)), method);
        }
    }
}
