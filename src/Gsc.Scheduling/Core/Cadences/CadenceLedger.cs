using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>Counts each satellite's bookings by day, and its violations of a daily minimum or a greatest gap.</summary>
internal sealed class CadenceLedger
{
    private readonly Timeline _timeline;
    private readonly ContactLimits[] _limits;
    private readonly int _horizonSeconds;
    private readonly int[] _perDay;
    private readonly int[] _violations;

    /// <param name="limits">
    /// By satellite. The last hold of each opening is on a row that only its satellite's bookings hold.
    /// </param>
    public CadenceLedger(Timeline timeline, ContactLimits[] limits)
    {
        var horizon = timeline.Table.World.Horizon;
        (_timeline, _limits, _horizonSeconds, WholeDays) = (timeline, limits, horizon.LengthSeconds, Days.WholeIn(horizon));
        _perDay = new int[limits.Length * (WholeDays + 1)];
        _violations = Array.ConvertAll(
            limits, own => (WholeDays * own.DayViolations(0)) + own.GapViolations(_horizonSeconds - own.FirstGapStart));
        Violations = _violations.Sum();
    }

    public int WholeDays { get; }

    public int Violations { get; private set; }

    public int ViolationsOf(int satellite) => _violations[satellite];

    public int CountOn(int satellite, int day) => _perDay[(satellite * (WholeDays + 1)) + day];

    /// <summary>Those of a day with so many bookings. A part of a day has none.</summary>
    public int DayViolations(int satellite, int day, int count) => day < WholeDays ? _limits[satellite].DayViolations(count) : 0;

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        Count(piece, opening.Satellite, before, -1);
        Count(piece, opening.Satellite, after, 1);
    }

    private void Count(int piece, int satellite, TimeWindow time, int sign)
    {
        if (time.IsEmpty)
        {
            return;
        }

        var day = Days.Of(time.Start);
        ref var count = ref _perDay[(satellite * (WholeDays + 1)) + day];
        var added = DayViolations(satellite, day, count + sign) - DayViolations(satellite, day, count);
        count += sign;
        if (_limits[satellite] is { MaxGapsSeconds.Length: > 0 } limits)
        {
            var (rows, entry) = (_timeline.Rows, _timeline.Rows[_timeline[piece].EndEntry - 1]);
            var from = entry.Earlier == Rows.None ? limits.FirstGapStart : _timeline[rows[entry.Earlier].Piece].Time.End;
            var to = entry.Later == Rows.None ? _horizonSeconds : _timeline[rows[entry.Later].Piece].Time.Start;
            added += sign * (limits.GapViolations(time.Start - from) + limits.GapViolations(to - time.End)
                - limits.GapViolations(to - from));
        }

        _violations[satellite] += added;
        Violations += added;
    }
}
