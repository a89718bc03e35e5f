using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>What the legs of all tracks add up to, in megabits.</summary>
internal sealed class RecorderTotals(double totalMegabits, int horizonSeconds)
{
    private RunningSum _lost = new(totalMegabits);
    private RunningSum _left = new(totalMegabits);
    private RunningSum _megabitSeconds = new(totalMegabits * horizonSeconds);

    public double Lost => _lost.Value;

    /// <summary>What is delivered, or is still on board at the end.</summary>
    public double Stored => totalMegabits - Lost;

    public double Delivered => Stored - _left.Value;

    public double MegabitSeconds => _megabitSeconds.Value;

    public void Count(in RecorderState leg, int sign)
    {
        _lost.Add(sign * leg.Lost);
        _megabitSeconds.Add(sign * leg.MegabitSeconds);
    }

    public void Replace(in RecorderState before, in RecorderState after, bool isLast)
    {
        Count(before, -1);
        Count(after, 1);
        if (isLast)
        {
            _left.Add(-before.Fill);
            _left.Add(after.Fill);
        }
    }
}
