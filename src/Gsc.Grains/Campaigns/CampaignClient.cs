using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Jobs;
using Gsc.Grains.Memory;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Planning.Sizing;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Commands go to the grains. Lists, scenarios, passes and results come straight from the store.</summary>
internal sealed class CampaignClient(ClusterLink cluster, IStore store, ScenarioHandover handover, AuditLog audit) : ICampaigns
{
    private static readonly CampaignCollection Collection = CampaignCollection.Instance;

    private readonly WorkClient<Campaign, ICampaignGrain> _work = new(Collection, cluster, store, audit);

    public async Task<Campaign> CreateAsync(
        ValidScenario scenario, CampaignRequest request, CancellationToken cancellation = default)
    {
        RequestChecks.Check(request);
        var name = Collection.NameFor(request.RequestId);
        var bytes = scenario.Message.ToByteArray();
        var digest = Convert.ToHexStringLower(SHA256.HashData(bytes));
        if (await Collection.ReadAsync(new StoredRecord(store, name)) is null)
        {
            var (estimate, capacity) = await SizeUpAsync(scenario, cancellation);
            var campaign = NewCampaign(scenario.Message, request);
            (campaign.Name, campaign.ScenarioDigest, campaign.Memory) = (name, digest, estimate);
            var trace = Encoding.ASCII.GetBytes(Activity.Current?.Id ?? "");
            handover.Offer(digest, scenario);
            await _work.CreateAsync(
                campaign, [new(CampaignFields.Scenario, bytes), new(CampaignFields.Trace, trace)], capacity.QueueLimit);
        }

        // Equal messages can differ in their bytes, as where a map's entries come in another order.
        var stored = await GetAsync(name, cancellation);
        return stored.ScenarioDigest == digest || scenario.Message.Equals(await GetScenarioAsync(name, cancellation))
            ? stored
            : throw new RequestIdReusedException($"This request id made {name} from another scenario. Use a fresh one.");
    }

    public async Task<MemoryEstimate> EstimateAsync(ValidScenario scenario, CancellationToken cancellation = default) =>
        (await SizeUpAsync(scenario, cancellation)).Estimate;

    public Task<int> CountThreadsAsync(CancellationToken cancellation = default) =>
        cluster.CallAsync(grains => grains.GetCatalogue().CountThreadsAsync(), cancellation);

    public Task<Campaign> GetAsync(string name, CancellationToken cancellation = default) =>
        _work.CallAsync(name, grain => grain.GetAsync(), cancellation);

    public async Task<CampaignPage> ListAsync(CampaignQuery query, CancellationToken cancellation = default)
    {
        RequestChecks.Check(query);
        var (campaigns, page) = await _work.ListAsync(CampaignCollection.ListingOf(query), cancellation);

        // A campaign may have moved on since the index was read.
        var listed = campaigns.Where(campaign => query.States is [] || query.States.Contains(campaign.State));
        return new CampaignPage([.. listed.Select(WithoutFront)], page.NextToken, page.TotalSize);
    }

    public IAsyncEnumerable<Campaign> WatchAsync(string name, long afterSequence = 0, CancellationToken cancellation = default) =>
        _work.WatchAsync(name, afterSequence, (grain, after) => grain.AwaitChangeAsync(after), cancellation);

    public Task<Campaign> CancelAsync(string name, CancellationToken cancellation = default) =>
        _work.ChangeAsync("cancelled", name, grain => grain.CancelAsync(), cancellation);

    public Task<Campaign> ExtendAsync(string name, BudgetExtension extension, CancellationToken cancellation = default)
    {
        RequestChecks.Check(extension);
        var once = extension.RequestId == "" ? new BudgetExtension(extension) { RequestId = $"{Guid.NewGuid()}" } : extension;
        return _work.ChangeAsync("extended", name, grain => grain.ExtendAsync(once), cancellation);
    }

    public Task<Campaign> RetryAsync(string name, CancellationToken cancellation = default) =>
        _work.ChangeAsync("retried", name, grain => grain.RetryAsync(), cancellation);

    public Task DeleteAsync(string name, CancellationToken cancellation = default) => _work.DeleteAsync(name, cancellation);

    public async Task<Result> GetResultAsync(string name, CancellationToken cancellation = default)
    {
        while (!await _work.CallAsync(name, grain => grain.TryRefreshResultAsync(), cancellation))
        {
        }

        return Result.Parser.ParseFrom(await ReadAsync(name, CampaignFields.Result, cancellation));
    }

    public async Task<Scenario> GetScenarioAsync(string name, CancellationToken cancellation = default) =>
        Scenario.Parser.ParseFrom(await ReadAsync(name, CampaignFields.Scenario, cancellation));

    public async Task<PassIndex> GetPassesAsync(string name, CancellationToken cancellation = default) =>
        PassIndex.FromBytes(await ReadAsync(name, CampaignFields.Passes, cancellation));

    private static Campaign NewCampaign(Scenario scenario, CampaignRequest request)
    {
        var now = DateTime.UtcNow.ToTimestamp();
        return new Campaign
        {
            DisplayName = scenario.Name,
            Kind = DemandKinds.NameOf(scenario),
            State = CampaignState.Queued,
            Priority = request.Priority == Priority.Unspecified ? Priority.Normal : request.Priority,
            Parent = request.Parent,
            Creator = Caller.Name,
            Sequence = 1,
            CreateTime = now,
            UpdateTime = now,
        };
    }

    private static Campaign WithoutFront(Campaign campaign)
    {
        campaign.Progress?.Front.Clear();
        campaign.Progress?.Objectives.Clear();
        return campaign;
    }

    private async Task<(MemoryEstimate Estimate, ClusterCapacity Capacity)> SizeUpAsync(
        ValidScenario scenario, CancellationToken cancellation)
    {
        var estimate = MemoryModel.Estimate(scenario);
        var capacity = await cluster.CallAsync(grains => grains.GetCatalogue().GetCapacityAsync(), cancellation);
        RequestChecks.Check(MemoryUse.Of(estimate), capacity.Memory);
        return (estimate, capacity);
    }

    private async Task<byte[]> ReadAsync(string name, string field, CancellationToken cancellation) =>
        (await new StoredRecord(store, Collection.Parse(name)).ReadAsync(field).WaitAsync(cancellation))?.Bytes
        ?? throw new WrongStateException(await GetAsync(name, cancellation) switch
        {
            { State: CampaignState.Failed } failed => $"{failed.Name} has failed, and has no {field}. {failed.Error.Message}",
            { State: CampaignState.Cancelled } early => $"{early.Name} was cancelled before it had a {field} stored.",
            var open => $"{open.Name} has no {field} yet. Ask again once its search has begun.",
        });
}
