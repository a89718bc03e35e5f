using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.HeadStarts;

/// <summary>
/// The head start of a network in which every link fills its opening and the one objective is a sum over the links. The linear
/// relaxation then bounds the objective, and rounds to a plan that a walk would take minutes to reach.
/// </summary>
internal sealed class PackedStart(OpeningTable table, GoalScale scale, PackingTerms[] terms)
{
    private Score Objective => scale.Goals.Objectives[0];

    private double Unit => scale.UnitOf(Objective);

    /// <summary>Null where the network is of another sort.</summary>
    public static PackedStart? For(OpeningTable table, GoalScale scale)
    {
        if (scale.Goals is not { Objectives: [{ IsNetworkWide: false, Sense: Sense.Maximise } objective], Limits: [] }
            || table.Openings.Length == 0
            || table.OldPlan.Bookings.Length > 0
            || Array.Exists(table.Openings, opening => opening.Window.Seconds > opening.ShortestSeconds))
        {
            return null;
        }

        var terms = table.Models
            .Select((model, i) => (model as IPackable)?.PackingFor(i == objective.Demand ? objective.Unqualified : null))
            .OfType<PackingTerms>()
            .ToArray();
        return terms.Length == table.Models.Count ? new PackedStart(table, scale, terms) : null;
    }

    public HeadStart Find(SearchContext context)
    {
        var (time, cores) = (new Countdown(context.TimeLeft), new Cores(context.Cancellation));
        var (choice, dual) = (Array.Empty<int>(), (DualSolution?)null);
        try
        {
            var problem = TimelinePacking.Of(table, terms, Unit, cores);
            var relaxation = new Relaxation(problem, PackingTuning.Relaxation, cores);
            var (steps, batch, batches) = PackingTuning.EffortFor(problem.ColumnCount, context);
            dual = relaxation.Price(new Effort(steps, time.Left * PackingTuning.PricingTimeShare));
            var roundingTime = new Countdown(time.Left * PackingTuning.RoundingTimeShare);
            for (var i = 0; i < batches && (i == 0 || (!roundingTime.IsOver && !Reaches(dual, choice))); i++)
            {
                var (seed, tuning) = ((long)context.Random.NextBits(), i == 0 ? PackingTuning.Relaxation : PackingTuning.Retry);
                var roundings = cores.Map(batch, own => relaxation.Vary(tuning, new Rng(seed, own))
                    .Round(new Effort(steps, roundingTime.Left)));
                choice = roundings.Aggregate(choice, (best, other) => Recombination.Of(problem, best, other));
            }
        }
        catch (OperationCanceledException) when (context.Cancellation.IsCancellationRequested)
        {
            // What was found until then stands.
        }

        var walk = new TimelineWalk(table, scale);
        var ofFixedLinks = -walk.Snapshot().Objectives[0];
        walk.Aim([1]);
        walk.Construct(choice, context);
        var plan = walk.Snapshot();
        return new HeadStart([plan], dual is null ? [] : [BoundOf(dual, ofFixedLinks, plan.Standing)], Guidance: []);
    }

    private double WorthOf(Opening opening) => terms[opening.Demand].WorthOf(opening);

    private bool Reaches(DualSolution dual, int[] choice) =>
        dual.ShortfallPrice == 0 && choice.Sum(column => WorthOf(table[column])) >= MostWorth(dual.Bound);

    /// <summary>Whole worths have a whole sum.</summary>
    private double MostWorth(double boundInUnits) => Array.TrueForAll(table.Openings, one => double.IsInteger(WorthOf(one)))
        ? Math.Floor(Math.BitIncrement(Unit * boundInUnits))
        : Unit * boundInUnits;

    /// <summary>
    /// A plan could be worth more by leaving required links out, but no later one will lack more than the first.
    /// </summary>
    private ProvenBound BoundOf(DualSolution dual, double ofFixedLinks, ScoreLevels first)
    {
        var missing = first.IsFeasible ? first.Violations : terms.Sum(own => own.Groups.Sum(group => (double)group.Least));
        return new ProvenBound(
            Objective.Name, ofFixedLinks + MostWorth(dual.Bound + (dual.ShortfallPrice * missing)), dual.Method);
    }
}
