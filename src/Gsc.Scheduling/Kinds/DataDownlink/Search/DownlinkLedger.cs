using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// What a timeline's pieces bring to the ground. Only the recorders that have been touched are simulated again.
/// </summary>
internal sealed class DownlinkLedger : ILedger
{
    private readonly DownlinkDemand _demand;
    private readonly RecorderTotals _totals;
    private readonly RecorderTrack[] _tracks;
    private readonly Stack<int> _touched = [];
    private readonly bool[] _isTouched;
    private readonly bool[] _hasNeeds;
    private readonly int[] _piecesInPass;

    public DownlinkLedger(DownlinkDemand demand, Timeline timeline)
    {
        var (terms, horizonSeconds) = (demand.Terms, demand.World.Horizon.LengthSeconds);
        (_demand, _totals) = (demand, new RecorderTotals(demand.TotalMegabits, horizonSeconds));
        _tracks = Array.ConvertAll(terms.Recorders, one => new RecorderTrack(one, terms.LockSeconds, horizonSeconds, _totals));
        (_isTouched, _hasNeeds) = (new bool[_tracks.Length], Array.ConvertAll(terms.Needs, needs => needs.StatesNeed));
        (_piecesInPass, Cadence) = (new int[demand.World.Passes.Count], new CadenceLedger(timeline, terms.Needs));
    }

    public CadenceLedger Cadence { get; }

    public ScoreLevels Standing => new(Violations: Cadence.Violations);

    public RecorderTotals Totals
    {
        get
        {
            while (_touched.TryPop(out var satellite))
            {
                _isTouched[satellite] = false;
                _tracks[satellite].Settle();
            }

            return _totals;
        }
    }

    public RecorderTrack TrackOf(int satellite) => _tracks[satellite];

    public bool HasNeeds(int satellite) => _hasNeeds[satellite];

    /// <summary>Whether an opening's pass has its one booking, there or elsewhere.</summary>
    public bool IsBooked(Opening opening) => _piecesInPass[opening.Pass] > 0;

    public double ValueOf(Score score) =>
        ReferenceEquals(score, DownlinkScores.Delivered) ? Megabits.ToGigabytes(Totals.Delivered)
        : ReferenceEquals(score, DownlinkScores.Lost) ? Megabits.ToGigabytes(Totals.Lost)
        : ReferenceEquals(score, DownlinkScores.Violations) ? Cadence.Violations
        : DownlinkScores.MeanLatencyOf(Totals.MegabitSeconds, Totals.Stored);

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        var satellite = opening.Satellite;
        _tracks[satellite].Record(piece, before, after, _demand.RateMbpsOf(satellite, opening.Antennas[0]));
        if (!_isTouched[satellite])
        {
            _isTouched[satellite] = true;
            _touched.Push(satellite);
        }

        // History may lie in no pass.
        if (opening.Pass != Opening.None)
        {
            _piecesInPass[opening.Pass] += Math.Sign(after.Seconds) - Math.Sign(before.Seconds);
        }

        if (_hasNeeds[satellite])
        {
            Cadence.Record(piece, opening, before, after);
        }
    }
}
