namespace Gsc.Scheduling.Core.Demands;

/// <summary>Directions among a search's objectives, by score in place of by position.</summary>
internal static class Leaning
{
    /// <summary>Directions that give a score these shares. Null unless it is one of two objectives.</summary>
    public static double[][]? Toward(Score score, IReadOnlyList<Score> objectives, IEnumerable<double> shares) =>
        objectives.Count == 2 && objectives.Contains(score)
            ? [.. shares.Select(share => objectives.Select(objective => objective == score ? share : 1 - share).ToArray())]
            : null;
}
