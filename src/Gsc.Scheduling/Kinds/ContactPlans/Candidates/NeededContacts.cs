using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>A satellite needs so many contacts from among some of its candidates.</summary>
/// <param name="Ranks">A part of <see cref="CandidateTable.BySatellite"/>.</param>
internal readonly record struct NeededContacts(PositionRange Ranks, int Count)
{
    /// <summary>Each whole day's minimum. Every contact that one of these lacks is a violation.</summary>
    public static IEnumerable<NeededContacts> ByDay(CandidateTable table) =>
        from satellite in Enumerable.Range(0, table.Limits.Length)
        where table.Limits[satellite].MostNeededPerDay > 0
        from day in Enumerable.Range(0, Days.WholeIn(table.World.Horizon))
        select new NeededContacts(
            table.RanksStartingIn(satellite, Days.WindowOf(day)), table.Limits[satellite].MostNeededPerDay);

    /// <summary>One contact within the greatest gap after each pass. One long gap may lack many of these.</summary>
    public static IEnumerable<NeededContacts> ByGap(CandidateTable table) => Enumerable.Range(0, table.Limits.Length)
        .Where(satellite => table.Limits[satellite].MaxGapsSeconds.Length > 0)
        .SelectMany(satellite => ByGap(table, satellite).Distinct());

    private static IEnumerable<NeededContacts> ByGap(CandidateTable table, int satellite)
    {
        var (limits, (first, last)) = (table.Limits[satellite], table.OfSatellite[satellite]);
        var ends = Enumerable.Range(first, last - first).Select(EndOf).Append(limits.FirstGapStart).Order();
        var greatest = limits.MaxGapsSeconds.Min();
        foreach (var end in ends.TakeWhile(end => (long)end + greatest < table.World.Horizon.LengthSeconds))
        {
            while (first < last && EndOf(first) <= end)
            {
                first++;
            }

            var until = table.RanksStartingIn(satellite, new TimeWindow(end, end + greatest + 1)).To;
            yield return new NeededContacts(new PositionRange(first, Math.Max(first, until)), 1);
        }

        int EndOf(int rank) => table.All[table.BySatellite[rank]].End;
    }
}
