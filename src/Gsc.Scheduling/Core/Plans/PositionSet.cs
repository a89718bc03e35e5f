using System.Numerics;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>A set of positions in a sorted list, a bit each, which finds a position's nearest members at once.</summary>
internal readonly struct PositionSet(int capacity)
{
    private const int WordShift = 6;

    private readonly ulong[] _words = new ulong[(capacity >> WordShift) + 1];

    // A shift by a position takes only its lowest six bits, which are its place in its word.
    public bool Contains(int position) => (_words[position >> WordShift] & (1UL << position)) != 0;

    public void Add(int position) => _words[position >> WordShift] |= 1UL << position;

    public void Remove(int position) => _words[position >> WordShift] &= ~(1UL << position);

    /// <summary>The first member from <paramref name="from"/> up to, but not including, <paramref name="to"/>; or -1.</summary>
    public int First(int from, int to)
    {
        var word = from >> WordShift;
        var bits = _words[word] & (ulong.MaxValue << from);
        while (bits == 0 && word < to >> WordShift)
        {
            bits = _words[++word];
        }

        var position = (word << WordShift) + BitOperations.TrailingZeroCount(bits);
        return position < to ? position : -1;
    }

    /// <summary>The last member from <paramref name="from"/> up to, but not including, <paramref name="to"/>; or -1.</summary>
    public int Last(int from, int to)
    {
        var word = to >> WordShift;
        var bits = _words[word] & ((1UL << to) - 1);
        while (bits == 0 && word > from >> WordShift)
        {
            bits = _words[--word];
        }

        var position = ((word + 1) << WordShift) - 1 - BitOperations.LeadingZeroCount(bits);
        return position >= from ? position : -1;
    }
}
