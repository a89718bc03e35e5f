using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.PassSharing.Search;

/// <summary>What a timeline's pieces add up to in pass sharing.</summary>
internal sealed class SharingLedger(SharingDemand demand) : ILedger
{
    private readonly int[] _piecesOfPass = new int[demand.Terms.Count];
    private int _served;
    private long _seconds;

    public long HalfPoints { get; private set; }

    public double ValueOf(Score score) =>
        ReferenceEquals(score, SharingScores.Cancelled) ? _piecesOfPass.Length - _served
        : ReferenceEquals(score, SharingScores.ConnectedHours) ? Seconds.ToHours(_seconds)
        : ReferenceEquals(score, SharingScores.ShavedHours) ? Seconds.ToHours(demand.VisibleSeconds - _seconds)
        : ReferenceEquals(score, SharingScores.Assignment) ? HalfPoints / 2.0
        : SharingScores.MeritOf(demand.Gamma, HalfPoints / 2.0, _seconds);

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        _seconds += after.Seconds - before.Seconds;

        // History may lie in no pass, or twice in one.
        var (pass, sign) = (opening.Subject, Math.Sign(after.Seconds) - Math.Sign(before.Seconds));
        if (sign != 0 && pass != Opening.None && (_piecesOfPass[pass] += sign) <= 1)
        {
            _served += sign;
            HalfPoints += sign * demand.HalfPoints(pass, opening.Antennas[0]);
        }
    }
}
