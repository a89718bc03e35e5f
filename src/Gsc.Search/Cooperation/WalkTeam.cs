namespace Gsc.Search.Cooperation;

/// <summary>The islands that share one long walk in one epoch, and how its solution is divided among them.</summary>
/// <param name="Division">Null where the walk has no solution yet.</param>
internal sealed record WalkTeam(int Walk, double[] Direction, int[] Islands, Division? Division, double[] Penalties)
{
    /// <summary>Whether it walks for all the walks.</summary>
    public bool IsShared { get; init; }

    public IEnumerable<(int Island, WalkOrder Order)> Orders => Islands.Select((island, place) =>
        (island, new WalkOrder(Direction, Division?.Regions[place % RegionCount], IsWhole, Penalties)));

    private int RegionCount => Division?.Regions.Count ?? 1;

    private bool IsWhole => Division?.IsWhole ?? true;

    /// <summary>Takes the best attempt at each region. A region that has none stays as it was.</summary>
    /// <returns>Null where no island has reported.</returns>
    public LongWalk? Join(IDivisible problem, IReadOnlyDictionary<int, WalkReport> reportOfIsland)
    {
        var attempts = Islands.Index().Where(member => reportOfIsland.ContainsKey(member.Item))
            .ToLookup(member => member.Index % RegionCount, member => reportOfIsland[member.Item]);
        WalkReport?[] best = [.. Enumerable.Range(0, RegionCount).Select(region => attempts[region].MinBy(one => one.Energy))];
        if (best.OfType<WalkReport>().ToList() is not [var first, ..] reported)
        {
            return null;
        }

        var position = IsWhole ? first.Position : problem.Join(Splice(best));
        return new LongWalk(position, [.. first.Penalties.Select((_, i) => reported.Average(report => report.Penalties[i]))]);
    }

    private int[] Splice(WalkReport?[] best)
    {
        var genes = new List<int>(Division!.Frozen);
        foreach (var (report, region) in best.Zip(Division.Regions))
        {
            genes.AddRange(report?.Position.Genes ?? region.Genes);
        }

        return [.. genes];
    }
}
