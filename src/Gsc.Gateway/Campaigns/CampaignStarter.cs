using Gsc.Formats.Results;
using Gsc.Gateway.Limits;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Campaigns;

/// <summary>Turns a request into a running campaign, be it new or a replan.</summary>
internal sealed class CampaignStarter(ICampaigns campaigns, Admission admission, LimitOptions limits)
{
    public async Task<Campaign> CreateAsync(CreateCampaignRequest request, CancellationToken cancellation)
    {
        if (!Enum.IsDefined(request.Priority))
        {
            throw new BadInputException(
                new Place("priority"), $"{request.Priority} is none of PRIORITY_LOW, PRIORITY_NORMAL and PRIORITY_URGENT.");
        }

        if (request is { AutoIslands: true, Scenario: { } given })
        {
            var search = given.Search ??= new SearchSettings();
            search.Islands = await FindEarlierIslandsAsync(request.RequestId, cancellation)
                ?? AutoIslands.For(Math.Min(await campaigns.CountThreadsAsync(cancellation), limits.Islands), search);
        }

        var scenario = admission.Admit(request.Scenario);
        var priority = request.Priority == Priority.Unspecified ? Priority.Normal : request.Priority;
        if (request.ValidateOnly)
        {
            var kind = DemandKinds.NameOf(request.Scenario);
            var memory = await campaigns.EstimateAsync(scenario, cancellation);
            return new Campaign { DisplayName = request.Scenario.Name, Kind = kind, Priority = priority, Memory = memory };
        }

        var terms = new CampaignRequest { RequestId = request.RequestId, Priority = priority };
        return await campaigns.CreateAsync(scenario, terms, cancellation);
    }

    public async Task<Campaign> ReplanAsync(ReplanCampaignRequest request, CancellationToken cancellation)
    {
        var result = await campaigns.GetResultAsync(request.Name, cancellation);
        var inForce = ResultFile.PlanOf(result, request.Plan == 0 ? 1 : request.Plan, new Place("plan"));
        var scenario = request.Scenario ?? (await campaigns.GetScenarioAsync(request.Name, cancellation)).Clone();
        scenario.Baseline = Baselines.Of(result, inForce, request.Now);
        ScenarioUpdate.Apply(request, scenario);

        var create = new CreateCampaignRequest
        {
            Scenario = scenario,
            RequestId = request.RequestId,
            ValidateOnly = request.ValidateOnly,
            Priority = request.Priority,
        };
        return await CreateAsync(create, cancellation);
    }

    /// <summary>A retry must give the same scenario, though silos may have come or gone since the first try.</summary>
    private async Task<int?> FindEarlierIslandsAsync(string requestId, CancellationToken cancellation)
    {
        try
        {
            var earlier = requestId == "" ? null : await campaigns.GetScenarioAsync(CampaignNames.For(requestId), cancellation);
            return earlier?.Search is { HasIslands: true } search ? search.Islands : null;
        }
        catch (NotFoundException)
        {
            return null;
        }
    }
}
