using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Compute;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>
/// A campaign's state in its grain. A change is stored before anybody sees it, so what was seen outlasts a crash.
/// </summary>
internal sealed class CampaignJournal(StoredRecord record, Campaign stored, ICatalogueGrain catalogue)
{
    private readonly Turns _turns = new();
    private TaskCompletionSource _change = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Replaced by each change, and never changed in place.</summary>
    public Campaign Current { get; private set; } = stored;

    public Task NextChange => _change.Task;

    /// <summary>Null where there is no such campaign.</summary>
    public static async Task<CampaignJournal?> LoadAsync(IStore store, string name, ICatalogueGrain catalogue)
    {
        var record = new StoredRecord(store, name);
        var fields = await record.LoadAsync(CampaignFields.Campaign);
        return fields.TryGetValue(CampaignFields.Campaign, out var bytes)
            ? new(record, Campaign.Parser.ParseFrom(bytes), catalogue)
            : null;
    }

    public Task<byte[]?> ReadAsync(string field) => record.ReadAsync(field);

    /// <param name="change">Edits a copy of the campaign, once no other change is under way; or declines, with false.</param>
    /// <param name="parts">Stored in the same write.</param>
    public async Task<bool> CommitAsync(Func<Campaign, bool> change, params StoredField[] parts)
    {
        using var turn = await _turns.TakeAsync();
        var next = Current.Clone();
        if (!change(next))
        {
            return false;
        }

        next.Sequence++;
        next.UpdateTime = DateTime.UtcNow.ToTimestamp();
        next.EndTime = next.HasEnded ? next.EndTime ?? next.UpdateTime : null;
        if (Current.HasEnded && !next.HasEnded)
        {
            // The catalogue's patrol resumes only what it knows to be open, so it hears first.
            await catalogue.AdmitAsync(next);
        }

        await record.WriteAsync([new(CampaignFields.Campaign, next.ToByteArray()), .. parts]);
        if (next.State != Current.State)
        {
            // If this is lost, the next patrol learns of the change.
            await LongPoll.WaitAsync(catalogue.UpdateAsync(next));
        }

        Publish(next);
        return true;
    }

    /// <returns>False where the campaign has not ended, and stays.</returns>
    public async Task<bool> TryDeleteAsync()
    {
        using var turn = await _turns.TakeAsync();
        if (Current.HasEnded)
        {
            await record.DeleteAsync();
        }

        return Current.HasEnded;
    }

    private void Publish(Campaign next)
    {
        var change = _change;
        (Current, _change) = (next, new(TaskCreationOptions.RunContinuationsAsynchronously));
        change.SetResult();
    }
}
