using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;

namespace Gsc.Exact.Timelines;

/// <summary>A kind's rules and scores on a timeline.</summary>
internal interface IKindModel
{
    TimelineModel Timeline { get; }

    /// <summary>Null for a score that is the same in every plan.</summary>
    Goal? GoalOf(Score score);
}

/// <summary>Gathers the plans and bounds of a run of <c>exact</c>, which solves several models on one budget.</summary>
internal sealed class StagedSolver(SolverBrief brief, CancellationToken cancellation)
{
    // A short search gives CP-SAT a start, and the user a plan should CP-SAT find none.
    private const double WarmUpShare = 0.25;

    // The objective that leads is the one whose bound is reported, so it gets more time than those that break its ties.
    private const int LeaderWeight = 4;

    private readonly Budget _budget = new(brief, cancellation);
    private readonly List<Link[]> _plans = [];
    private readonly List<ProvenBound> _bounds = [];
    private PlacedLink[] _start = [];
    private double _shareLeft = 1;

    /// <summary>Whether a model that holds every plan had no solution.</summary>
    public bool IsImpossible { get; private set; }

    /// <summary>Where no link can move, the linear relaxation is all but exact, and other searches only take its time.</summary>
    public bool IsPacking { get; init; }

    public SolverAnswer Answer => new(_plans) { Bounds = _bounds };

    /// <returns>Whether the search's plan meets the cheap bounds, so that nothing is left to prove.</returns>
    public bool WarmUp(Network network, OpeningTable table)
    {
        var problem = new TimelineProblem(network);
        var settings = RunSettings.For(problem) with
        {
            Seed = brief.Settings.Seed,
            Evaluations = (long)(problem.Defaults.PatienceEvaluations * WarmUpShare),
            TimeLimit = brief.TimeLimit > TimeSpan.Zero ? brief.TimeLimit * WarmUpShare : null,
        };
        var run = new ThreadRunner(new Nsga3()).Run(problem, settings, cancellation);
        _plans.AddRange(run.Front.Select(plan => problem.Decode(plan.Genes)));
        _start = _plans.Count == 0 ? [] : table.PlacementsOf(_plans[0]);
        return run.Stopped == StopCause.Complete;
    }

    /// <summary>Finds each objective's best plan, with ties broken by the other objectives and then by one more score.</summary>
    /// <param name="holdsEveryPlan">Whether the openings forbid no more than the rules do.</param>
    public void FindPlans(Func<IKindModel> build, Score? tieBreak, bool holdsEveryPlan, double share)
    {
        foreach (var leader in brief.Objectives.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            var model = build();
            model.Timeline.Hint(_start);
            var scores = brief.Objectives.Prepend(leader).Append(tieBreak ?? leader).Distinct();
            List<Goal> goals = [.. scores.Select(model.GoalOf).OfType<Goal>()];
            if (model.Timeline.Table.OldPlan.Homes.Length > 0)
            {
                goals.Insert(0, ChangeGoal.Of(model.Timeline));
            }

            var stageShare = share / brief.Objectives.Count / (goals.Count + LeaderWeight - 1);
            SolveInTurn(model.Timeline, goals, leader, holdsEveryPlan && model.Timeline.IsComplete, stageShare);
        }
    }

    /// <summary>Bounds a score with a model that holds every plan, and others that are none.</summary>
    public void FindBound(CpModel model, Goal goal, string method, double share)
    {
        model.Minimize(goal.Cost);
        var (solver, status) = Solve(model, share);
        IsImpossible |= status == CpSolverStatus.Infeasible;
        AddBound(goal, solver, status, method);
    }

    private void SolveInTurn(TimelineModel timeline, List<Goal> goals, Score leader, bool holdsEveryPlan, double stageShare)
    {
        var model = timeline.Model;
        foreach (var (stage, goal) in goals.Index())
        {
            model.Minimize(goal.Cost);
            var needsProof = stage == 0 || brief.Objectives.Contains(goal.Score);
            var (solver, status) = Solve(model, goal.Score == leader ? LeaderWeight * stageShare : stageShare, needsProof);
            if (holdsEveryPlan && (stage == 0 || goal.Score == leader))
            {
                IsImpossible |= stage == 0 && status == CpSolverStatus.Infeasible;
                AddBound(goal, solver, status, stage == 0 ? "CP-SAT" : "CP-SAT, among plans that disturb the old one no more");
            }

            if (!status.HasSolution())
            {
                return;
            }

            // Of plans that tie in their objectives the first is shown, and a later stage's is the better one.
            _plans.Insert(0, timeline.Table.LinksOf(timeline.Read(solver)));
            model.Add(goal.Cost <= solver.Value(goal.Cost));
            var values = solver.Response!.Solution;
            model.Model.SolutionHint =
                new PartialVariableAssignment { Vars = { Enumerable.Range(0, values.Count) }, Values = { values } };
        }
    }

    private void AddBound(Goal goal, CpSolver solver, CpSolverStatus status, string method)
    {
        if (status.HasSolution())
        {
            _bounds.Add(goal.BoundFrom(solver, method));
        }
    }

    /// <param name="share">Of the whole budget.</param>
    private (CpSolver, CpSolverStatus) Solve(CpModel model, double share, bool needsProof = true)
    {
        var shareOfRest = Math.Min(1, share / _shareLeft);
        _shareLeft = Math.Max(double.Epsilon, _shareLeft - share);
        return IsPacking ? _budget.Solve(model, shareOfRest, CpSat.AloneOnTheRelaxation)
            : needsProof ? _budget.Prove(model, shareOfRest)
            : _budget.Glance(model, shareOfRest);
    }
}
