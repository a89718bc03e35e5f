using Google.OrTools.Sat;
using Gsc.Exact.Modelling;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Exact.Solving;

/// <summary>
/// Finds the best plan for each aim by settling one score after another: violations, changes, the aim, the other objectives,
/// and last what breaks ties. Each stage keeps what the earlier ones reached.
/// </summary>
/// <param name="starts">Plans to start from, if there are any.</param>
internal sealed class StagedSolver(Network network, OpeningTable table, Budget budget, List<Link[]> starts)
{
    // A ratio's first guess needs no more parts of one.
    private const int GuessParts = 1000;

    private readonly Progress _progress = new(network);
    private readonly List<Stage> _levels = Stage.LevelsOf(network);
    private readonly HashSet<Stage> _settledLevels = [];

    // The last solution, whose every variable can be a hint.
    private (CheckedPlan Plan, long[] Values)? _solution;
    private bool _isImpossible;

    public SolverAnswer Solve(IReadOnlyList<Score> aims)
    {
        starts.ForEach(links => _progress.Add(links));
        List<List<Stage>> orders = [.. aims.Select(aim =>
            _levels.Concat(network.Goals.Objectives.Prepend(aim).Distinct().Select(score => new Stage(score))).ToList())];
        BoundLoosely(aims);
        foreach (var (position, stages) in orders.Index().TakeWhile(_ => !_isImpossible))
        {
            SolveInTurn(stages, reserve: budget.ShareLeft * (1 - (1.0 / (orders.Count - position))));
        }

        return new SolverAnswer([.. orders.Select(_progress.Best).OfType<CheckedPlan>().Distinct().Select(plan => plan.Links)])
        {
            Bounds = _progress.Bounds,
            Infeasibility = _isImpossible ? new ConflictFinder(network, table, budget).Explain() : null,
        };
    }

    /// <summary>A demand can do no better among others than alone, so the bound of its own loose program holds.</summary>
    private void BoundLoosely(IReadOnlyList<Score> aims)
    {
        foreach (var (demand, model) in table.Models.Index())
        {
            var open = aims.Where(aim => !aim.IsNetworkWide && aim.Demand == demand && !IsSettled([new Stage(aim)], 0)).ToList();
            if (open.Count > 0 && model.Loosen() is { } loose && open.Find(aim => aim.Unqualified == loose.Score) is { } score)
            {
                var (hints, share) = (new Dictionary<int, long>(), ExactTuning.LooseShare * budget.ShareLeft);
                var minimum = Minimum.Find(loose.Program, loose.Formula.Cost, hints, budget, share, needsProof: true);
                var value = loose.Formula.ScoreAt(minimum.Bound);
                _progress.Bounds.Add(new ProvenBound(score.Name, value, $"CP-SAT, {loose.Method}"));
            }
        }
    }

    /// <param name="reserve">The share of the budget to leave for later aims.</param>
    private void SolveInTurn(List<Stage> stages, double reserve)
    {
        NetworkModel? model = null;
        _solution = null;
        for (var i = 0; i < stages.Count; i++)
        {
            if (IsSettled(stages, i))
            {
                Note(stages, i, value: 0, "no plan has less", when: stages[i].ValueIn(_progress.Best(stages)!) == 0);
            }
            else if (!budget.IsSpent)
            {
                model ??= new NetworkModel(network, table);
                Keep(model, stages, i);
                var share = i < _levels.Count ? ExactTuning.LevelShare
                    : i < stages.Count - 1 ? ExactTuning.AimShare
                    : ExactTuning.LastShare;
                Improve(model, stages, i, budget.ShareLeft - (share * (budget.ShareLeft - reserve)));
                _settledLevels.UnionWith(stages.Take(i + 1).Intersect(_levels));
            }

            if (_progress.Best(stages) is not { IsFeasible: true })
            {
                return;
            }
        }

        if (model is not null && !budget.IsSpent)
        {
            Keep(model, stages, stages.Count);
            BreakTies(model, stages, reserve);
        }
    }

    private bool IsSettled(List<Stage> stages, int position) => _progress.Best(stages) is { IsFeasible: true } best
        && (_settledLevels.Contains(stages[position]) || _progress.CannotBeBeaten(best, stages[position]));

    /// <summary>Holds the program to the best plan's scores in the first so many stages.</summary>
    private void Keep(NetworkModel model, List<Stage> stages, int count) => stages[..count].ForEach(stage =>
        model.Program.Require(stage.FormulaIn(model).Within(stage.AsGoodAs(_progress.Best(stages)!))));

    /// <summary>
    /// Minimises a stage's formula, and again while a solution shows the program to lack a rule. A ratio is minimised by
    /// Dinkelbach's method: no ratio is less than n / d once d x cost - n x divisor cannot be negative.
    /// </summary>
    private void Improve(NetworkModel model, List<Stage> stages, int position, double reserve)
    {
        var (stage, formula) = (stages[position], stages[position].FormulaIn(model));
        var (numerator, denominator) = formula.Divisor is not null && _progress.Best(stages) is { IsFeasible: true } best
            ? ((long)(GuessParts * formula.FirstCostBeyond(stage.AsGoodAs(best))), (long)GuessParts)
            : (0, 1);
        var settled = string.Join(" or ", _levels.Take(position).Select(level => level.Score.Unqualified.Name));
        var method = settled == "" ? "CP-SAT" : $"CP-SAT, among plans with no more {settled}";
        while (true)
        {
            var cost = (denominator * formula.Cost) - (numerator * (formula.Divisor ?? 0));
            var minimum = Minimise(model, stages, cost, reserve, needsProof: true);
            if (minimum.Status == CpSolverStatus.Infeasible)
            {
                _isImpossible = position == 0 && model.Plan.HoldsEveryPlan;
                return;
            }

            var least = formula.Divisor is null ? minimum.Bound : (double)numerator / denominator;
            var holds = model.Plan.HoldsEveryPlan && (formula.Divisor is null || minimum.Bound >= 0);
            Note(stages, position, formula.ScoreAt(least), method, when: holds);
            if (!minimum.IsProven || !(model.Refine(minimum.Values) | (formula.Divisor is not null && minimum.Bound != 0)))
            {
                return;
            }

            if (formula.Divisor is { } divisor)
            {
                (numerator, denominator) = (formula.Cost.ValueIn(minimum.Values), divisor.ValueIn(minimum.Values));
            }
        }
    }

    private void BreakTies(NetworkModel model, List<Stage> stages, double reserve)
    {
        foreach (var cost in model.TieBreaks().Where(cost => cost.Terms.Count > 0))
        {
            Minimum minimum;
            do
            {
                minimum = Minimise(model, stages, cost, reserve, needsProof: false);
            }
            while (minimum.IsProven && model.Refine(minimum.Values));

            if (!minimum.IsProven)
            {
                return;
            }

            model.Program.Require(cost <= minimum.Bound);
        }
    }

    private Minimum Minimise(NetworkModel model, List<Stage> stages, Sum cost, double reserve, bool needsProof)
    {
        var best = _progress.Best(stages);
        var hints = best is null ? []
            : best == _solution?.Plan ? _solution.Value.Values.Index().ToDictionary()
            : model.ValuesOf(best.Links);
        var minimum = Minimum.Find(model.Program, cost, hints, budget, budget.ShareLeft - reserve, needsProof);
        if (minimum.Status != CpSolverStatus.Infeasible)
        {
            var plan = _progress.Add(model.Read(minimum.Values));
            _solution = minimum.Status == CpSolverStatus.Unknown ? null : (plan, minimum.Values);
        }

        return minimum;
    }

    /// <summary>A bound past the aim's would hold only among the plans that are best by the aim, and is not reported.</summary>
    private void Note(List<Stage> stages, int position, double value, string method, bool when)
    {
        if (when && position <= _levels.Count && stages[position].Scores is [var score])
        {
            // Adding zero turns a negative zero into the usual one.
            _progress.Bounds.Add(new ProvenBound(score.Name, value + 0.0, method));
        }
    }
}
