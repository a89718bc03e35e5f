using System.Diagnostics;
using Google.OrTools.Sat;
using Gsc.Scheduling.Algorithms;

namespace Gsc.Exact.Solving;

/// <summary>
/// One run's budget, which several models draw on in turn. What one leaves of a time limit goes to the later ones.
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
}
