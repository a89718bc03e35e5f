using System.Diagnostics;
using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact.Solving;

/// <summary>One run's budget, which several models draw on in turn. What one leaves goes to the later ones.</summary>
internal sealed class Budget(SolverBrief brief, CancellationToken cancellation)
{
    private readonly long _began = Stopwatch.GetTimestamp();
    private double _deterministicSeconds;

    public bool IsSpent => ShareLeft <= 0;

    /// <summary>From 1 down to 0.</summary>
    public double ShareLeft => cancellation.IsCancellationRequested ? 0 : Math.Max(0, brief.TimeLimit is { } limit
        ? 1 - (Stopwatch.GetElapsedTime(_began) / limit)
        : 1 - (_deterministicSeconds / ExactTuning.DeterministicSeconds));

    /// <param name="share">The part of the whole budget that this model may take.</param>
    public CpSolverResponse Solve(CpModel model, double share, string parameters = "")
    {
        var response = CpSat.Solve(model, brief, Math.Clamp(share, 0, ShareLeft), parameters, cancellation);
        _deterministicSeconds += Math.Max(ExactTuning.LeastSeconds, response.DeterministicTime);
        return response;
    }
}
