using System.Numerics;
using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

internal readonly record struct LaneEntry(int Job, int Start, int End) : IInterval;

/// <summary>One antenna's bookings, in order of time.</summary>
internal sealed class Lane
{
    // A multiple of every vector's width.
    private const int FirstCapacity = 64;

    private LaneEntry[] _entries = new LaneEntry[FirstCapacity];
    private LaneEntry[] _unsorted = new LaneEntry[FirstCapacity];
    private int[] _unsortedEnds = new int[FirstCapacity];
    private int _count;

    public ReadOnlySpan<LaneEntry> Entries => _entries.AsSpan(0, _count);

    /// <summary>Set by every change, and cleared by whoever has scored the lane.</summary>
    public bool HasChanged { get; set; } = true;

    /// <summary>The position of the first booking that ends after a time.</summary>
    public int FirstEndingAfter(int time)
    {
        var entries = Entries;
        var (first, length) = (0, entries.Length);
        while (length > 0)
        {
            // Masks in place of a branch, which would be mispredicted half of the time.
            var half = length >> 1;
            first += (length - half) & ((entries[first + half].End - time - 1) >> 31);
            length = half;
        }

        return first;
    }

    public void Add(LaneEntry entry)
    {
        MakeRoom();
        var position = FirstEndingAfter(entry.End);
        _entries.AsSpan(position, _count++ - position).CopyTo(_entries.AsSpan(position + 1));
        _entries[position] = entry;
        HasChanged = true;
    }

    public void Remove(LaneEntry entry)
    {
        var position = FirstEndingAfter(entry.End - 1);
        while (_entries[position].Job != entry.Job)
        {
            position++;
        }

        _entries.AsSpan(position + 1, --_count - position).CopyTo(_entries.AsSpan(position));
        HasChanged = true;
    }

    /// <summary>Empties the lane, to be filled by <see cref="Append"/> and then put in order by <see cref="Sort"/>.</summary>
    public void Clear() => (_count, HasChanged) = (0, true);

    public void Append(LaneEntry entry)
    {
        MakeRoom();
        (_unsorted[_count], _unsortedEnds[_count]) = (entry, entry.End);
        _count++;
    }

    /// <summary>
    /// A booking's position is the number that end before it. Counting them in vectors has no branch to mispredict, and
    /// beats a comparison sort several times over on lanes of this size.
    /// </summary>
    public void Sort()
    {
        const int Vacant = -1;
        var width = Vector<int>.Count;
        var ends = _unsortedEnds.AsSpan(0, (_count + width - 1) / width * width);
        ends[_count..].Fill(int.MaxValue);
        _entries.AsSpan(0, _count).Fill(new LaneEntry(Vacant, 0, 0));
        foreach (var entry in _unsorted.AsSpan(0, _count))
        {
            var (own, earlier) = (new Vector<int>(entry.End), Vector<int>.Zero);
            foreach (var others in MemoryMarshal.Cast<int, Vector<int>>(ends))
            {
                earlier -= Vector.LessThan(others, own);
            }

            var position = Vector.Sum(earlier);
            while (_entries[position].Job != Vacant)
            {
                position++;
            }

            _entries[position] = entry;
        }
    }

    private void MakeRoom()
    {
        if (_count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * _count);
            Array.Resize(ref _unsorted, 2 * _count);
            Array.Resize(ref _unsortedEnds, 2 * _count);
        }
    }
}
