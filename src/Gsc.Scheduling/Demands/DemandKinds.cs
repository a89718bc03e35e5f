using System.Text.Json;
using Gsc.Scheduling.ContactPlans;
using Gsc.Scheduling.LinkQuotas;
using Gsc.Scheduling.PassSharing;
using Gsc.Scheduling.TaskRequests;
using Gsc.Scheduling.TestCampaigns;
using Gsc.V1;

namespace Gsc.Scheduling.Demands;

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
