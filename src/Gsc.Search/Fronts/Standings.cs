using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>Feasibility first, for any selection that looks only at objectives.</summary>
internal static class Standings
{
    /// <summary>Takes the least violating first, and leaves the choice among equals to <paramref name="choose"/>.</summary>
    public static List<Individual> Select(
        List<Individual> pool, int size, Func<List<Individual>, int, IEnumerable<Individual>> choose)
    {
        var chosen = new List<Individual>(size);
        foreach (var equals in pool.GroupBy(one => one.Standing).OrderBy(group => group.Key))
        {
            if (chosen.Count < size)
            {
                List<Individual> rivals = [.. equals];
                chosen.AddRange(choose(rivals, Math.Min(rivals.Count, size - chosen.Count)));
            }
        }

        return chosen;
    }
}
