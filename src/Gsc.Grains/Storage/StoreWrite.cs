namespace Gsc.Grains.Storage;

/// <summary>One atomic change to a record and to the index.</summary>
/// <param name="Revision">What the record's must be: empty where it must have none, and null where any will do.</param>
internal sealed record StoreWrite(string Key, byte[]? Revision)
{
    public IReadOnlyList<StoredField> Fields { get; init; } = [];

    public bool DeletesRecord { get; init; }

    public IndexChange Index { get; init; } = IndexChange.None;

    /// <summary>A full store keeps some room for these: the writes that end work, or that free more than they take.</summary>
    public bool IsEssential { get; init; }
}

/// <param name="Value">Null removes the field.</param>
internal readonly record struct StoredField(string Name, byte[]? Value);

internal sealed record IndexChange(IReadOnlyList<string> Removed, IReadOnlyList<string> Added)
{
    public static IndexChange None { get; } = new([], []);

    /// <summary>The write is turned down where the range already holds that many entries.</summary>
    public (IndexRange Range, int Most)? Quota { get; init; }

    public static IndexChange Between(string[] before, string[] after) =>
        new([.. before.Except(after)], [.. after.Except(before)]);
}

internal enum WriteOutcome
{
    Written,

    /// <summary>The record has another revision.</summary>
    Stale,
    OverQuota,
}
