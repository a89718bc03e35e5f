using System.Diagnostics;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.V1;
using Orleans.Concurrency;
using Orleans.Placement;

namespace Gsc.Grains.Catalogue;

/// <remarks>
/// A campaign's own record is the truth. An entry here may be ahead of it or behind, until a patrol compares them.
/// </remarks>
[Reentrant, Immovable, GrainType("catalogue")]
internal sealed class CatalogueGrain(IStore store, ClusterOptions options, ClusterMetrics metrics) : Grain, ICatalogueGrain
{
    public const string RecordKey = "catalogue";

    // However many silos ask for one.
    private static readonly TimeSpan PatrolInterval = TimeSpan.FromSeconds(1.5);

    // An admission comes before its write. One that no write has followed after this long never will be.
    private static readonly TimeSpan WriteAllowance = TimeSpan.FromMinutes(2);

    private readonly StoredIndex<Campaign> _index = new(new StoredRecord(store, RecordKey), Campaign.Parser);
    private readonly HashSet<string> _visiting = [];
    private long _lastPatrol;

    public async Task AdmitAsync(Campaign campaign)
    {
        await _index.LoadAsync();
        var before = _index.Entries.GetValueOrDefault(campaign.Name);
        if (before is not { HasEnded: false } && _index.Entries.Values.Count(entry => !entry.HasEnded) >= options.QueueLimit)
        {
            throw new QueueFullException(
                $"The queue is full: {options.QueueLimit} campaigns are open. Try again once some have ended.");
        }

        _index.Set(campaign.Name, Summarise(campaign));
        try
        {
            await _index.SaveAsync();
        }
        catch (UnavailableException)
        {
            _index.Set(campaign.Name, before);
            throw;
        }

        metrics.SetQueue(_index.Entries.Values);
    }

    public async Task UpdateAsync(Campaign campaign)
    {
        await _index.LoadAsync();
        Note(campaign);
    }

    public async Task DeleteAsync(string name)
    {
        await _index.LoadAsync();
        try
        {
            await GrainFactory.GetGrain<ICampaignGrain>(name).DeleteAsync();
        }
        catch (NotFoundException) when (_index.Entries.GetValueOrDefault(name) is { HasEnded: true })
        {
            // An earlier attempt got halfway.
        }

        _index.Set(name, null);
        await _index.SaveAsync();
    }

    public async Task<CampaignPage> ListAsync(CampaignQuery query)
    {
        await _index.LoadAsync();
        return CampaignListing.Page(_index.Entries.Values, query);
    }

    public async Task PatrolAsync()
    {
        await _index.LoadAsync();
        if (Stopwatch.GetElapsedTime(_lastPatrol) < PatrolInterval)
        {
            return;
        }

        _lastPatrol = Stopwatch.GetTimestamp();
        metrics.SetQueue(_index.Entries.Values);
        var due = _index.Entries.Values.Where(entry => !entry.HasEnded || HasExpired(entry));
        foreach (var entry in due.OrderBy(entry => entry.CreateTime).Where(entry => _visiting.Add(entry.Name)))
        {
            // A visit that fails is made again on the next patrol.
            VisitAsync(entry).Ignore();
        }

        await _index.SaveAsync();
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        metrics.SetQueue([]);
        return Task.CompletedTask;
    }

    private static Campaign Summarise(Campaign campaign)
    {
        var summary = campaign.Clone();
        summary.Progress?.Front.Clear();
        summary.Progress?.Objectives.Clear();
        return summary;
    }

    private static bool IsSettled(Campaign entry) => DateTime.UtcNow - entry.UpdateTime.ToDateTime() > WriteAllowance;

    private async Task VisitAsync(Campaign entry)
    {
        try
        {
            if (entry.HasEnded)
            {
                await DeleteAsync(entry.Name);
            }
            else
            {
                var campaign = await GrainFactory.GetGrain<ICampaignGrain>(entry.Name).GetAsync();
                Note(campaign, overrules: IsUnchanged(entry) && IsSettled(entry));
            }
        }
        catch (NotFoundException) when (IsUnchanged(entry) && IsSettled(entry))
        {
            _index.Set(entry.Name, null);
        }
        finally
        {
            _visiting.Remove(entry.Name);
        }
    }

    private bool HasExpired(Campaign entry) => DateTime.UtcNow - entry.EndTime.ToDateTime() > options.Retention;

    private bool IsUnchanged(Campaign entry) => ReferenceEquals(_index.Entries.GetValueOrDefault(entry.Name), entry);

    /// <summary>
    /// Only a change of state is stored, and only by the next patrol: until then the entry is open, which is safe.
    /// </summary>
    private void Note(Campaign campaign, bool overrules = false)
    {
        if (_index.Entries.TryGetValue(campaign.Name, out var entry) && (overrules || campaign.Sequence >= entry.Sequence))
        {
            _index.Set(campaign.Name, Summarise(campaign), isDurable: campaign.State != entry.State);
        }
    }
}
