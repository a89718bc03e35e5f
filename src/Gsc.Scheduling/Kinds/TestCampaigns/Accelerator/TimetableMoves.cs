using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// The moves. Each disturbs the timetable, sets the frame that the plan should fit, and leaves the rest to the repair.
/// </summary>
internal sealed class TimetableMoves
{
    private readonly CampaignModel _model;
    private readonly Timetable _timetable;
    private readonly MoveFrame _frame;
    private readonly EjectionChain _chain;
    private readonly int[] _free;
    private readonly int _typicalSeconds;
    private readonly int _horizonSeconds;

    public TimetableMoves(CampaignModel model, Timetable timetable)
    {
        (_model, _timetable, _frame) = (model, timetable, new MoveFrame(model.Antennas.Length));
        _chain = new EjectionChain(model, timetable, _frame);
        (_free, _typicalSeconds) = (model.FreeJobs, model.TypicalSeconds);
        _horizonSeconds = model.World.Horizon.LengthSeconds;
    }

    /// <summary>The job that the last move began with.</summary>
    public int Subject { get; private set; }

    /// <inheritdoc cref="EjectionChain.AssignmentsWeighed"/>
    public long AssignmentsWeighed => _chain.AssignmentsWeighed;

    /// <param name="paid">When each antenna is paid for.</param>
    /// <param name="thrift">The chance that the move keeps to the time that is paid for, and not just to the span.</param>
    public void Move(TimeWindow span, ReadOnlySpan<TimeWindow> paid, double thrift, Rng random)
    {
        if (_free.Length == 0)
        {
            return;
        }

        var tolerated = _timetable.Missing;
        Subject = PickJob(random);
        span = span.IsEmpty ? _model.World.Horizon.Window : span;
        _chain.Begin();

        var draw = _timetable[Subject].IsBooked ? random.NextDouble() : 1;
        var vacateShare = thrift * TestTuning.VacateShare;
        if (draw < TestTuning.SqueezeShare)
        {
            SetFrame(Squeezed(span, random), paid, thrift, random);
            _chain.EjectOutsiders();
        }
        else if (draw < TestTuning.SqueezeShare + vacateShare)
        {
            SetFrame(WithMargins(span, random), paid, 1, random);
            Vacate(_timetable[Subject], random);
            _chain.EjectOutsiders();
        }
        else if (draw < TestTuning.SqueezeShare + vacateShare + TestTuning.DropShare && _model.Jobs[Subject].IsOptional)
        {
            _timetable.Put(Subject, Assignment.Nowhere);
        }
        else
        {
            Relocate(span, paid, thrift, random);
        }

        _chain.Run(TestTuning.ChainSteps + (2 * _chain.Waiting), tolerated, random);
    }

    /// <summary>Forces any job into any of its candidates, with no care for a compact plan.</summary>
    public void Leap(Rng random)
    {
        if (_free.Length == 0)
        {
            return;
        }

        var tolerated = _timetable.Missing;
        Subject = random.Pick<int>(_free);
        _frame.Reset(_model.World.Horizon.Window);
        _chain.Begin();
        _chain.TryForce(Subject, AssignmentAt(random.Next(_model.Jobs[Subject].Candidates.Length), random));
        _chain.Run(TestTuning.ChainSteps, tolerated, random);
    }

    private Assignment AssignmentAt(int position, Rng random)
    {
        var candidate = _model.Jobs[Subject].Candidates[position];
        return _chain.AssignmentAt(Subject, position, candidate.FirstStart, candidate.LastStart, random);
    }

    /// <summary>Unbooked jobs and long ones come up more often, since they decide most.</summary>
    private int PickJob(Rng random)
    {
        var first = random.Next(_free.Length);
        if (_timetable.Missing > 0 && random.Chance(0.5))
        {
            for (var i = 0; i < _free.Length; i++)
            {
                var job = _free[(first + i) % _free.Length];
                if (!_timetable[job].IsBooked && !_model.Jobs[job].IsOptional)
                {
                    return job;
                }
            }
        }

        var drawn = _free[first];
        for (var draws = 1; draws < TestTuning.LongJobDraws && _timetable[drawn].Window.Seconds <= _typicalSeconds; draws++)
        {
            drawn = random.Pick<int>(_free);
        }

        return drawn;
    }

    /// <summary>Forces the subject into another assignment. The frame grows or shrinks by as much as its booking does.</summary>
    private void Relocate(TimeWindow span, ReadOnlySpan<TimeWindow> paid, double thrift, Rng random)
    {
        var (job, old) = (_model.Jobs[Subject], _timetable[Subject]);
        var reach = random.Chance(TestTuning.MarginShare) || !old.IsBooked
            ? span.Widen(Margin(random) + old.Window.Seconds, Margin(random))
            : span;
        var (first, end) = (job.FirstFrom(reach.Start - job.LongestSlideSeconds), job.FirstFrom(reach.End));
        var position = job.Keeper >= 0 && old.Candidate != job.Keeper && random.Chance(0.5) ? job.Keeper
            : first < end ? random.Next(first, end)
            : random.Next(job.Candidates.Length);
        var assignment = AssignmentAt(position, random);
        if (assignment == old || !_chain.TryForce(Subject, assignment))
        {
            return;
        }

        var (before, after) = (Math.Max(0, span.Start - assignment.Start), Math.Max(0, assignment.End - span.End));
        var outer = span.Widen(before, after);
        if (old.IsBooked && random.Chance(TestTuning.ResizeShare))
        {
            var growth = ((assignment.Window.Seconds - old.Window.Seconds) / _model.Antennas.Length) - before - after;
            outer = before > 0 || (after == 0 && random.Chance(0.5)) ? outer.Widen(0, growth) : outer.Widen(growth, 0);
        }

        SetFrame(WithMargins(outer, random), paid, thrift, random);
        if (!outer.Contains(span))
        {
            _chain.EjectOutsiders();
        }
    }

    /// <summary>Cuts one end off the span, and sometimes adds as much to the other.</summary>
    private TimeWindow Squeezed(TimeWindow span, Rng random)
    {
        var cut = random.Chance(0.5) ? 1 : 1 + random.Next(2 * _typicalSeconds);
        var added = random.Chance(0.5) ? 0 : random.Next(cut + _typicalSeconds);
        return random.Chance(0.5) ? span.Widen(-cut, added) : span.Widen(added, -cut);
    }

    /// <summary>Gives up time that is paid for on the subject's antenna: one end of it, or a stretch round the subject.</summary>
    private void Vacate(Assignment assignment, Rng random)
    {
        var entries = _timetable.Lanes[assignment.Antenna].Entries;
        var cut = random.Chance(0.5) ? 1 : 1 + random.Next(4 * _typicalSeconds);
        _frame.Close(assignment.Antenna, random.Next(3) switch
        {
            0 => new TimeWindow(int.MinValue, entries[0].Start + cut),
            1 => new TimeWindow(entries[^1].End - cut, int.MaxValue),
            _ => assignment.Window.Widen(random.Next(cut), random.Next(cut)),
        });
    }

    private void SetFrame(TimeWindow outer, ReadOnlySpan<TimeWindow> paid, double thrift, Rng random)
    {
        _frame.Reset(outer);
        if (paid.Length > 1 && random.Chance(thrift))
        {
            for (var antenna = 0; antenna < paid.Length; antenna++)
            {
                _frame[antenna] = paid[antenna];
            }
        }
    }

    private TimeWindow WithMargins(TimeWindow span, Rng random) =>
        !random.Chance(TestTuning.MarginShare) ? span
        : random.Chance(0.5) ? span.Widen(Margin(random), 0)
        : span.Widen(0, Margin(random));

    /// <summary>Mostly under a booking's length, and now and then days.</summary>
    private int Margin(Rng random) => (int)Math.Min(_horizonSeconds, _typicalSeconds * ((1 / (1 - random.NextDouble())) - 1));
}
