using System.Text.Json;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.DataDownlink;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Scheduling.Kinds.PassSharing;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds;

/// <summary>The one list of the kinds of demand.</summary>
public static class DemandKinds
{
    /// <summary>The name for a scenario that has <c>demands</c>.</summary>
    public const string Mixed = "mixed";

    private static readonly IDemandKind[] All =
    [
        new TestCampaignKind(), new ContactPlanKind(), new PassSharingKind(), new TaskRequestsKind(), new LinkQuotasKind(),
        new DataDownlinkKind(),
    ];

    /// <summary>As a scenario spells them.</summary>
    public static IEnumerable<string> Names => All.Select(kind => NameOf(kind.Case));

    public static string NameOf(Scenario.DemandOneofCase kind) => JsonNamingPolicy.CamelCase.ConvertName($"{kind}");

    /// <summary>What a result calls the scenario's kind.</summary>
    public static string NameOf(Scenario scenario) => scenario.Demands.Count > 0 ? Mixed : NameOf(scenario.DemandCase);

    internal static IDemandKind Of(Scenario.DemandOneofCase kind) => All.Single(known => known.Case == kind);
}
