using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Builds a first plan in one stretch of the horizon, which grows whenever a job finds no room in it.</summary>
internal sealed class TimetableBuilder
{
    private readonly CampaignModel _model;
    private readonly Timetable _timetable;
    private readonly MoveFrame _frame;
    private readonly EjectionChain _chain;

    public TimetableBuilder(CampaignModel model, Timetable timetable)
    {
        (_model, _timetable, _frame) = (model, timetable, new MoveFrame(model.Antennas.Length));
        _chain = new EjectionChain(model, timetable, _frame);
    }

    public void Build(Rng random)
    {
        foreach (var (position, job) in _model.Jobs.Index())
        {
            var isFixed = job is { IsLocked: true, Candidates.Length: 1 };
            _timetable.Put(position, isFixed ? Assignment.First(job, 0) : Assignment.Nowhere);
        }

        var (stretch, horizon) = (FirstStretch(random), _model.World.Horizon.Window);
        foreach (var job in InOrderOfEntry(random))
        {
            _timetable.Commit();
            while (!TryInsert(job, stretch, random) && !stretch.Contains(horizon))
            {
                var growth = Math.Max(_model.TypicalSeconds, stretch.Seconds / TestTuning.GrowthParts);
                stretch = (random.Chance(0.5) ? stretch.Widen(growth, 0) : stretch.Widen(0, growth)).Intersect(horizon);
            }
        }

        _timetable.Commit();
    }

    /// <summary>That of the given bookings; else a random one, as good plans are compact and lie in separate basins.</summary>
    private TimeWindow FirstStretch(Rng random)
    {
        var (open, commitments) = (_model.World.Open, _model.World.Commitments);
        var given = commitments.Pins.Concat(commitments.Frozen).Concat(commitments.Previous).ToList();
        if (given.Count > 0)
        {
            return new TimeWindow(given.Min(link => link.Start), given.Max(link => link.End));
        }

        var seconds = Math.Min(open.Seconds, _model.Limits.LeastSpanSeconds);
        var start = random.Next(open.Start, open.End - seconds + 1);
        return new TimeWindow(start, start + seconds);
    }

    /// <summary>
    /// What can stay of an old plan; then required jobs, the longest first, as they are hardest to fit in later.
    /// </summary>
    private IEnumerable<int> InOrderOfEntry(Rng random)
    {
        int[] jobs = [.. _model.FreeJobs];
        random.Shuffle(jobs.AsSpan());
        return jobs.OrderBy(job => (_model.Jobs[job].Keeper < 0, _model.Jobs[job].IsOptional))
            .ThenByDescending(job => _model.Jobs[job].Candidates[0].Seconds / _model.TypicalSeconds);
    }

    private bool TryInsert(int job, TimeWindow stretch, Rng random)
    {
        var tolerated = _timetable.Missing - (_model.Jobs[job].IsOptional ? 0 : 1);
        _frame.Reset(stretch);
        _chain.Begin();
        _chain.Eject(job);
        _chain.Run(TestTuning.BuildChainSteps, tolerated, random);
        if (_timetable[job].IsBooked && _timetable.Missing <= tolerated)
        {
            return true;
        }

        _timetable.RollBack();
        return false;
    }
}
