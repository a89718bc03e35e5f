using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;

namespace Gsc.Exact.PassSharing;

/// <summary>Claims that compete with each other and with no others, so that they can be solved alone.</summary>
/// <param name="Conflicts">The paper's conflict pairs: claims that could need one antenna at once, or one satellite.</param>
internal sealed record Stretch(int[] Claims, (int First, int Second)[] Conflicts)
{
    public static List<Stretch> AllOf(ClaimTable table)
    {
        var claims = Enumerable.Range(0, table.Claims.Length).ToList();
        var conflicts = claims.GroupBy(claim => table.Claims[claim].Site)
            .SelectMany(site => Overlaps.Pairs(site, claim => Reach(table, claim)))
            .Where(pair => AntennasOf(table, pair.First).Intersect(AntennasOf(table, pair.Second)).Any())
            .Concat(claims.SelectMany(claim => table.Claims[claim].Rivals, (claim, rival) => (First: claim, Second: rival))
                .Where(pair => pair.First < pair.Second))
            .ToList();

        var leaders = claims.ToArray();
        conflicts.ForEach(pair => leaders[LeaderOf(pair.Second)] = LeaderOf(pair.First));
        var conflictsOf = conflicts.ToLookup(pair => LeaderOf(pair.First));
        return [.. claims.GroupBy(LeaderOf).Select(group => new Stretch([.. group], [.. conflictsOf[group.Key]]))];

        int LeaderOf(int claim)
        {
            while (leaders[claim] != claim)
            {
                claim = leaders[claim] = leaders[leaders[claim]];
            }

            return claim;
        }
    }

    private static IEnumerable<int> AntennasOf(ClaimTable table, int claim) =>
        table.BerthsOf(claim).Select(berth => berth.Antenna);

    private static TimeWindow Reach(ClaimTable table, int claim) =>
        table.Claims[claim].Window.Widen(0, table.BerthsOf(claim).Max(berth => berth.TurnaroundSeconds));
}
