using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Scores a timetable, going through only the lanes that have changed. It allocates nothing.</summary>
internal sealed class Scorer
{
    private readonly TestCampaignDemand _demand;
    private readonly CampaignModel _model;
    private readonly Timetable _timetable;
    private readonly SlotMeter[] _meters;
    private readonly Tally[] _tallies;
    private readonly bool _hasExtras;
    private readonly double _optionalWeight;

    public Scorer(TestCampaignDemand demand, Timetable timetable)
    {
        (_demand, _model, _timetable) = (demand, demand.Model, timetable);
        _meters = Array.ConvertAll(
            _model.Antennas,
            antenna => new SlotMeter(antenna.Prices, demand.World.Horizon, antenna.SetupSeconds, antenna.TeardownSeconds));
        _tallies = new Tally[_meters.Length];
        _optionalWeight = _model.Jobs.Sum(job => job.IsOptional ? job.Procedure.Weight : 0);
        _hasExtras = demand.World.Commitments.IsReplan
            || _model.Antennas.Any(antenna => antenna.Prices.HourlySurcharge > 0)
            || _model.Jobs.Any(job => job.IsOptional || job.Procedure.Deadline is not null);
    }

    /// <summary>When an antenna is paid for, as of the last scoring. Empty where it has no booking.</summary>
    public TimeWindow PaidOn(int antenna) => _tallies[antenna].Bill.Paid;

    public Totals Score()
    {
        var commitments = _model.World.Commitments;
        var totals = new Totals { Changed = commitments.Orphans.Count + commitments.Previous.Count, Skipped = _optionalWeight };
        var (first, last) = (int.MaxValue, int.MinValue);
        for (var antenna = 0; antenna < _tallies.Length; antenna++)
        {
            var lane = _timetable.Lanes[antenna];
            ref var tally = ref _tallies[antenna];
            if (lane.HasChanged)
            {
                (tally, lane.HasChanged) = (Count(antenna, lane.Stays), false);
            }

            if (lane.Stays is { Length: > 0 } stays)
            {
                (first, last) = (Math.Min(first, stays[0].Start), Math.Max(last, stays[^1].End));
                Add(ref totals, tally, antenna, stays.Length);
            }
        }

        totals.Span = first < last ? new TimeWindow(first, last) : default;
        totals.Missing = _timetable.Missing;
        return totals;
    }

    public double ValueOf(Measure measure, in Totals totals) => measure switch
    {
        Measure.FitUse => totals.Span.IsEmpty ? 0 : (double)totals.WorkSeconds / _meters.Length / totals.Span.Seconds,
        Measure.FitFrag => TestCampaignDemand.FitFrag(totals.Slots, totals.Bookings),
        Measure.FitCost => _demand.FitCost(totals.Cost),
        Measure.Cost => totals.Cost,
        Measure.Slots => totals.Slots,
        Measure.SpanHours => Seconds.ToHours(totals.Span.Seconds),
        Measure.Lateness => totals.Lateness,
        Measure.Risk => 1 - Math.Exp(-totals.ExpectedFaults),
        _ => Math.Max(0, totals.Skipped),
    };

    private void Add(ref Totals totals, in Tally tally, int position, int bookings)
    {
        var (antenna, bill) = (_model.Antennas[position], tally.Bill);
        var slotCost = bill.CostAt(antenna.Prices);
        totals.Bookings += bookings;
        totals.WorkSeconds += tally.LinkSeconds + ((bookings - 1L) * antenna.TurnaroundSeconds);
        totals.Slots += bill.Slots;
        totals.Cost += slotCost + (Seconds.ToHours(tally.OffHoursSeconds) * antenna.Prices.HourlySurcharge);
        totals.UnneededCost += slotCost * bill.UnneededShare;
        totals.ExpectedFaults += antenna.ExpectedFaults(bill.ReservedSeconds, bill.Slots);
        totals.Lateness += tally.Lateness;
        totals.Skipped -= tally.OptionalWeight;
        totals.Changed -= tally.Kept;
    }

    private Tally Count(int antenna, ReadOnlySpan<LaneEntry> stays)
    {
        var tally = new Tally { Bill = _meters[antenna].Read(stays) };
        foreach (var stay in stays)
        {
            tally.LinkSeconds += stay.End - stay.Start;
        }

        if (_hasExtras)
        {
            CountExtras(ref tally, antenna, stays);
        }

        return tally;
    }

    private void CountExtras(ref Tally tally, int position, ReadOnlySpan<LaneEntry> stays)
    {
        var antenna = _model.Antennas[position];
        var offHours = _model.World.Sites[antenna.Site].OffHours;
        foreach (var stay in stays)
        {
            var job = _model.Jobs[stay.Job];
            var link = new Link(job.Satellite, position, job.Test, stay.Start, stay.End);
            tally.OffHoursSeconds += offHours.SecondsWithin(antenna.Occupation(link.Window));
            tally.Lateness += job.Procedure.LatenessAt(stay.End);
            tally.OptionalWeight += job.IsOptional ? job.Procedure.Weight : 0;
            tally.Kept += job.Previous is { } old && LinkMatcher.AreSame(old, link) ? 1 : 0;
        }
    }

    private struct Tally
    {
        public SlotReading Bill;
        public int LinkSeconds;
        public int OffHoursSeconds;
        public int Kept;
        public double Lateness;
        public double OptionalWeight;
    }
}
