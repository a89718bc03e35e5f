using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

public static class Thinning
{
    /// <summary>
    /// At most <paramref name="count"/> members, evenly spread, in their old order. Each objective's best is among them;
    /// where there is no room for all of those, the earlier objectives keep theirs.
    /// </summary>
    public static IReadOnlyList<Individual> Thin(IReadOnlyList<Individual> front, int count)
    {
        if (front.Count <= count)
        {
            return front;
        }

        List<Individual> members = [.. front];
        var box = ObjectiveBox.Around(members);
        var bests = Enumerable.Range(0, box.Least.Length).Select(objective => Dominance.BestIn(objective, members));
        var chosen = Points.FarthestFirst(
            members.ConvertAll(member => box.Normalise(member.Objectives)),
            [.. bests.Distinct().Select(best => members.IndexOf(best))],
            count);
        return [.. chosen.Order().Select(index => members[index])];
    }
}
