namespace Gsc.Search.Statistics;

internal static class Ranks
{
    /// <summary>From 1 for the least. Equal values share the mean of their ranks.</summary>
    public static double[] Of(IReadOnlyList<double> values) =>
        [.. values.Select(value => values.Count(other => other < value) + ((values.Count(other => other == value) + 1) / 2.0))];

    /// <summary>The sum of t³ - t over each group of t equal values, by which ties lessen the ranks' variance.</summary>
    public static double TieTerm(IEnumerable<double> values) =>
        values.CountBy(value => value).Sum(group => Math.Pow(group.Value, 3) - group.Value);
}
