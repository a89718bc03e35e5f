using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Scores a timetable, going through only the lanes that have changed. It allocates nothing.</summary>
internal sealed class TimetableScorer
{
    private readonly TestCampaignDemand _demand;
    private readonly CampaignModel _model;
    private readonly Timetable _timetable;
    private readonly SlotMeter[] _meters;
    private readonly LaneTotals[] _laneTotals;
    private readonly bool _hasExtras;
    private readonly double _optionalWeight;

    public TimetableScorer(TestCampaignDemand demand, Timetable timetable)
    {
        (_demand, _model, _timetable) = (demand, demand.Model, timetable);
        _meters = Array.ConvertAll(
            _model.Antennas,
            antenna => new SlotMeter(antenna.Prices, demand.World.Horizon, antenna.SetupSeconds, antenna.TeardownSeconds));
        _laneTotals = new LaneTotals[_meters.Length];
        _optionalWeight = _model.Jobs.Sum(job => job.IsOptional ? job.Procedure.Weight : 0);
        _hasExtras = demand.World.Commitments.IsReplan
            || _model.Antennas.Any(antenna => antenna.Prices.HourlySurcharge > 0)
            || _model.Jobs.Any(job => job.IsOptional || job.Procedure.Deadline is not null);
    }

    /// <summary>When an antenna is paid for, as of the last scoring. Empty where it has no booking.</summary>
    public TimeWindow PaidOn(int antenna) => _laneTotals[antenna].Bill.Paid;

    public Totals Score()
    {
        var commitments = _model.World.Commitments;
        var totals = new Totals { Changed = commitments.Orphans.Count + commitments.Previous.Count, Skipped = _optionalWeight };
        var (first, last) = (int.MaxValue, int.MinValue);
        for (var antenna = 0; antenna < _laneTotals.Length; antenna++)
        {
            var lane = _timetable.Lanes[antenna];
            ref var sums = ref _laneTotals[antenna];
            if (lane.HasChanged)
            {
                (sums, lane.HasChanged) = (Count(antenna, lane.Entries), false);
            }

            if (lane.Entries is { Length: > 0 } entries)
            {
                (first, last) = (Math.Min(first, entries[0].Start), Math.Max(last, entries[^1].End));
                Add(ref totals, sums, antenna, entries.Length);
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

    private void Add(ref Totals totals, in LaneTotals sums, int position, int bookings)
    {
        var (antenna, bill) = (_model.Antennas[position], sums.Bill);
        var slotCost = bill.CostAt(antenna.Prices);
        totals.Bookings += bookings;
        totals.WorkSeconds += sums.LinkSeconds + ((bookings - 1L) * antenna.TurnaroundSeconds);
        totals.Slots += bill.Slots;
        totals.Cost += slotCost + (Seconds.ToHours(sums.OffHoursSeconds) * antenna.Prices.HourlySurcharge);
        totals.UnneededCost += slotCost * bill.UnneededShare;
        totals.ExpectedFaults += antenna.ExpectedFaults(bill.ReservedSeconds, bill.Slots);
        totals.Lateness += sums.Lateness;
        totals.Skipped -= sums.OptionalWeight;
        totals.Changed -= sums.Kept;
    }

    private LaneTotals Count(int antenna, ReadOnlySpan<LaneEntry> entries)
    {
        var sums = new LaneTotals { Bill = _meters[antenna].Read(entries) };
        foreach (var entry in entries)
        {
            sums.LinkSeconds += entry.End - entry.Start;
        }

        if (_hasExtras)
        {
            CountExtras(ref sums, antenna, entries);
        }

        return sums;
    }

    private void CountExtras(ref LaneTotals sums, int position, ReadOnlySpan<LaneEntry> entries)
    {
        var antenna = _model.Antennas[position];
        var offHours = _model.World.Sites[antenna.Site].OffHours;
        foreach (var entry in entries)
        {
            var job = _model.Jobs[entry.Job];
            var link = new Link(job.Satellite, position, job.Test, entry.Start, entry.End);
            sums.OffHoursSeconds += offHours.SecondsWithin(antenna.Occupation(link.Window));
            sums.Lateness += job.Procedure.LatenessAt(entry.End);
            sums.OptionalWeight += job.IsOptional ? job.Procedure.Weight : 0;
            sums.Kept += job.Previous is { } old && LinkMatcher.AreSame(old, link) ? 1 : 0;
        }
    }

    private struct LaneTotals
    {
        public SlotReading Bill;
        public int LinkSeconds;
        public int OffHoursSeconds;
        public int Kept;
        public double Lateness;
        public double OptionalWeight;
    }
}
