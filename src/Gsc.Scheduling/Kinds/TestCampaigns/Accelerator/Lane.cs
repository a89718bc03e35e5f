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

    private LaneEntry[] _stays = new LaneEntry[FirstCapacity];
    private LaneEntry[] _unsorted = new LaneEntry[FirstCapacity];
    private int[] _unsortedEnds = new int[FirstCapacity];
    private int _count;

    public ReadOnlySpan<LaneEntry> Stays => _stays.AsSpan(0, _count);

    /// <summary>Set by every change, and cleared by whoever has scored the lane.</summary>
    public bool HasChanged { get; set; } = true;

    /// <summary>The position of the first booking that ends after a time.</summary>
    public int FirstEndingAfter(int time)
    {
        var stays = Stays;
        var (first, length) = (0, stays.Length);
        while (length > 0)
        {
            // Masks in place of a branch, which would be mispredicted half of the time.
            var half = length >> 1;
            first += (length - half) & ((stays[first + half].End - time - 1) >> 31);
            length = half;
        }

        return first;
    }

    public void Add(LaneEntry stay)
    {
        MakeRoom();
        var position = FirstEndingAfter(stay.End);
        _stays.AsSpan(position, _count++ - position).CopyTo(_stays.AsSpan(position + 1));
        _stays[position] = stay;
        HasChanged = true;
    }

    public void Remove(LaneEntry stay)
    {
        var position = FirstEndingAfter(stay.End - 1);
        while (_stays[position].Job != stay.Job)
        {
            position++;
        }

        _stays.AsSpan(position + 1, --_count - position).CopyTo(_stays.AsSpan(position));
        HasChanged = true;
    }

    /// <summary>Empties the lane, to be filled by <see cref="Append"/> and then put in order by <see cref="Sort"/>.</summary>
    public void Clear() => (_count, HasChanged) = (0, true);

    public void Append(LaneEntry stay)
    {
        MakeRoom();
        (_unsorted[_count], _unsortedEnds[_count]) = (stay, stay.End);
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
        _stays.AsSpan(0, _count).Fill(new LaneEntry(Vacant, 0, 0));
        foreach (var stay in _unsorted.AsSpan(0, _count))
        {
            var (own, earlier) = (new Vector<int>(stay.End), Vector<int>.Zero);
            foreach (var others in MemoryMarshal.Cast<int, Vector<int>>(ends))
            {
                earlier -= Vector.LessThan(others, own);
            }

            var position = Vector.Sum(earlier);
            while (_stays[position].Job != Vacant)
            {
                position++;
            }

            _stays[position] = stay;
        }
    }

    private void MakeRoom()
    {
        if (_count == _stays.Length)
        {
            Array.Resize(ref _stays, 2 * _count);
            Array.Resize(ref _unsorted, 2 * _count);
            Array.Resize(ref _unsortedEnds, 2 * _count);
        }
    }
}
