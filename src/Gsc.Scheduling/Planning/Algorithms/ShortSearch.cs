using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Algorithms;
using Gsc.Search.Islands;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>The default search on a part of its usual budget, for a solver that needs plans to start from.</summary>
public static class ShortSearch
{
    /// <remarks>Like any run, it finishes a first plan however little time it has, unless it is interrupted.</remarks>
    /// <param name="share">Of the time limit, and of the usual evaluations where the settings give none.</param>
    public static List<Link[]> Run(Network network, SolverBrief brief, double share)
    {
        var (problem, algorithm) = new GeneralMethod(new Nsga3()).Prepare(network, brief.Settings);
        var usual = (long)Math.Ceiling(problem.Defaults.PatienceEvaluations * share);
        var settings = RunSettings.For(problem) with
        {
            Seed = brief.Settings.Seed,
            Evaluations = brief.Settings.HasEvaluations ? brief.Settings.Evaluations : usual,
            TimeLimit = brief.TimeLimit * share is { } limit ? TimeSpan.FromTicks(Math.Max(1, limit.Ticks)) : null,
        };
        return [.. new ThreadRunner(algorithm).Run(problem, settings, brief.Interruption)
            .Front.Select(plan => problem.Decode(plan.Genes))];
    }
}
