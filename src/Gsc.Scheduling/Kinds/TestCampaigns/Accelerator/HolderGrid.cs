using System.Numerics;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// Who holds each antenna at evenly spaced moments. In a tight plan nearly every candidate clashes, and three looks here show
/// that far sooner than a search of the lane does.
/// </summary>
internal sealed class HolderGrid
{
    private const int MomentsPerBooking = 8;
    private const int MostMoments = 1 << 20;

    // Jobs count from 1 here, so that 0 is nobody, who holds no seconds.
    private readonly int[] _holders;
    private readonly int[] _heldSeconds;
    private readonly int[] _turnaroundSeconds;
    private readonly int _stepBits;
    private readonly int _momentsPerAntenna;

    public HolderGrid(CampaignModel model)
    {
        var horizonSeconds = model.World.Horizon.LengthSeconds;
        var finestSeconds = 2L * horizonSeconds * model.Antennas.Length / MostMoments;
        _stepBits = BitOperations.Log2((ulong)Math.Max(model.TypicalSeconds / MomentsPerBooking, finestSeconds));
        _momentsPerAntenna = (horizonSeconds >> _stepBits) + 1;
        (_holders, _heldSeconds) = (new int[model.Antennas.Length * _momentsPerAntenna], new int[model.Jobs.Length + 1]);
        _turnaroundSeconds = Array.ConvertAll(model.Antennas, antenna => antenna.TurnaroundSeconds);
    }

    public void Add(int job, Assignment assignment)
    {
        _heldSeconds[job + 1] = assignment.End - assignment.Start;
        MomentsOf(assignment.Antenna, assignment.Start, assignment.End).Fill(job + 1);
    }

    /// <summary>While a move is undone, another job may have come back to some of these moments already.</summary>
    public void Remove(int job, Assignment assignment) =>
        MomentsOf(assignment.Antenna, assignment.Start, assignment.End).Replace(job + 1, 0);

    /// <summary>The bookings that clash with a time on an antenna last at least so long together.</summary>
    public int LeastSecondsInTheWay(int antenna, int start, int end)
    {
        var turnaround = _turnaroundSeconds[antenna];
        var moments = MomentsOf(antenna, start - turnaround, end + turnaround);
        if (moments.IsEmpty)
        {
            return 0;
        }

        var (first, middle, last) = (moments[0], moments[moments.Length >> 1], moments[^1]);
        return _heldSeconds[first] + _heldSeconds[middle == first ? 0 : middle]
            + _heldSeconds[last == middle | last == first ? 0 : last];
    }

    private Span<int> MomentsOf(int antenna, int start, int end)
    {
        var first = MomentFrom(start);
        return _holders.AsSpan((antenna * _momentsPerAntenna) + first, Math.Max(0, MomentFrom(end) - first));
    }

    private int MomentFrom(int time) => Math.Min(Math.Max(((time - 1) >> _stepBits) + 1, 0), _momentsPerAntenna);
}
