using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;

namespace Gsc.Grains.PassCache;

/// <summary>Where a valid scenario's passes come from: its own table, or prediction by way of the cluster's cache.</summary>
public interface IPassSource
{
    Task<FoundPasses> FindAsync(ValidScenario scenario, CancellationToken cancellation = default) =>
        FindAsync(scenario, progress: null, cancellation);

    /// <param name="progress">Is told the share that has been predicted, from 0 to 1, as it grows.</param>
    Task<FoundPasses> FindAsync(ValidScenario scenario, IProgress<double>? progress, CancellationToken cancellation);

    /// <summary>The same passes in order of start, a few hours at a time, so that a long horizon is never held at once.</summary>
    /// <param name="warnings">Is complete by the time that the first part comes.</param>
    IAsyncEnumerable<VisiblePass[]> StreamAsync(
        ValidScenario scenario, FindingList warnings, CancellationToken cancellation = default);
}

/// <param name="Warnings">From the prediction, such as a satellite that decays inside the horizon.</param>
public sealed record FoundPasses(PassIndex Passes, IReadOnlyList<Finding> Warnings);
