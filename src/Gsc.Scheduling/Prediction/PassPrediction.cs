using Gsc.Scheduling.Ground;
using Gsc.Scheduling.Passes;
using Gsc.Scheduling.Time;
using Gsc.Scheduling.Validation;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Prediction;

public static class PassPrediction
{
    /// <summary>The passes of every satellite that has an orbit, over every site, computed in this process.</summary>
    public static PassIndex Predict(Setting setting, FindingList warnings, CancellationToken cancellation = default) =>
        throw new NotImplementedException();

    public static Bearing? BearingOf(Orbit orbit, GroundSite site, Horizon horizon, int time) => throw new NotImplementedException();
}
