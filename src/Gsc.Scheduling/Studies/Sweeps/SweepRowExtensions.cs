using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

public static class SweepRowExtensions
{
    extension(SweepRow row)
    {
        /// <summary>Whether its campaign left a result: plans, or the reasons why there are none.</summary>
        public bool HasResult => row.Status is RowStatus.Done or RowStatus.Infeasible;

        /// <summary>Whether it has ended without a plan.</summary>
        public bool HasNoPlan => row.Status is RowStatus.Infeasible or RowStatus.Failed;
    }
}
