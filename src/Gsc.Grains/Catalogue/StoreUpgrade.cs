using Google.Protobuf;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Membership;
using Gsc.Grains.Storage;
using Gsc.Grains.Sweeps;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Catalogue;

/// <summary>
/// Brings a store of format 1 to format 2, before a silo joins. Format 1 listed all work in two records, whose entries move
/// into the index. Values stay as they are until they are next written.
/// </summary>
/// <remarks>Each step is one atomic write, so an upgrade that is cut short goes on, and several silos may share one.</remarks>
internal sealed class StoreUpgrade(IStore store, ILogger<StoreUpgrade> logger, RedisMembershipTable? members = null)
{
    private const string SweepListKey = "sweep-list";
    private const int BatchSize = 500;

    private static readonly IndexRange EarlierFormats = IndexRange.Of("earlier-formats");

    /// <summary>Whether a release of an older format began the store.</summary>
    public static async Task<bool> IsInheritedAsync(IStore store) => await store.CountAsync(EarlierFormats) > 0;

    /// <exception cref="UnavailableException">A silo of format 1 is running.</exception>
    public async Task RunAsync(CancellationToken cancellation)
    {
        var marker = new StoredRecord(store, StoredFormat.MarkerKey);
        await marker.LoadAsync();
        if (marker.Format < StoredFormat.Current && members is not null && await members.HasFormat1SiloAsync(cancellation))
        {
            throw new UnavailableException(
                "Silos of stored format 1 are running on this store, and cannot share a cluster with format "
                + $"{StoredFormat.Current}. Nothing was changed. Stop them all, take a backup, and start this one again.");
        }

        // From here on the old release refuses to start.
        while (marker.Format < StoredFormat.Current)
        {
            var origin = marker.Format == 0 ? IndexChange.None : new([], [EarlierFormats.Entry($"{marker.Format}")]);
            await marker.WriteAsync([], origin, isEssential: true);
            await marker.LoadAsync();
        }

        await IndexAsync(CampaignCollection.Instance, marker, cancellation);
        await IndexAsync(SweepCollection.Instance, new StoredRecord(store, SweepListKey), cancellation);
    }

    private async Task IndexAsync<T>(WorkCollection<T> collection, StoredRecord oldList, CancellationToken cancellation)
        where T : class, IMessage<T>
    {
        while (await oldList.LoadAsync() is [var first, ..] names)
        {
            logger.Upgrading(names.Length, first[..first.IndexOf('/')], StoredFormat.Current);
            foreach (var batch in names.Chunk(BatchSize))
            {
                cancellation.ThrowIfCancellationRequested();
                var entries = await Task.WhenAll(batch.Select(name => TakeOverAsync(collection, name)));
                var index = new IndexChange([], [.. entries.SelectMany(own => own)]);
                StoredField[] unlisted = [.. batch.Select(name => new StoredField(name, null))];
                if (await oldList.WriteAsync(unlisted, index, isEssential: true) != WriteOutcome.Written)
                {
                    // Another silo is at it, and is quicker alone.
                    await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
                    break;
                }
            }
        }
    }

    /// <summary>Stamps an open record, so that an old silo which was only frozen cannot go on with it.</summary>
    /// <returns>Its entries, by the record itself: the old list could be ahead of that, or behind.</returns>
    private async Task<string[]> TakeOverAsync<T>(WorkCollection<T> collection, string name)
        where T : class, IMessage<T>
    {
        var record = new StoredRecord(store, name);
        while (await collection.ReadAsync(record) is { } status)
        {
            if (collection.HeadOf(status).HasEnded || record.Format == StoredFormat.Current)
            {
                return collection.EntriesOf(status);
            }

            await record.LoadAsync();
            await record.WriteAsync([], isEssential: true);
        }

        return [];
    }
}
