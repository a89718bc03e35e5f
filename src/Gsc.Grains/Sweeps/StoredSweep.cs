using Gsc.Grains.Storage;
using Gsc.Grains.Storage.Sqlite;
using Gsc.Scheduling.Studies.Sweeps;

namespace Gsc.Grains.Sweeps;

/// <summary>Looks into an embedded store without starting a silo, which would resume its work.</summary>
public static class StoredSweep
{
    /// <summary>The sweep that a request id made there, or null.</summary>
    public static async Task<ValidSweep?> ReadAsync(string dataFolder, string requestId)
    {
        using var store = new SqliteStore(dataFolder);
        await store.OpenAsync();
        return await SweepRecord.ReadAsync(new StoredRecord(store, SweepCollection.Instance.NameFor(requestId)));
    }
}
