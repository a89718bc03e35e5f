using System.Runtime.CompilerServices;
using Gsc.Grains.Storage;

namespace Gsc.Grains.Catalogue;

/// <summary>
/// A page of some of the index's lists together, newest first. A token is a position in that order, so pages hold still
/// while work comes and goes.
/// </summary>
/// <param name="Lists">In the order in which work moves through them, so that what moves on meanwhile is not missed.</param>
/// <param name="PageSize">The default where it is 0, and the largest where it is larger.</param>
internal sealed record Listing(IReadOnlyList<IndexRange> Lists, int PageSize, string PageToken)
{
    public const int DefaultPageSize = 50;
    public const int LargestPageSize = 1000;

    private const int BatchEntries = 5000;

    /// <summary>Text that an entry must have after its position, in any case. Looking for it reads the whole lists.</summary>
    public string LabelPart { get; init; } = "";

    public static bool IsToken(string text) =>
        text.Length == WorkCollection.PositionLength && text.All(char.IsAsciiHexDigitLower);

    public async Task<Page> ReadAsync(IStore store, CancellationToken cancellation)
    {
        var size = PageSize == 0 ? DefaultPageSize : Math.Min(PageSize, LargestPageSize);
        var (positions, total) = (new List<string>(), 0L);
        foreach (var list in Lists)
        {
            var (newest, count) = await (LabelPart == ""
                ? ReadAsync(store, list, size + 1)
                : SearchAsync(store, list, size + 1, cancellation));
            positions.AddRange(newest);
            total += count;
        }

        var rest = positions.Distinct().OrderDescending(StringComparer.Ordinal).ToList();
        return new Page([.. rest.Take(size)], rest.Count > size ? rest[size - 1] : "", (int)total);
    }

    /// <summary>The tails of all of a list's entries, last first.</summary>
    public static async IAsyncEnumerable<string> TailsAsync(
        IStore store, IndexRange list, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        for (var rest = list; await store.ScanAsync(rest, BatchEntries) is [.., var last] batch; rest = rest with { To = last })
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var entry in batch)
            {
                yield return list.TailOf(entry);
            }
        }
    }

    private async Task<(IEnumerable<string> Newest, long Count)> ReadAsync(IStore store, IndexRange list, int limit)
    {
        var entries = await store.ScanAsync(PageToken == "" ? list : list.Before(PageToken), limit);
        return (entries.Select(entry => list.TailOf(entry)[..WorkCollection.PositionLength]), await store.CountAsync(list));
    }

    private async Task<(IEnumerable<string> Newest, long Count)> SearchAsync(
        IStore store, IndexRange list, int limit, CancellationToken cancellation)
    {
        var (newest, count) = (new List<string>(), 0L);
        await foreach (var tail in TailsAsync(store, list, cancellation))
        {
            if (tail.AsSpan(WorkCollection.PositionLength).Contains(LabelPart, StringComparison.OrdinalIgnoreCase))
            {
                count++;
                if (newest.Count < limit && (PageToken == "" || string.CompareOrdinal(tail, PageToken) < 0))
                {
                    newest.Add(tail[..WorkCollection.PositionLength]);
                }
            }
        }

        return (newest, count);
    }
}

/// <param name="NextToken">Empty on the last page.</param>
/// <param name="TotalSize">On all pages.</param>
internal sealed record Page(string[] Positions, string NextToken, int TotalSize);
