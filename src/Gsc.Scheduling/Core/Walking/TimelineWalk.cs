using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>A plan of any demands, or one region of it, for local searches.</summary>
internal sealed class TimelineWalk : INeighbourhood
{
    private readonly WorkingPlan _plan;
    private readonly NetworkMoves _moves;
    private readonly OpeningTable _table;

    public TimelineWalk(OpeningTable table, GoalScale scale, int regions = 1, bool mayTour = false)
    {
        (_table, _plan) = (table, new WorkingPlan(table, scale, regions) { MayTour = mayTour });
        _moves = new NetworkMoves(_plan);
    }

    public Energy Energy => _plan.Scorer.Energy;

    public Energy UnpenalisedEnergy => _plan.Scorer.UnpenalisedEnergy;

    public double[] Penalties
    {
        get => _plan.Scorer.Penalties;
        set => _plan.Scorer.Penalties = value;
    }

    public int MoveSubject { get; private set; }

    public void Aim(ReadOnlySpan<double> direction) => _plan.Scorer.Aim(direction);

    public void AdaptPenalties() => _plan.Scorer.AdaptPenalties();

    public void Construct(Rng random) => _moves.Construct(random);

    public void Construct(SearchContext context) => Construct([], context);

    /// <summary>Builds a plan around links that fill these openings, as far as they fit.</summary>
    public void Construct(int[] openings, SearchContext context)
    {
        _plan.Interruption = context.Interruption;
        _moves.Construct(context.Random, openings);
    }

    public void Load(ReadOnlySpan<int> genes)
    {
        var links = PlanGenes.Read(genes);
        foreach (ref var link in links.AsSpan())
        {
            link = link with { Opening = _table.PositionOf(link.Opening) };
        }

        _plan.Timeline.Load(links);
        _plan.Scorer.Rebase();
    }

    public void Move(Rng random) => MoveSubject = _moves.Move(random);

    public void Keep() => _plan.Timeline.Keep();

    public void Undo() => _plan.Timeline.Undo();

    public Individual Snapshot()
    {
        var links = _plan.Timeline.Placements();
        foreach (ref var link in links.AsSpan())
        {
            link = link with { Opening = _table[link.Opening].Id };
        }

        return new Individual(
            PlanGenes.Of(links), _plan.Scorer.Objectives(), _plan.Scorer.Standing, _plan.Demands.Sum(demand => demand.TieBreak));
    }

    /// <summary>Lets each demand arrange its subjects as it would prefer, wherever that changes no goal's score.</summary>
    public void Tidy(IReadOnlyList<Score> pursued)
    {
        var random = new Rng(0);
        var before = Measure();
        foreach (var demand in _plan.Demands)
        {
            foreach (var subject in demand.Subjects)
            {
                var isBetter = demand.Tidy(subject, random);
                _plan.Vacancies.Clear();
                if (!isBetter || _plan.Timeline.Turning?.LateTurns > 0 || !Measure().SequenceEqual(before))
                {
                    Undo();
                }

                Keep();
            }
        }

        double[] Measure()
        {
            var (standing, changes) = (_plan.Scorer.Standing, _plan.Timeline.Changes);
            var goals = pursued.Select(_plan.Scorer.ValueOf);
            return [standing.Broken, standing.Violations, standing.Changes, changes.Shifted, .. goals];
        }
    }
}
