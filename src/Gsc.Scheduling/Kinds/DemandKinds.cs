using System.Text.Json;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Scheduling.Kinds.PassSharing;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds;

/// <summary>The one list of the kinds of demand.</summary>
public static class DemandKinds
{
    private static readonly IDemandKind[] All =
        [new TestCampaignKind(), new ContactPlanKind(), new PassSharingKind(), new TaskRequestsKind(), new LinkQuotasKind()];

    /// <summary>As a scenario spells them.</summary>
    public static IEnumerable<string> Names => All.Select(kind => NameOf(kind.Case));

    public static string NameOf(Scenario.DemandOneofCase kind) => JsonNamingPolicy.CamelCase.ConvertName($"{kind}");

    internal static IDemandKind? Of(Scenario scenario) => Array.Find(All, kind => kind.Case == scenario.DemandCase);
}
