using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>The part of a booking in which data can flow.</summary>
internal readonly record struct Drain(TimeWindow Time, double RateMbps);

/// <summary>A moment at which a recorder's course bends or jumps, with its totals until then, in megabits.</summary>
internal readonly record struct Corner(double Time, double Fill, double Delivered, double Lost);

/// <summary>What becomes of one recorder under a plan, in plain code.</summary>
internal sealed class RecorderHistory
{
    private readonly List<Corner> _corners;
    private int _nextCollect;

    /// <param name="drains">In order of time. Of two that overlap, as in a broken plan, the earlier has the satellite.</param>
    public RecorderHistory(Recorder recorder, IEnumerable<Drain> drains, int horizonSeconds)
    {
        (Recorder, _corners) = (recorder, [new Corner(0, recorder.InitialMegabits, 0, 0)]);
        foreach (var (time, rateMbps) in drains)
        {
            var before = End.Delivered;
            if (!time.IsEmpty)
            {
                RunUntil(Math.Min(time.Start, horizonSeconds), rateMbps: 0);
                RunUntil(Math.Min(time.End, horizonSeconds), rateMbps);
            }

            MegabitsByDrain.Add(End.Delivered - before);
        }

        RunUntil(horizonSeconds, rateMbps: 0);
    }

    public Recorder Recorder { get; }

    /// <summary>From the horizon's start to its end. Everything runs straight from each to the next.</summary>
    public IReadOnlyList<Corner> Corners => _corners;

    public Corner End => _corners[^1];

    public List<double> MegabitsByDrain { get; } = [];

    /// <summary>The fill, integrated over the horizon.</summary>
    public double MegabitSeconds => _corners.Zip(_corners.Skip(1), (a, b) => (a.Fill + b.Fill) / 2 * (b.Time - a.Time)).Sum();

    /// <summary>Before the collects of that moment.</summary>
    public double FillAt(int time)
    {
        var next = ~_corners.BinarySearch(default, Comparer<Corner>.Create((corner, _) => corner.Time < time ? -1 : 1));
        var (from, to) = (_corners[Math.Max(0, next - 1)], _corners[Math.Min(next, _corners.Count - 1)]);
        return to.Time == from.Time ? to.Fill : double.Lerp(from.Fill, to.Fill, (time - from.Time) / (to.Time - from.Time));
    }

    private void RunUntil(int time, double rateMbps)
    {
        for (; _nextCollect < Recorder.Collects.Length && Recorder.Collects[_nextCollect].Time < time; _nextCollect++)
        {
            var collect = Recorder.Collects[_nextCollect];
            FlowUntil(collect.Time, rateMbps);
            var excess = Math.Max(0, End.Fill + collect.Megabits - Recorder.StorageMegabits);
            _corners.Add(
                End with { Fill = Math.Min(End.Fill + collect.Megabits, Recorder.StorageMegabits), Lost = End.Lost + excess });
        }

        FlowUntil(time, rateMbps);
    }

    private void FlowUntil(int time, double rateMbps)
    {
        var slope = Recorder.GenerationMbps - rateMbps;
        var stop = slope > 0 ? Recorder.StorageMegabits : 0;
        var moving = Math.Min(time - End.Time, slope == 0 ? double.PositiveInfinity : (stop - End.Fill) / slope);
        var isStopped = moving < time - End.Time;
        if (moving > 0)
        {
            var fill = isStopped ? stop : Math.Clamp(End.Fill + (slope * moving), 0, Recorder.StorageMegabits);
            _corners.Add(new Corner(isStopped ? End.Time + moving : time, fill, End.Delivered + (rateMbps * moving), End.Lost));
        }

        // An empty recorder passes on what is generated, and a full one loses what the link cannot carry.
        if (isStopped)
        {
            var resting = time - End.Time;
            var carried = Math.Min(rateMbps, Recorder.GenerationMbps) * resting;
            _corners.Add(new Corner(time, stop, End.Delivered + carried, End.Lost + (Math.Max(0, slope) * resting)));
        }
    }
}
