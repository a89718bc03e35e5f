using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Formulations;

namespace Gsc.Exact.Solving;

/// <summary>How far minimising a cost has come.</summary>
/// <param name="Status">Optimal, Feasible and Infeasible speak of the whole program. Unknown leaves some part unsolved.</param>
/// <param name="Values">By variable. Those of an unsolved part are the hints, which need not be a solution.</param>
/// <param name="Bound">No solution costs less.</param>
internal sealed record Minimum(CpSolverStatus Status, long[] Values, long Bound)
{
    public bool IsProven => Status == CpSolverStatus.Optimal;

    /// <summary>
    /// Solves part after part. The small ones come first, and leave what they do not need of their time to the large.
    /// </summary>
    /// <param name="share">The part of the whole budget that it may take.</param>
    /// <param name="needsProof">Whether it is worth more than a glance.</param>
    public static Minimum Find(
        IntegerProgram program, Sum cost, IReadOnlyDictionary<int, long> hints, Budget budget, double share, bool needsProof)
    {
        long[] values = [.. program.Variables.Select(variable => hints.GetValueOrDefault(variable.Index, variable.Least))];
        var (overall, bound, variablesLeft) = (CpSolverStatus.Optimal, cost.Constant, (double)values.Length);
        var reserve = budget.ShareLeft - share;
        foreach (var part in Part.AllOf(program, cost))
        {
            var ownShare = (budget.ShareLeft - reserve) * part.Variables.Count / variablesLeft;
            variablesLeft -= part.Variables.Count;
            var response = ownShare > 0 ? Solve(part, new Translation(part, hints).Model, budget, ownShare, needsProof) : new();
            if (response.Status == CpSolverStatus.Infeasible)
            {
                return new Minimum(response.Status, values, bound);
            }

            foreach (var (variable, value) in part.Variables.Zip(response.Solution))
            {
                values[variable.Index] = value;
            }

            var own = Sum.Of(part.Cost.Select(term => term.Factor * (Sum)term.Variable));
            (overall, bound) = response.Status switch
            {
                CpSolverStatus.Optimal => (overall, bound + own.ValueIn(values)),
                CpSolverStatus.Feasible => (
                    overall == CpSolverStatus.Optimal ? response.Status : overall,
                    bound + (long)Math.Round(response.BestObjectiveBound)),
                _ => (CpSolverStatus.Unknown, bound + own.Least),
            };
        }

        return new Minimum(overall, values, bound);
    }

    /// <summary>A glance by one worker proves a small model before several would have got going.</summary>
    private static CpSolverResponse Solve(Part part, CpModel model, Budget budget, double share, bool needsProof)
    {
        if (needsProof && part.IsPacking)
        {
            return budget.Solve(model, share, CpSat.AloneOnTheRelaxation);
        }

        var reserve = budget.ShareLeft - share;
        var glance = budget.Solve(model, needsProof ? ExactTuning.GlanceShare * share : share, CpSat.Glance);
        return needsProof && glance.Status is CpSolverStatus.Feasible or CpSolverStatus.Unknown
            && budget.Solve(model, budget.ShareLeft - reserve) is { Status: not CpSolverStatus.Unknown } full
            ? full
            : glance;
    }
}
