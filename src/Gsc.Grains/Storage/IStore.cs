namespace Gsc.Grains.Storage;

/// <summary>
/// Records of named binary fields. A write changes several fields at once or none, so a checkpoint and the progress
/// that it stands for never part; and any silo can read one field alone. Use it through <see cref="StoredRecord"/>.
/// </summary>
/// <remarks>Every call throws <see cref="Errors.UnavailableException"/> while the store is down.</remarks>
internal interface IStore
{
    /// <summary>The field that a write compares.</summary>
    const string RevisionField = "revision";

    Task OpenAsync();

    /// <param name="names">None for all. A field that the record lacks is left out.</param>
    Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names);

    /// <param name="revision">What the record's must be; empty where there must be no record.</param>
    /// <param name="changes">A null value removes its field.</param>
    Task<bool> TryWriteAsync(string key, byte[] revision, IReadOnlyList<StoredField> changes);

    Task<bool> TryDeleteAsync(string key, byte[] revision);
}

internal readonly record struct StoredField(string Name, byte[]? Value);
