using Google.OrTools.Sat;

namespace Gsc.Exact.Solving;

/// <summary>Minimises one cost after another. Each stage keeps what the earlier ones reached, and starts from there.</summary>
internal sealed class Stages(CpModel model, Budget budget, string parameters = "")
{
    private bool _hasFailed;

    /// <summary>Holds the last solution; null while there is none.</summary>
    public CpSolver? Solver { get; private set; }

    /// <summary>Whether every stage so far reached its optimum.</summary>
    public bool IsProven { get; private set; } = true;

    /// <returns>A cost that no solution can undercut, or null where this stage or an earlier one found no solution.</returns>
    public long? Minimise(LinearExpr cost, double shareOfRest)
    {
        model.Minimize(cost);
        var (solver, status) = _hasFailed || budget.IsSpent
            ? (null!, CpSolverStatus.Unknown)
            : budget.Solve(model, shareOfRest, parameters);
        IsProven &= status == CpSolverStatus.Optimal;
        _hasFailed = !status.HasSolution();
        if (_hasFailed)
        {
            return null;
        }

        Solver = solver;
        model.Add(cost <= solver.Value(cost));
        var values = solver.Response!.Solution;
        model.Model.SolutionHint = new() { Vars = { Enumerable.Range(0, values.Count) }, Values = { values } };
        return (long)Math.Round(solver.BestObjectiveBound);
    }
}
