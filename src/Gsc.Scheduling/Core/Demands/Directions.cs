namespace Gsc.Scheduling.Core.Demands;

/// <summary>Weights for the objectives, which sum to 1.</summary>
internal static class Directions
{
    private const double Lean = 2;
    private const double Extreme = 20;

    /// <summary>
    /// For the islands' long walks, where the plans that matter most are good at everything. The first islands each lean
    /// toward one objective, the next weighs all alike, and the rest go to extremes.
    /// </summary>
    public static double[][] Compromises(int objectiveCount)
    {
        var objectives = Enumerable.Range(0, objectiveCount);
        return
        [
            .. objectives.Select(i => Favouring(i, Lean, objectiveCount)),
            Favouring(0, 1, objectiveCount),
            .. objectives.Select(i => Favouring(i, Extreme, objectiveCount)),
        ];
    }

    /// <summary>Directions that give a score these shares. Null unless it is one of two objectives.</summary>
    public static double[][]? Toward(Score score, IReadOnlyList<Score> objectives, IEnumerable<double> shares) =>
        objectives.Count == 2 && objectives.Contains(score)
            ? [.. shares.Select(share => objectives.Select(objective => objective == score ? share : 1 - share).ToArray())]
            : null;

    /// <summary>One objective weighs so many times as much as each of the others.</summary>
    public static double[] Favouring(int favourite, double times, int objectiveCount) =>
        [.. Enumerable.Range(0, objectiveCount).Select(i => (i == favourite ? times : 1) / (times + objectiveCount - 1))];

    /// <summary>Zero for a score that is no objective.</summary>
    public static double WeightOf(this IReadOnlyList<Score> objectives, Score score, ReadOnlySpan<double> direction)
    {
        var weight = 0.0;
        for (var i = 0; i < direction.Length; i++)
        {
            weight += objectives[i] == score ? direction[i] : 0;
        }

        return weight;
    }
}
