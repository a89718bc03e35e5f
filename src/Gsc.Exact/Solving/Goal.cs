using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Problems;

namespace Gsc.Exact.Solving;

/// <summary>A score as a model sees it.</summary>
/// <param name="Cost">To be minimised.</param>
/// <param name="BestValue">The score that no plan can beat, given a cost that none can undercut.</param>
internal sealed record Goal(Score Score, LinearExpr Cost, Func<double, double> BestValue)
{
    // Adding zero turns a negative zero into the usual one.
    public ProvenBound BoundFrom(CpSolver solver, string method) =>
        new ProvenBound(Score.Name, BestValue(Math.Round(solver.BestObjectiveBound)) + 0.0, method);
}
