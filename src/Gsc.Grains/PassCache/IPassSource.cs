using Gsc.Scheduling.Passes;
using Gsc.Scheduling.Validation;
using Gsc.Text.Findings;

namespace Gsc.Grains.PassCache;

/// <summary>Where a valid scenario's passes come from.</summary>
public interface IPassSource
{
    Task<FoundPasses> FindAsync(ValidScenario scenario, CancellationToken cancellation = default);
}

/// <param name="Warnings">From the prediction, such as a satellite that decays inside the horizon.</param>
public sealed record FoundPasses(PassIndex Passes, IReadOnlyList<Finding> Warnings);
