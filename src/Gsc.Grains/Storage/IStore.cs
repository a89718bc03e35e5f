using Gsc.Grains.Errors;

namespace Gsc.Grains.Storage;

/// <summary>
/// Records of named binary fields, and one sorted index of short texts. A write changes a record and its entries in the
/// index at once or not at all. Use records through <see cref="StoredRecord"/>.
/// </summary>
/// <remarks>
/// Every call throws <see cref="UnavailableException"/> while the store is down, and <see cref="StoreRefusedException"/>
/// for what it will never do.
/// </remarks>
internal interface IStore
{
    /// <summary>The field that a write compares.</summary>
    const string RevisionField = "revision";

    /// <summary>No field is larger. It is under the least that Redis's <c>proto-max-bulk-len</c> can be set to.</summary>
    const int LargestFieldBytes = 1_000_000;

    /// <summary>Whether room is worth more here than the time that compressing takes.</summary>
    bool WantsCompression { get; }

    Task OpenAsync();

    /// <param name="names">At least one. A field that the record lacks is left out.</param>
    Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names);

    Task<string[]> ReadNamesAsync(string key);

    /// <exception cref="StoreFullException">Nothing was written.</exception>
    Task<WriteOutcome> WriteAsync(StoreWrite write);

    /// <summary>The last entries of a range, last first.</summary>
    Task<string[]> ScanAsync(IndexRange range, int limit);

    Task<long> CountAsync(IndexRange range);

    /// <summary>Throws unless ordinary writes of that size would be taken now.</summary>
    /// <exception cref="StoreFullException">They would be once something is deleted.</exception>
    Task CheckRoomAsync(long bytes = 0);

    Task<StoreSpace> MeasureAsync();
}

/// <param name="LimitBytes">Null where the store knows of none.</param>
internal sealed record StoreSpace(long UsedBytes, long? LimitBytes);
