using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>A recorder at one moment of a search's simulation, before the collects of that moment. It counts megabits.</summary>
internal struct RecorderState
{
    public int Time;
    public int NextCollect;
    public double Fill;

    /// <summary>Since <see cref="Restarted"/>, like <see cref="MegabitSeconds"/>.</summary>
    public double Lost;

    /// <summary>The fill, integrated over time.</summary>
    public double MegabitSeconds;

    /// <summary>The same moment, with nothing counted yet.</summary>
    public readonly RecorderState Restarted => this with { Lost = 0, MegabitSeconds = 0 };

    /// <summary>Waits for a drain, and goes on to its end.</summary>
    public void Run(Recorder recorder, Drain drain)
    {
        RunUntil(recorder, Math.Min(drain.Time.Start, drain.Time.End), rateMbps: 0);
        RunUntil(recorder, drain.Time.End, drain.RateMbps);
    }

    public void RunUntil(Recorder recorder, int time, double rateMbps)
    {
        var collects = recorder.Collects;
        for (; NextCollect < collects.Length && collects[NextCollect].Time < time; NextCollect++)
        {
            FlowUntil(recorder, collects[NextCollect].Time, rateMbps);
            Fill += collects[NextCollect].Megabits;
            if (Fill > recorder.StorageMegabits)
            {
                (Lost, Fill) = (Lost + (Fill - recorder.StorageMegabits), recorder.StorageMegabits);
            }
        }

        FlowUntil(recorder, time, rateMbps);
    }

    /// <summary>When a drain would first have emptied the recorder, or else its end.</summary>
    public readonly int EmptiedBy(Recorder recorder, Drain drain)
    {
        var (state, netMbps, (start, end)) = (this, drain.RateMbps - recorder.GenerationMbps, drain.Time);
        state.RunUntil(recorder, start, rateMbps: 0);
        while (netMbps > 0 && state.Time < end)
        {
            var (emptied, next) = (state.Time + Math.Ceiling(state.Fill / netMbps), state.NextCollectTime(recorder));
            if (emptied < next || next >= end)
            {
                return (int)Math.Min(emptied, end);
            }

            state.RunUntil(recorder, next + 1, drain.RateMbps);
        }

        return end;
    }

    public readonly int NextCollectTime(Recorder recorder) =>
        NextCollect < recorder.Collects.Length ? recorder.Collects[NextCollect].Time : int.MaxValue;

    private void FlowUntil(Recorder recorder, int time, double rateMbps)
    {
        if (time <= Time)
        {
            return;
        }

        var (seconds, slope) = ((double)(time - Time), recorder.GenerationMbps - rateMbps);
        var unbounded = Fill + (slope * seconds);
        if (unbounded < 0)
        {
            MegabitSeconds -= Fill * Fill / (2 * slope);
            Fill = 0;
        }
        else if (unbounded > recorder.StorageMegabits)
        {
            var room = recorder.StorageMegabits - Fill;
            MegabitSeconds += (recorder.StorageMegabits * seconds) - (room * room / (2 * slope));
            (Lost, Fill) = (Lost + (unbounded - recorder.StorageMegabits), recorder.StorageMegabits);
        }
        else
        {
            MegabitSeconds += (Fill + unbounded) * 0.5 * seconds;
            Fill = unbounded;
        }

        Time = time;
    }
}
