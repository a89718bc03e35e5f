using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// The time from one booking's end to the next one's. A track's last has no booking, and ends with the horizon.
/// </summary>
internal struct Leg
{
    public int Piece;
    public TimeWindow Time;
    public Drain Drain;

    /// <summary>At its end, with what was counted in it alone.</summary>
    public RecorderState After;
    public bool IsStale;
}

/// <summary>
/// One recorder's course on a timeline. After a change it is simulated again from the booking that changed, and only until
/// its fill is what it was, which it is as soon as it runs empty or full.
/// </summary>
internal sealed class RecorderTrack
{
    private readonly List<Leg> _legs;
    private readonly RecorderTotals _totals;
    private readonly int _lockSeconds;
    private readonly int _horizonSeconds;
    private int _firstStale;
    private int _staleCount = 1;

    public RecorderTrack(Recorder recorder, int lockSeconds, int horizonSeconds, RecorderTotals totals)
    {
        (Recorder, _lockSeconds, _horizonSeconds, _totals) = (recorder, lockSeconds, horizonSeconds, totals);
        var end = new TimeWindow(horizonSeconds, horizonSeconds);
        _legs = [new Leg { Piece = Timeline.None, Time = end, Drain = new Drain(end, 0), IsStale = true }];
        Settle();
    }

    public Recorder Recorder { get; }

    /// <summary>In order of time. Their states hold only once the track is settled.</summary>
    public Span<Leg> Legs => CollectionsMarshal.AsSpan(_legs);

    public int BookingCount => _legs.Count - 1;

    /// <summary>The position of the first leg whose booking starts at or after a time, or else of the last.</summary>
    public int FirstFrom(int time)
    {
        var legs = Legs;
        var (low, length) = (0, BookingCount);
        while (length > 0)
        {
            // The sign bit stands in for a branch that no processor could predict.
            var half = length >> 1;
            low += ((legs[low + half].Time.Start - time) >> 31) & (length - half);
            length = half;
        }

        return low;
    }

    /// <summary>As a leg begins.</summary>
    public RecorderState StateBefore(int leg)
    {
        if (leg > _firstStale)
        {
            Settle();
        }

        return StartOf(leg);
    }

    public Drain DrainOf(TimeWindow booking, double rateMbps) =>
        new(new TimeWindow(booking.Start + _lockSeconds, Math.Min(booking.End, _horizonSeconds)), rateMbps);

    public void Record(int piece, TimeWindow before, TimeWindow after, double rateMbps)
    {
        var position = FirstFrom(before.IsEmpty ? after.Start : before.Start);
        if (before.IsEmpty)
        {
            _legs.Insert(position, new Leg { Piece = piece });
        }

        while (Legs[position].Piece != piece)
        {
            position++;
        }

        MarkStale(position);
        MarkStale(position + 1);
        ref var leg = ref Legs[position];
        if (after.IsEmpty)
        {
            _totals.Count(leg.After, -1);
            _legs.RemoveAt(position);
            _staleCount--;
        }
        else
        {
            (leg.Time, leg.Drain) = (after, DrainOf(after, rateMbps));
        }
    }

    /// <summary>Brings its legs and the totals up to date.</summary>
    public void Settle()
    {
        var legs = Legs;
        var hasChanged = false;
        for (var i = _firstStale; i < legs.Length && (hasChanged || _staleCount > 0); i++)
        {
            ref var leg = ref legs[i];
            if (hasChanged || leg.IsStale)
            {
                var state = StartOf(i);
                state.Run(Recorder, leg.Drain);
                _totals.Replace(leg.After, state, isLast: i == BookingCount);
                hasChanged = state.Fill != leg.After.Fill;
                _staleCount -= leg.IsStale ? 1 : 0;
                (leg.After, leg.IsStale) = (state, false);
            }
        }

        _firstStale = int.MaxValue;
    }

    /// <summary>
    /// How the rest of a settled track would change, from a leg on, if the recorder came to it in another state.
    /// </summary>
    /// <returns>Differences: in the fill at the horizon's end, in what is lost, and in the fill's integral.</returns>
    public RecorderState ChangeFrom(int firstLeg, RecorderState state)
    {
        var legs = Legs;
        var change = default(RecorderState);
        for (var i = firstLeg; i < legs.Length && (i == firstLeg || change.Fill != 0); i++)
        {
            state = state.Restarted;
            state.Run(Recorder, legs[i].Drain);
            change.Fill = state.Fill - legs[i].After.Fill;
            change.Lost += state.Lost - legs[i].After.Lost;
            change.MegabitSeconds += state.MegabitSeconds - legs[i].After.MegabitSeconds;
        }

        return change;
    }

    private RecorderState StartOf(int leg) =>
        leg == 0 ? new RecorderState { Fill = Recorder.InitialMegabits } : Legs[leg - 1].After.Restarted;

    private void MarkStale(int position)
    {
        ref var leg = ref Legs[position];
        _staleCount += leg.IsStale ? 0 : 1;
        (leg.IsStale, _firstStale) = (true, Math.Min(_firstStale, position));
    }
}
