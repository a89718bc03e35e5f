using Gsc.Grains.Compute;
using Gsc.Scheduling.Prediction;
using Gsc.Scheduling.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Grains.PassCache;

internal sealed class PassSource(ComputePool pool) : IPassSource
{
    public async Task<FoundPasses> FindAsync(ValidScenario scenario, CancellationToken cancellation = default)
    {
        var findings = new FindingList();
        var passes = scenario.GivenPasses ?? await pool.RunAsync(
            new ComputeShare(Priority.Normal), () => PassPrediction.Predict(scenario.Setting, findings, cancellation), cancellation);
        return new FoundPasses(passes, [.. findings.Warnings]);
    }
}
