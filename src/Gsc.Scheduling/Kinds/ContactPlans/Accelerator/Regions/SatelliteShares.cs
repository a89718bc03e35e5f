using Gsc.Scheduling.Core.Time;
using Gsc.Search.Storage;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>A region's share of one day of one satellite.</summary>
/// <param name="Spare">The contacts that it may lose before the day is short. Below zero, the day is short by so many.</param>
/// <param name="Room">The contacts that it may gain.</param>
/// <param name="Price">As the guidance has it.</param>
internal readonly record struct DayShare(int Spare, int Room, int Price);

/// <summary>What one region has of the satellites, in flat lists that are all in order of satellite.</summary>
internal sealed class SatelliteShares
{
    public List<int> Satellites { get; private init; } = [];

    /// <summary>The ranks of its candidates, which include its contacts.</summary>
    public List<int> Ranks { get; private init; } = [];

    /// <summary>The ranks of the contacts that must stay.</summary>
    public List<int> HeldRanks { get; private init; } = [];

    /// <summary>For each satellite, one for each day that the region touches.</summary>
    public List<DayShare> Days { get; private init; } = [];

    /// <summary>For each satellite that has a greatest gap, where the region's first gap starts and its last one ends.</summary>
    public List<TimeWindow> Spans { get; private init; } = [];

    public static SatelliteShares Read(Unpacker bytes) => new()
    {
        Satellites = ReadAscending(bytes),
        Ranks = ReadAscending(bytes),
        HeldRanks = ReadAscending(bytes),
        Days = [.. bytes.ReadList(() => new DayShare(bytes.ReadInt(), bytes.ReadInt(), bytes.ReadInt()))],
        Spans = [.. bytes.ReadList(() => new TimeWindow(bytes.ReadInt(), bytes.ReadInt()))],
    };

    public void Append(SatelliteShares later)
    {
        Satellites.AddRange(later.Satellites);
        Ranks.AddRange(later.Ranks);
        HeldRanks.AddRange(later.HeldRanks);
        Days.AddRange(later.Days);
        Spans.AddRange(later.Spans);
    }

    public void Write(Packer bytes) => bytes
        .Write(Differences(Satellites))
        .Write(Differences(Ranks))
        .Write(Differences(HeldRanks))
        .Write(Days, day => bytes.Write(day.Spare).Write(day.Room).Write(day.Price))
        .Write(Spans, span => bytes.Write(span.Start).Write(span.End));

    // Small numbers take one byte each.
    private static int[] Differences(List<int> ascending)
    {
        var differences = ascending.ToArray();
        for (var i = differences.Length - 1; i > 0; i--)
        {
            differences[i] -= differences[i - 1];
        }

        return differences;
    }

    private static List<int> ReadAscending(Unpacker bytes)
    {
        var numbers = bytes.ReadInts();
        for (var i = 1; i < numbers.Length; i++)
        {
            numbers[i] += numbers[i - 1];
        }

        return [.. numbers];
    }
}
