using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Keeps some of a timeline's scores up to date. Undoing a change must give back the very same values.</summary>
public interface ILedger
{
    /// <summary>What the ledger's demand adds to the plan's standing.</summary>
    ScoreLevels Standing => default;

    /// <summary>
    /// A piece has changed, fixed or not. A new one was empty before, and one that is removed is empty after. The entries of
    /// a removed piece still name the neighbours that it had.
    /// </summary>
    void Record(int piece, Opening opening, TimeWindow before, TimeWindow after);

    /// <summary>As the checker would give it.</summary>
    /// <param name="score">As its kind calls it.</param>
    double ValueOf(Score score);
}
