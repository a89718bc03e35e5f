using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact.Solving;

/// <summary>Runs CP-SAT the same way for every model: silent, cancellable, and repeatable where the clock has no say.</summary>
internal static class CpSat
{
    public const string Alone = "num_workers:1 interleave_search:false";
    public const string AloneOnTheRelaxation = $"{Alone} linearization_level:2";

    // The fewest with which CP-SAT runs its bounding, its core search and its neighbourhood searches side by side.
    private const int Workers = 8;

    /// <summary>With no time limit, a model gets this much of CP-SAT's own deterministic time: about a minute.</summary>
    public const double DeterministicSeconds = 60;

    /// <param name="share">The part of the run's budget that this model may take.</param>
    /// <param name="parameters">
    /// More of CP-SAT's parameters, as <c>name:value name:value</c>. They override the usual ones.
    /// </param>
    /// <returns>The solver, to read values and the bound from, and how it ended.</returns>
    public static (CpSolver Solver, CpSolverStatus Status) Solve(
        CpModel model, SolverBrief brief, CancellationToken cancellation, double share = 1, string parameters = "")
    {
        var seconds = cancellation.IsCancellationRequested ? 0 : brief.TimeLimit?.TotalSeconds;
        var budget = seconds is null
            ? $"interleave_search:true max_deterministic_time:{share * DeterministicSeconds}"
            : $"max_time_in_seconds:{Math.Max(0, share * seconds.Value)}";
        var usual = $"num_workers:{Workers} random_seed:{brief.Settings.Seed & int.MaxValue} catch_sigint_signal:false {budget}";

        // The text form refuses a field that is given twice.
        var fields = $"{parameters} {usual}".Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .DistinctBy(field => field.Split(':')[0]);
        var solver = new CpSolver { StringParameters = string.Join(' ', fields) };
        using var stop = cancellation.Register(solver.StopSearch);
        var status = solver.Solve(model);
        return status == CpSolverStatus.ModelInvalid
            ? throw new InvalidOperationException($"The model is invalid: {model.Validate()} {solver.Response?.SolutionInfo}")
            : (solver, status);
    }

    public static bool HasSolution(this CpSolverStatus status) => status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
}
