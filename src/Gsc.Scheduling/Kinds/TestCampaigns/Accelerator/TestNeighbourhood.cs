using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>One plan with its moves and its energy. It never holds a clash: a job that finds no room is left unbooked.</summary>
internal sealed class TestNeighbourhood : INeighbourhood
{
    private readonly TestCampaignProblem _problem;
    private readonly Timetable _timetable;
    private readonly TimetableScorer _scorer;
    private readonly TimetableMoves _moves;
    private readonly TimeWindow[] _paid;
    private Totals _kept;
    private Totals _totals;

    public TestNeighbourhood(TestCampaignProblem problem)
    {
        var model = problem.Demand.Model;
        (_problem, _timetable, _paid) = (problem, new Timetable(model), new TimeWindow[model.Antennas.Length]);
        (_scorer, _moves) = (new TimetableScorer(problem.Demand, _timetable), new TimetableMoves(model, _timetable));
        Weights = new TestWeights(problem.Demand, problem.Measures);
    }

    public TestWeights Weights { get; }

    public ref readonly Totals Totals => ref _totals;

    public Energy Energy => Weights.EnergyOf(_totals);

    public int MoveSubject => _moves.Subject;

    /// <inheritdoc cref="EjectionChain.AssignmentsWeighed"/>
    public long AssignmentsWeighed => _moves.AssignmentsWeighed;

    public void Aim(ReadOnlySpan<double> direction) => Weights.Toward(direction);

    public void Construct(Rng random)
    {
        new TimetableBuilder(_problem.Demand.Model, _timetable).Build(random);
        Settle();
    }

    public void Load(ReadOnlySpan<int> genes)
    {
        _timetable.Load(genes);
        Settle();
    }

    public void Move(Rng random)
    {
        _moves.Move(_kept.Span, _paid, Weights.Thrift, random);
        ScoreMove();
    }

    /// <inheritdoc cref="TimetableMoves.Leap"/>
    public void Leap(Rng random)
    {
        _moves.Leap(random);
        ScoreMove();
    }

    public void Keep()
    {
        if (_timetable.HasChanges)
        {
            _timetable.Commit();
            Remember();
        }
    }

    public void Undo()
    {
        _timetable.RollBack();
        _totals = _kept;
    }

    public void WriteGenes(Span<int> genes) => _timetable.WriteGenes(genes);

    public void WriteObjectives(Span<double> objectives)
    {
        for (var i = 0; i < objectives.Length; i++)
        {
            // Sums in another order differ in their last bits, which must not make two points of one.
            objectives[i] = Math.Round(_problem.Objectives[i].Minimised(_scorer.ValueOf(_problem.Measures[i], _totals)), 9);
        }
    }

    public Individual Snapshot()
    {
        var (genes, objectives) = (new int[_problem.GeneCount], new double[_problem.ObjectiveCount]);
        WriteGenes(genes);
        WriteObjectives(objectives);
        return new Individual(genes, objectives, new ScoreLevels(Broken: _totals.Missing, Changes: _totals.Changed));
    }

    private void ScoreMove()
    {
        // A chain that failed leaves nothing worth scoring.
        if (_timetable.Missing > _kept.Missing)
        {
            _timetable.RollBack();
        }
        else if (_timetable.HasChanges)
        {
            _totals = _scorer.Score();
        }
    }

    private void Settle()
    {
        _totals = _scorer.Score();
        Remember();
    }

    private void Remember()
    {
        _kept = _totals;
        for (var antenna = 0; antenna < _paid.Length; antenna++)
        {
            _paid[antenna] = _scorer.PaidOn(antenna);
        }
    }
}
