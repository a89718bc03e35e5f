using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>A walk among the plans that have no conflict.</summary>
internal sealed class ContactNeighbourhood : INeighbourhood
{
    private readonly ContactProblem _problem;
    private readonly ContactTuning _tuning;
    private readonly CandidateTable _table;
    private readonly ContactBoard _board;
    private readonly ContactEvaluator _evaluator;
    private readonly Substitution _substitution;
    private readonly AntennaRebuild _rebuild;
    private readonly GuidedSubstitution _guided;
    private readonly int _unavoidableViolations;

    /// <param name="table">The problem's, or a region's.</param>
    public ContactNeighbourhood(ContactProblem problem, CandidateTable table)
    {
        (_problem, _tuning, _table, _board) = (problem, problem.Tuning, table, new ContactBoard(table));
        var conflicts = new Conflicts(table, _board);
        _evaluator = new ContactEvaluator(problem, _board);
        _substitution = new Substitution(table, _board, conflicts, _evaluator, _tuning);
        _rebuild = new AntennaRebuild(table, _board, conflicts, _evaluator);
        _guided = new GuidedSubstitution(table, _board, conflicts, _substitution, _rebuild, _tuning);
        _unavoidableViolations = table.Surroundings.Contacts == 0 ? problem.Bounds.Violations : 0;
    }

    public Energy Energy => _evaluator.Energy;

    public int MoveSubject { get; private set; }

    public void Aim(ReadOnlySpan<double> direction) => _evaluator.Aim(direction);

    public void Construct(Rng random) => Construct(random, CancellationToken.None);

    public void Construct(SearchContext context) => Construct(context.Random, context.Interruption);

    public void Load(ReadOnlySpan<int> genes) => _board.Load(genes);

    public void Move(Rng random)
    {
        if (_table.All.Length == 0)
        {
            return;
        }

        var violations = _board.Violations;
        if (violations > _unavoidableViolations && random.Chance(_tuning.GuidedShare))
        {
            MoveSubject = _table.All.Length + _guided.Step(random);
        }
        else if (_board.Kept < _table.Previous.Length && random.Chance(_tuning.RestoringShare))
        {
            MoveSubject = random.Pick<int>(_table.Previous);
            _substitution.Force(MoveSubject, _table.All[MoveSubject].PreviousAntenna, random);
        }
        else
        {
            MoveSubject = random.Next(_table.All.Length);
            ChangeAt(MoveSubject, random);
        }

        PassOnLosses(violations, random);
    }

    /// <summary>Makes guided moves, and keeps those that do no harm, until only so many violations are left.</summary>
    public void Mend(double violationsLeft, int mostMoves, SearchContext context)
    {
        var cancellation = context.Interruption;
        for (; mostMoves > 0 && _board.Violations > violationsLeft && !cancellation.IsCancellationRequested; mostMoves--)
        {
            var (energy, violations) = (Energy, _board.Violations);
            _guided.Step(context.Random);
            PassOnLosses(violations, context.Random);
            if (Energy > energy)
            {
                Undo();
            }

            Keep();
        }
    }

    public void Keep() => _board.Keep();

    public void Undo() => _board.Undo();

    public Individual Snapshot() => new(
        _board.ToGenes(),
        [.. _problem.Objectives.Select(score => score.Minimised(ValueOf(score)))],
        _board.Standing);

    private void Construct(Rng random, CancellationToken interruption)
    {
        var constructions = new Constructions(_table, _board);
        if (random.Chance(0.5))
        {
            constructions.MarginFirst(random, interruption);
        }
        else
        {
            constructions.AtRandom(random, interruption);
        }
    }

    private double ValueOf(Score score) => score == ContactScores.Contacts ? _board.Contacts : _board.MeanElevationDeg;

    /// <summary>A satellite that a move left short takes a pass from another in turn.</summary>
    private void PassOnLosses(int violationsBefore, Rng random)
    {
        for (var link = 0; _substitution.LastVictim is >= 0 and var victim; link++)
        {
            _substitution.Refill(random);
            if (_board.Violations > violationsBefore && link < _tuning.LongestChain)
            {
                _guided.Mend(victim, random);
            }
        }
    }

    private void ChangeAt(int position, Rng random)
    {
        if (random.Chance(_tuning.RebuildShare))
        {
            var antenna = random.Pick<int>(_table.AntennasOf[_table.All[position].Site]);
            var weights = random.Pick<RebuildWeights>(_tuning.Rebuilds);
            _rebuild.Rebuild(antenna, position, random.Next(2, _tuning.LongestRebuild), weights, random);
        }
        else if (_board.IsBooked(position) && random.Chance(_tuning.DropShare))
        {
            _substitution.Drop(position);
            _substitution.Forget();
        }
        else
        {
            // Passes that are far apart gain nothing by moving together, so further ones come from the same site and time.
            var most = _tuning.MostSubstitutions;
            var count = random.Chance(_tuning.MultipleShare) ? random.Next(2, most + 1) : 1;
            for (; count > 0 && position < _table.All.Length; count--, position += random.Next(1, most))
            {
                _substitution.Force(position, random);
            }
        }
    }
}
