using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;

namespace Gsc.Scheduling.Core.HeadStarts;

/// <summary>
/// A timeline as a packing problem. A column is an opening. Its rows are the moments of its first antenna and of what else it
/// holds, and its demand's group.
/// </summary>
internal static class TimelinePacking
{
    /// <param name="terms">By demand.</param>
    /// <param name="unit">A typical booking's worth.</param>
    public static PackingProblem Of(OpeningTable table, PackingTerms[] terms, double unit, Cores cores)
    {
        var (openings, shares) = (table.Openings, PackingTuning.StepShares);
        var single = Enumerable.Repeat(1, table.RowCount).ToArray();
        var firstGroups = terms.Select((_, demand) => terms.Take(demand).Sum(earlier => earlier.Groups.Length)).ToArray();
        var taken = table.Fixed.SelectMany(link => link.Holds.Select(hold => new Use(hold.Row, hold.Around(link.Window))));
        var otherHolds = openings.Max(opening => opening.Holds.Length - opening.Antennas.Length);
        RowSet[] rows =
        [
            HoldRows(_ => 0, shares.Antennas),
            .. Enumerable.Range(0, otherHolds).Select(i => HoldRows(opening => opening.Antennas.Length + i, shares.Others)),
            RowSet.OfGroups(openings.Length, GroupOf, [.. terms.SelectMany(own => own.Groups)], shares.Groups, cores),
        ];

        // Rounding a worth up keeps every bound true.
        var worths = Array.ConvertAll(openings, opening => terms[opening.Demand].WorthOf(opening) / unit);
        return new PackingProblem(Array.ConvertAll(worths, RoundedUp), rows, PackingTuning.ShortfallPenalty);

        int GroupOf(int column) => firstGroups[table[column].Demand] + terms[table[column].Demand].GroupOf(table[column]);

        RowSet HoldRows(Func<Opening, int> placeOf, float stepShare) => RowSet.OfIntervals(
            openings.Length, column => UseOf(openings[column], placeOf(openings[column])), single, taken, stepShare, cores);
    }

    private static float RoundedUp(double worth) => (float)worth < worth ? MathF.BitIncrement((float)worth) : (float)worth;

    private static Use UseOf(Opening opening, int place) =>
        place < opening.Holds.Length ? new Use(opening.Holds[place].Row, opening.Holds[place].Around(opening.Window)) : default;
}
