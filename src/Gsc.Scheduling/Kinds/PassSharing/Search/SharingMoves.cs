using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.PassSharing.Search;

/// <summary>How shared passes are booked, shaved and cancelled among other demands.</summary>
internal sealed class SharingMoves(SharingModel model, WorkingPlan plan, int demand) : OnePieceMoves(plan, demand)
{
    private readonly SharingLedger _ledger = new(model.Demand);

    public override ILedger Ledger => _ledger;

    public override double Preference => SharingTuning.AssignmentPreference * TieBreak;

    public override double TieBreak => -_ledger.HalfPoints;

    protected override int LongestSeconds(Opening opening) => opening.Window.Seconds;

    /// <summary>By priority, and then by end, the best order for one antenna.</summary>
    protected override IEnumerable<int> InOrderOfEntry(Rng random) =>
        Subjects.OrderBy(pass => (model.Demand.Terms[pass].Priority, model.Demand.World.Passes[pass].End));
}
