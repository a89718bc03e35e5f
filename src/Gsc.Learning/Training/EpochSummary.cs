namespace Gsc.Learning.Training;

/// <summary>How the policy and its baseline did on the trial instances, at the end of an epoch.</summary>
/// <param name="Profit">The policy's mean.</param>
/// <param name="PValue">Of a one-sided paired t-test that the policy is the better.</param>
public sealed record EpochSummary(int Epoch, double Profit, double BaselineProfit, double PValue)
{
    public bool ReplacesBaseline => PValue < LearningTuning.Significance;
}
