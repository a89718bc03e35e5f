using Gsc.Formats.Results;
using Gsc.Gateway.Limits;
using Gsc.Grains.Campaigns;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Campaigns;

/// <summary>Turns a request into a running campaign, be it new or a replan.</summary>
internal sealed partial class CampaignStarter(ICampaigns campaigns, Admission admission, ILogger<CampaignStarter> logger)
{
    public async Task<Campaign> CreateAsync(CreateCampaignRequest request, string caller, CancellationToken cancellation)
    {
        if (!Enum.IsDefined(request.Priority))
        {
            throw new BadInputException(
                new Place("priority"), $"{request.Priority} is none of PRIORITY_LOW, PRIORITY_NORMAL and PRIORITY_URGENT.");
        }

        var scenario = admission.Admit(request.Scenario);
        var priority = request.Priority == Priority.Unspecified ? Priority.Normal : request.Priority;
        if (request.ValidateOnly)
        {
            var kind = Scenario.Descriptor.FindFieldByNumber((int)request.Scenario.DemandCase).JsonName;
            return new Campaign { DisplayName = request.Scenario.Name, Kind = kind, Priority = priority };
        }

        var terms = new CampaignRequest { RequestId = request.RequestId, Priority = priority };
        var campaign = await campaigns.CreateAsync(scenario, terms, cancellation);
        LogCreated(caller, campaign.Name);
        return campaign;
    }

    public async Task<Campaign> ReplanAsync(ReplanCampaignRequest request, string caller, CancellationToken cancellation)
    {
        var result = await campaigns.GetResultAsync(request.Name, cancellation);
        var inForce = ResultFile.PlanOf(result, request.Plan == 0 ? 1 : request.Plan, new Place("plan"));
        var scenario = request.Scenario ?? (await campaigns.GetScenarioAsync(request.Name, cancellation)).Clone();
        scenario.Baseline = new Baseline { Bookings = { inForce.Bookings }, Now = request.Now, Revision = result.Revision };

        var create = new CreateCampaignRequest
        {
            Scenario = scenario,
            RequestId = request.RequestId,
            ValidateOnly = request.ValidateOnly,
            Priority = request.Priority,
        };
        return await CreateAsync(create, caller, cancellation);
    }

    [LoggerMessage(LogLevel.Information, "{Caller} created {Campaign}")]
    private partial void LogCreated(string caller, string campaign);
}
