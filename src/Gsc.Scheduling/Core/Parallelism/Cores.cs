using System.Runtime.ExceptionServices;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Parallelism;

/// <summary>
/// Spreads work over the machine's cores. How it is cut never depends on their number, so neither does the result.
/// A cancellation is heeded between parts, with an <see cref="OperationCanceledException"/>. The default has none.
/// </summary>
internal readonly struct Cores(CancellationToken cancellation)
{
    /// <summary>So many light items are worth a thread's while. It is a multiple of every vector's length.</summary>
    public const int RangeLength = 1 << 14;

    private static readonly AsyncLocal<CancellationToken> Scope = new();

    /// <summary>For work that is done on first use, and so has no caller to hand it a token. See <see cref="Within"/>.</summary>
    public static Cores Current => new(Scope.Value);

    /// <summary>Does some work, in which <see cref="Current"/> heeds a cancellation.</summary>
    public static T Within<T>(Func<T> work, CancellationToken cancellation)
    {
        var outer = Scope.Value;
        Scope.Value = cancellation;
        try
        {
            return work();
        }
        finally
        {
            Scope.Value = outer;
        }
    }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Does each numbered part. A single one stays on the calling thread.</summary>
    public void For(int count, Action<int> part)
    {
        ThrowIfCancelled();
        if (count == 1)
        {
            part(0);
            return;
        }

        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, count, options, part);
        }
        catch (AggregateException failures)
        {
            // Callers see the same exception however many parts there are.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    public T[] Map<T>(int count, Func<int, T> part)
    {
        var results = new T[count];
        For(count, i => results[i] = part(i));
        return results;
    }

    /// <summary>Does the positions below a count, in ranges of <see cref="RangeLength"/>.</summary>
    public void ForRanges(int count, Action<PositionRange> part) =>
        For(RangeCount(count), i => part(RangeAt(i, count)));

    /// <summary>Does each position below a count, where one alone is too little work for a thread.</summary>
    public void ForEach(int count, Action<int> item) => ForRanges(count, range =>
    {
        for (var position = range.From; position < range.To; position++)
        {
            item(position);
        }
    });

    public T[] MapRanges<T>(int count, Func<PositionRange, T> part) =>
        Map(RangeCount(count), i => part(RangeAt(i, count)));

    /// <summary>The positions below a count that pass a test, in order.</summary>
    public int[] Where(int count, Func<int, bool> test) =>
        [.. MapRanges(count, range => Enumerable.Range(range.From, range.Count).Where(test).ToArray())
            .SelectMany(part => part)];

    private static int RangeCount(int count) => (count + RangeLength - 1) / RangeLength;

    private static PositionRange RangeAt(int index, int count) =>
        new(index * RangeLength, Math.Min(count, (index + 1) * RangeLength));
}
