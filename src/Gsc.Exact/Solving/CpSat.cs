using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact.Solving;

/// <summary>Runs CP-SAT the same way for every model: silent, cancellable, and repeatable where the clock has no say.</summary>
internal static class CpSat
{
    public const string AloneOnTheRelaxation = $"{Alone} linearization_level:2 add_lp_constraints_lazily:false";
    public const string Glance = $"{Alone} max_deterministic_time:0.2";

    private const string Alone = "num_workers:1 interleave_search:false";

    /// <param name="share">The part of the run's budget that this model may take.</param>
    /// <param name="parameters">More of CP-SAT's, as <c>name:value name:value</c>. They override the usual ones.</param>
    public static CpSolverResponse Solve(
        CpModel model, SolverBrief brief, double share, string parameters, CancellationToken cancellation)
    {
        var budget = brief.TimeLimit is { } limit
            ? $"max_time_in_seconds:{share * Math.Max(0, limit.TotalSeconds)}"
            : $"interleave_search:true max_deterministic_time:{share * ExactTuning.DeterministicSeconds}";
        var seed = brief.Settings.Seed & int.MaxValue;
        var usual = $"num_workers:{ExactTuning.Workers} random_seed:{seed} catch_sigint_signal:false {budget}";

        // The text form refuses a field that is given twice.
        var fields = $"{parameters} {usual}".Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .DistinctBy(field => field.Split(':')[0]);
        using var solver = new CpSolver { StringParameters = string.Join(' ', fields) };
        using var stop = cancellation.Register(solver.StopSearch);
        return solver.Solve(model) == CpSolverStatus.ModelInvalid
            ? throw new InvalidOperationException($"The model is invalid: {model.Validate()} {solver.Response?.SolutionInfo}")
            : solver.Response!;
    }
}
