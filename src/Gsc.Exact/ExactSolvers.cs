using Gsc.Exact.ContactPlans;
using Gsc.Exact.LinkQuotas;
using Gsc.Exact.PassSharing;
using Gsc.Exact.TaskRequests;
using Gsc.Exact.TestCampaigns;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact;

/// <summary>The exact model of each kind of demand. OR-Tools is loaded only once one of them solves.</summary>
public static class ExactSolvers
{
    internal const string Algorithm = "exact";

    public static IReadOnlyList<ISolver> All { get; } =
    [
        new TestCampaignSolver(),
        new ContactPlanSolver(),
        new PassSharingSolver(),
        new TaskRequestsSolver(),
        new LinkQuotasSolver(),
    ];
}
