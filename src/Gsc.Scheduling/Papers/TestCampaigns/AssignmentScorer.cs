using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>Scores plans of assignments, on one thread.</summary>
internal sealed class AssignmentScorer
{
    private readonly PublishedTestProblem _problem;
    private readonly Timetable _timetable;
    private readonly TimetableScorer _scorer;
    private readonly Measure[] _measures;
    private readonly Assignment[] _plan;

    public AssignmentScorer(PublishedTestProblem problem)
    {
        (_problem, _timetable) = (problem, new Timetable(problem.Demand.Model));
        _scorer = new TimetableScorer(problem.Demand, _timetable);
        _measures = [.. problem.Objectives.Select(TestScores.MeasureOf)];
        _plan = new Assignment[problem.Assignments.JobCount];
    }

    /// <summary>The assignments of some choices. They are overwritten by the next call.</summary>
    public ReadOnlySpan<Assignment> Spell(int[] choices)
    {
        for (var job = 0; job < choices.Length; job++)
        {
            _plan[job] = _problem.Assignments.AssignmentOf(job, choices[job]);
        }

        return _plan;
    }

    /// <summary>
    /// With the niched penalty: a plan with conflicts is worse than every plan without, and among its like only their
    /// number counts. The paper adds the number to the worst feasible scores, which gives this same order.
    /// </summary>
    public Individual Score(int[] choices, SearchContext context)
    {
        context.Spend();
        var objectives = new double[_measures.Length];
        if (_problem.Assignments.CountConflicts(Spell(choices)) is > 0 and var conflicts)
        {
            return new Individual(choices, objectives, new ScoreLevels(Broken: conflicts));
        }

        var totals = Total();
        for (var i = 0; i < objectives.Length; i++)
        {
            objectives[i] = _problem.Objectives[i].Minimised(_scorer.ValueOf(_measures[i], totals));
        }

        return new Individual(choices, objectives, new ScoreLevels(Changes: totals.Changed));
    }

    /// <summary>The mean of the paper's three fitnesses, for a whole or a partial plan with no conflict.</summary>
    public double MeanFitness(int[] choices)
    {
        Spell(choices);
        var totals = Total();
        return (ValueOf(Measure.FitUse) + ValueOf(Measure.FitFrag) + ValueOf(Measure.FitCost)) / 3;

        double ValueOf(Measure measure) => _scorer.ValueOf(measure, totals);
    }

    private Totals Total()
    {
        for (var job = 0; job < _plan.Length; job++)
        {
            if (_timetable[job] != _plan[job])
            {
                _timetable.Put(job, _plan[job]);
            }
        }

        _timetable.Commit();
        return _scorer.Score();
    }
}
