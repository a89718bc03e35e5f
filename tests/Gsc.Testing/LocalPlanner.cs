using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Testing;

/// <summary>Plans on bare threads, with no grains. It finds what a cluster finds, so it serves to check one.</summary>
public static class LocalPlanner
{
    public static Result Plan(ValidScenario scenario, CancellationToken cancellation = default)
    {
        var warnings = new FindingList();
        var job =
            new PlanningJob(scenario, scenario.GivenPasses ?? PassPrediction.Predict(scenario.Setting, warnings, cancellation));
        var run = job.Obstacle is null ? new ThreadRunner(job.Algorithm).Resume(job.Start(), cancellation) : null;
        return job.Conclude(run, cancellation.IsCancellationRequested, warnings.All);
    }
}
