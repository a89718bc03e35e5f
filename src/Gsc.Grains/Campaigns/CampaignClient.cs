using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Jobs;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Commands go to the grains. Scenarios, passes and results go straight to and from the store, in no message.</summary>
internal sealed class CampaignClient(ClusterLink cluster, IStore store, ScenarioHandover handover) : ICampaigns
{
    public async Task<Campaign> CreateAsync(
        ValidScenario scenario, CampaignRequest request, CancellationToken cancellation = default)
    {
        var bytes = scenario.Message.ToByteArray();
        var campaign = Draft(scenario.Message, Convert.ToHexStringLower(SHA256.HashData(bytes)), request);
        var record = new StoredRecord(store, campaign.Name);
        if (await record.ReadAsync(CampaignFields.Campaign) is null)
        {
            // The catalogue hears first, so that whatever is stored gets resumed. It forgets an entry that no record follows.
            await cluster.SendAsync(grains => grains.GetCatalogue().AdmitAsync(campaign), cancellation);
            handover.Offer(campaign.ScenarioDigest, scenario);

            // Only a twin of this request can have been quicker, and its record is as good.
            await record.TryWriteAsync(
                new(CampaignFields.Campaign, campaign.ToByteArray()),
                new(CampaignFields.Scenario, bytes),
                new(CampaignFields.Trace, Encoding.ASCII.GetBytes(Activity.Current?.Id ?? "")));
        }

        var stored = await GetAsync(campaign.Name, cancellation);
        return stored.ScenarioDigest == campaign.ScenarioDigest
            ? stored
            : throw new RequestIdReusedException($"This request id made {stored.Name} from another scenario. Use a fresh one.");
    }

    public Task<Campaign> GetAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(name, grain => grain.GetAsync(), cancellation);

    public Task<CampaignPage> ListAsync(CampaignQuery query, CancellationToken cancellation = default)
    {
        RequestChecks.Check(query);
        return cluster.CallAsync(grains => grains.GetCatalogue().ListAsync(query), cancellation);
    }

    public async IAsyncEnumerable<Campaign> WatchAsync(
        string name, long afterSequence = 0, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        Campaign campaign;
        do
        {
            campaign = await CallAsync(name, grain => grain.AwaitChangeAsync(afterSequence), cancellation);
            if (campaign.Sequence > afterSequence || campaign.HasEnded)
            {
                afterSequence = campaign.Sequence;
                yield return campaign;
            }
        }
        while (!campaign.HasEnded);
    }

    public Task<Campaign> CancelAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(name, grain => grain.CancelAsync(), cancellation);

    public Task<Campaign> ExtendAsync(string name, BudgetExtension extension, CancellationToken cancellation = default)
    {
        RequestChecks.Check(extension);
        var once = extension.RequestId == "" ? new BudgetExtension(extension) { RequestId = $"{Guid.NewGuid()}" } : extension;
        return CallAsync(name, grain => grain.ExtendAsync(once), cancellation);
    }

    public Task DeleteAsync(string name, CancellationToken cancellation = default) =>
        cluster.SendAsync(grains => grains.GetCatalogue().DeleteAsync(CampaignNames.Parse(name)), cancellation);

    public async Task<Result> GetResultAsync(string name, CancellationToken cancellation = default)
    {
        while (!await CallAsync(name, grain => grain.TryRefreshResultAsync(), cancellation))
        {
        }

        return Result.Parser.ParseFrom(await ReadAsync(name, CampaignFields.Result, cancellation));
    }

    public async Task<Scenario> GetScenarioAsync(string name, CancellationToken cancellation = default) =>
        Scenario.Parser.ParseFrom(await ReadAsync(name, CampaignFields.Scenario, cancellation));

    public async Task<PassIndex> GetPassesAsync(string name, CancellationToken cancellation = default) =>
        PassIndex.FromBytes(await ReadAsync(name, CampaignFields.Passes, cancellation));

    private static Campaign Draft(Scenario scenario, string digest, CampaignRequest request)
    {
        RequestChecks.Check(request);
        var now = DateTime.UtcNow.ToTimestamp();
        return new Campaign
        {
            Name = CampaignNames.For(request.RequestId),
            DisplayName = scenario.Name,
            Kind = DemandKinds.NameOf(scenario.DemandCase),
            State = CampaignState.Queued,
            Priority = request.Priority == Priority.Unspecified ? Priority.Normal : request.Priority,
            Parent = request.Parent,
            ScenarioDigest = digest,
            Sequence = 1,
            CreateTime = now,
            UpdateTime = now,
        };
    }

    private Task<T> CallAsync<T>(string name, Func<ICampaignGrain, Task<T>> call, CancellationToken cancellation) =>
        cluster.CallAsync(grains => call(grains.GetGrain<ICampaignGrain>(CampaignNames.Parse(name))), cancellation);

    private async Task<byte[]> ReadAsync(string name, string field, CancellationToken cancellation) =>
        await new StoredRecord(store, CampaignNames.Parse(name)).ReadAsync(field).WaitAsync(cancellation)
        ?? throw new WrongStateException(await GetAsync(name, cancellation) switch
        {
            { State: CampaignState.Failed } failed => $"{failed.Name} has failed, and has no {field}. {failed.Error.Message}",
            { State: CampaignState.Cancelled } early => $"{early.Name} was cancelled before it began, and has no {field}.",
            var open => $"{open.Name} has no {field} yet. Ask again once its search has begun.",
        });
}
