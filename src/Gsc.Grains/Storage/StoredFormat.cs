using Gsc.Grains.Errors;

namespace Gsc.Grains.Storage;

/// <summary>The version of all that is stored: the layout of records, and what checkpoints and pass tables mean.</summary>
internal static class StoredFormat
{
    public const int Current = 2;

    /// <summary>The record whose stamp is the store's own. Every release looks for it under this key.</summary>
    public const string MarkerKey = "catalogue";

    public static NewerFormatException Newer(string format) => new(
        $"The stored data has format {format}, and this gsc reads formats up to {Current}. It is untouched. "
        + "Update gsc, or restore the backup from before the upgrade.");
}

/// <param name="Format">That of the release that wrote this value. A record's values may differ in it.</param>
internal sealed record StoredValue(byte[] Bytes, int Format);
