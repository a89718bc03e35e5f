using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>What a timeline's pieces add up to in a contact plan.</summary>
internal sealed class ContactLedger(ContactModel model, Timeline timeline, int demand) : ILedger
{
    private const double HighestDeg = 90;

    private readonly PassIndex _passes = model.Demand.World.Passes;
    private RunningSum _elevationsDeg = new(HighestDeg * (model.Openings.Count + model.Demand.FixedLinks.Count()));

    // It takes long to keep, so it begins when robustness is first asked for.
    private FallbackCounter? _fallbacks;

    public CadenceLedger Cadence { get; } = new(timeline, model.Demand.Limits);

    public ScoreLevels Standing => new(Violations: Cadence.Violations);

    public int Contacts { get; private set; }

    public double MeanElevationDeg => _elevationsDeg.Value / Math.Max(1, Contacts);

    /// <summary>History that lies in no pass, and a peak that is unknown, count as 0.</summary>
    public double ElevationDegOf(Opening opening) =>
        opening.Pass != Opening.None && _passes[opening.Pass].HasPeakElevation ? _passes[opening.Pass].PeakElevationDeg : 0;

    public double ValueOf(Score score) =>
        ReferenceEquals(score, ContactScores.Contacts) ? Contacts
        : ReferenceEquals(score, ContactScores.MeanPeakElevation) ? MeanElevationDeg
        : ReferenceEquals(score, ContactScores.Violations) ? Cadence.Violations
        : (double)(_fallbacks ??= new FallbackCounter(model, timeline, Cadence, demand)).Movable / Math.Max(1, Contacts);

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        var sign = Math.Sign(after.Seconds) - Math.Sign(before.Seconds);
        Contacts += sign;
        _elevationsDeg.Add(sign * ElevationDegOf(opening));
        Cadence.Record(piece, opening, before, after);
        _fallbacks?.Notice(opening);
    }
}
