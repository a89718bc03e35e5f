using System.Numerics;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>
/// The paper's bit string: 150 events, each of five binary numbers. They say whether it counts, its satellite, its
/// antenna, its start and its length, in minutes. A gene holds one number, and one past its range wraps around.
/// </summary>
internal sealed class EventCode
{
    public const int Events = 150;
    public const int GenesPerEvent = 5;
    public const int GeneCount = Events * GenesPerEvent;

    private const int Switch = 0, Satellite = 1, Antenna = 2, Start = 3, Length = 4;

    private readonly int _horizonSeconds;
    private readonly int[] _ranges;

    // Where each of one event's bits lies.
    private readonly (int Gene, int Mask)[] _bits;

    public EventCode(World world)
    {
        _horizonSeconds = world.Horizon.LengthSeconds;
        var minutes = Math.Max(1, _horizonSeconds / Seconds.PerMinute);
        _ranges = [2, world.Satellites.Count, world.Antennas.Count, minutes, minutes];
        _bits = [.. _ranges.SelectMany((range, gene) => Enumerable.Range(0, WidthOf(range)).Select(bit => (gene, 1 << bit)))];
    }

    public int BitCount => Events * _bits.Length;

    public int RangeOf(int gene) => _ranges[gene % GenesPerEvent];

    public void Flip(int[] genes, int bit)
    {
        var (gene, mask) = _bits[bit % _bits.Length];
        genes[(bit / _bits.Length * GenesPerEvent) + gene] ^= mask;
    }

    /// <summary>Every number is uniform in its range, but that no event outlasts the horizon.</summary>
    public int[] Draw(Rng random)
    {
        var genes = new int[GeneCount];
        for (var gene = 0; gene < genes.Length; gene++)
        {
            genes[gene] = random.Next(RangeOf(gene) - (gene % GenesPerEvent == Length ? genes[gene - 1] : 0));
        }

        return genes;
    }

    /// <summary>Writes the events that count, and returns how many there are.</summary>
    public int Read(ReadOnlySpan<int> genes, Span<Link> links)
    {
        var count = 0;
        for (var first = 0; first < genes.Length; first += GenesPerEvent)
        {
            var numbers = genes.Slice(first, GenesPerEvent);
            if (numbers[Switch] == 1)
            {
                var start = Wrap(numbers, Start) * Seconds.PerMinute;
                var end = (int)Math.Min(_horizonSeconds, start + ((Wrap(numbers, Length) + 1L) * Seconds.PerMinute));
                links[count++] = new Link(Wrap(numbers, Satellite), Wrap(numbers, Antenna), Link.None, start, end);
            }
        }

        return count;
    }

    private static int WidthOf(int range) => BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)range));

    private int Wrap(ReadOnlySpan<int> numbers, int gene) => numbers[gene] - (numbers[gene] < _ranges[gene] ? 0 : _ranges[gene]);
}
