using System.Diagnostics;
using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact.Solving;

/// <summary>
/// One run's budget, which several models draw on in turn. What one leaves goes to the later ones.
/// </summary>
internal sealed class Budget(SolverBrief brief, CancellationToken cancellation)
{
    private readonly long _began = Stopwatch.GetTimestamp();
    private double _deterministicSeconds;

    public bool IsSpent => cancellation.IsCancellationRequested || ShareLeft <= 0;

    private double ShareLeft => brief.TimeLimit is { } limit
        ? 1 - (Stopwatch.GetElapsedTime(_began) / limit)
        : 1 - (_deterministicSeconds / CpSat.DeterministicSeconds);

    /// <param name="shareOfRest">The part of what is left that this model may take.</param>
    public (CpSolver Solver, CpSolverStatus Status) Solve(CpModel model, double shareOfRest, string parameters = "")
    {
        // Even a model that is solved at once counts for something, so that a loop of them ends.
        const double LeastSeconds = 0.02;
        var (solver, status) = CpSat.Solve(model, brief, cancellation, shareOfRest * Math.Max(0, ShareLeft), parameters);
        _deterministicSeconds += Math.Max(LeastSeconds, solver.Response!.DeterministicTime);
        return (solver, status);
    }

    /// <summary>A brief look by one worker, which proves a small model before several would have got going.</summary>
    public (CpSolver Solver, CpSolverStatus Status) Glance(CpModel model, double shareOfRest) =>
        Solve(model, shareOfRest / 4, $"{CpSat.Alone} max_deterministic_time:0.2");

    /// <summary>A glance, and all workers where that settles nothing.</summary>
    public (CpSolver Solver, CpSolverStatus Status) Prove(CpModel model, double shareOfRest)
    {
        var glance = Glance(model, shareOfRest);
        if (glance.Status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible)
        {
            return glance;
        }

        var full = Solve(model, shareOfRest);
        return full.Status == CpSolverStatus.Unknown ? glance : full;
    }
}
