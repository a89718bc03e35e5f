using Gsc.Search.Algorithms;
using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Islands;

/// <summary>How elites travel between islands.</summary>
/// <param name="Interval">Epochs between migrations.</param>
/// <param name="Count">The most elites that an island sends each time.</param>
public sealed record MigrationPolicy(MigrationTopology Topology = MigrationTopology.Ring, int Interval = 1, int Count = 2)
{
    /// <summary>For each island, who arrives at the start of an epoch.</summary>
    internal Individual[][] Route(IReadOnlyList<IslandState> islands, long seed, int epoch)
    {
        var isDue = epoch % Interval == 0 && Topology != MigrationTopology.None && islands.Count > 1;
        var random = new Rng(seed, epoch);
        Individual[][] elites = [.. islands.Select(island => isDue ? Elites(island.Population, random) : [])];
        var all = Enumerable.Range(0, islands.Count);
        var senders = all.Select(to => all.Where(from => Sends(from, to, islands.Count)));
        return [.. senders.Select(sources => sources.SelectMany(from => elites[from]).ToArray())];
    }

    private bool Sends(int from, int to, int islands) => from != to && Topology switch
    {
        MigrationTopology.Ring => (from + 1) % islands == to,
        MigrationTopology.Star => from == 0 || to == 0,
        MigrationTopology.Full => true,
        _ => false,
    };

    private Individual[] Elites(IReadOnlyList<Individual> population, Rng random)
    {
        Individual[] front = [.. Ranking.SortDistinct(population).FirstOrDefault() ?? []];
        random.Shuffle(front.AsSpan());
        return front[..Math.Min(Count, front.Length)];
    }
}
