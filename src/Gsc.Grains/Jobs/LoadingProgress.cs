using Gsc.V1;

namespace Gsc.Grains.Jobs;

/// <summary>How far the loading of a problem has come. Any thread may tell it, and any may ask.</summary>
internal sealed class LoadingProgress : IProgress<double>
{
    private volatile Preparation _reached = new() { Stage = PreparationStage.Passes };

    public Preparation Reached => _reached;

    /// <param name="value">The share of the passes that are predicted.</param>
    public void Report(double value) => _reached = new() { Stage = PreparationStage.Passes, ShareDone = Math.Round(value, 2) };

    public void BeginProblem() => _reached = new() { Stage = PreparationStage.Problem };
}
