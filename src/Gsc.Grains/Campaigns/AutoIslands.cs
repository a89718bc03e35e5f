using Gsc.V1;

namespace Gsc.Grains.Campaigns;

public static class AutoIslands
{
    /// <summary>One island for each thread, as far as the population gives each an individual.</summary>
    public static int For(int threads, SearchSettings search) =>
        search.HasPopulation ? Math.Clamp(search.Population, 1, threads) : threads;
}
