using Gsc.V1;

namespace Gsc.Grains.Memory;

/// <summary>An amount of memory, against a process's two limits. The default is none.</summary>
/// <param name="HeapBytes">Counts against the garbage collector's limit.</param>
/// <param name="TotalBytes">Counts against the container's. It is the heap and the solvers' own memory, so never less.</param>
[GenerateSerializer, Immutable, Alias("gsc.memory-use")]
public readonly record struct MemoryUse(long HeapBytes, long TotalBytes)
{
    public static MemoryUse operator +(MemoryUse left, MemoryUse right) =>
        new(left.HeapBytes + right.HeapBytes, left.TotalBytes + right.TotalBytes);

    /// <param name="estimate">None where it is null.</param>
    public static MemoryUse Of(MemoryEstimate? estimate) =>
        estimate is null ? default : new(estimate.HeapBytes, estimate.HeapBytes + estimate.NativeBytes);

    /// <summary>What this process can give to campaigns, within its heap's limit and its container's or its machine's.</summary>
    /// <param name="limitBytes">Stands for the container's limit, where it is lower.</param>
    public static MemoryUse Available(long? limitBytes = null)
    {
        // The runtime and Orleans take this much, of which a fifth is on the heap.
        const long OwnBytes = 160 << 20;

        // The collector's mark for a high load is 90% of the container's limit, or a little more on a large machine.
        var system = GC.GetGCMemoryInfo();
        var total = Math.Min(system.HighMemoryLoadThresholdBytes, limitBytes / 10 * 9 ?? long.MaxValue);

        // A quarter of the heap is left to the pass cache, to viewers and to garbage.
        var heap = Math.Min(system.TotalAvailableMemoryBytes - (OwnBytes / 5), total - OwnBytes) / 4 * 3;
        return new(Math.Max(0, heap), Math.Max(0, total - OwnBytes));
    }

    public bool FitsIn(MemoryUse room) => HeapBytes <= room.HeapBytes && TotalBytes <= room.TotalBytes;

    public MemoryUse AtMost(MemoryUse most) => new(Math.Min(HeapBytes, most.HeapBytes), Math.Min(TotalBytes, most.TotalBytes));
}
