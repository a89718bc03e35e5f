using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Search;

/// <summary>What a timeline's pieces add up to in a test campaign.</summary>
internal sealed class TestLedger : ILedger
{
    private readonly TestCampaignDemand _demand;
    private readonly WorkingPlan _plan;
    private readonly Job[] _jobs;
    private readonly TimeWindow[] _times;
    private readonly int[] _bookingsOnAntenna;
    private RunningSum _lateness;
    private RunningSum _skipped;
    private TimeWindow? _span;
    private long _workSeconds;
    private int _bookings;
    private int _missing;

    public TestLedger(TestCampaignDemand demand, WorkingPlan plan)
    {
        (_demand, _plan, _jobs) = (demand, plan, demand.Model.Jobs);
        (_times, _bookingsOnAntenna) = (new TimeWindow[_jobs.Length], new int[demand.Model.Antennas.Length]);
        _lateness = new RunningSum(_jobs.Sum(job => job.Procedure.LatenessAt(2 * demand.World.Horizon.LengthSeconds)));
        _skipped = new RunningSum(_jobs.Sum(job => job.Procedure.Weight));
        Array.ForEach(_jobs, job => CountUnbooked(job, 1));
    }

    /// <summary>Broken counts the required jobs that are not booked.</summary>
    public ScoreLevels Standing => new(Broken: _missing);

    /// <summary>From the first booking's start to the last one's end. Empty where there is none.</summary>
    public TimeWindow Span => _span ??= FindSpan();

    /// <summary>Empty where it is not booked.</summary>
    public TimeWindow TimeOf(int job) => _times[job];

    public double ValueOf(Score score) =>
        ReferenceEquals(score, TestScores.FitUse)
            ? Span.IsEmpty ? 0 : (double)_workSeconds / _bookingsOnAntenna.Length / Span.Seconds
        : ReferenceEquals(score, TestScores.SpanHours) ? Seconds.ToHours(Span.Seconds)
        : ReferenceEquals(score, TestScores.FitCost) ? _demand.FitCost(_plan.Prices!.Cost)
        : ReferenceEquals(score, TestScores.FitFrag) ? TestCampaignDemand.FitFrag(_plan.Prices!.Slots, _bookings)
        : ReferenceEquals(score, TestScores.Lateness) ? _lateness.Value
        : _skipped.Value;

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        var (job, antenna) = (_jobs[opening.Subject], opening.Antennas[0]);
        (_times[opening.Subject], _span) = (after, null);
        _lateness.Add(before.IsEmpty ? 0 : -job.Procedure.LatenessAt(before.End));
        _lateness.Add(after.IsEmpty ? 0 : job.Procedure.LatenessAt(after.End));
        _workSeconds += after.Seconds - before.Seconds;
        if (before.IsEmpty || after.IsEmpty)
        {
            var sign = after.IsEmpty ? -1 : 1;
            var hasNeighbour = Math.Min(_bookingsOnAntenna[antenna], _bookingsOnAntenna[antenna] + sign) > 0;
            _workSeconds += hasNeighbour ? sign * _demand.Model.Antennas[antenna].TurnaroundSeconds : 0;
            _bookingsOnAntenna[antenna] += sign;
            _bookings += sign;
            CountUnbooked(job, -sign);
        }
    }

    private void CountUnbooked(Job job, int sign)
    {
        _missing += job.IsOptional ? 0 : sign;
        _skipped.Add(job.IsOptional ? sign * job.Procedure.Weight : 0);
    }

    private TimeWindow FindSpan()
    {
        var (first, last) = (int.MaxValue, int.MinValue);
        foreach (var time in _times)
        {
            (first, last) = time.IsEmpty ? (first, last) : (Math.Min(first, time.Start), Math.Max(last, time.End));
        }

        return first < last ? new TimeWindow(first, last) : default;
    }
}
