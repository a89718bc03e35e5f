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
        return [.. objectives.Select(i => Favouring(i, Lean)), Favouring(0, 1), .. objectives.Select(i => Favouring(i, Extreme))];

        double[] Favouring(int favourite, double times) =>
            [.. objectives.Select(i => (i == favourite ? times : 1) / (times + objectiveCount - 1))];
    }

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
