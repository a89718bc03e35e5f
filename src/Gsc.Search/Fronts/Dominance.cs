using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>How individuals compare: by their standing, then by their objectives, and last by their tie-break.</summary>
public static class Dominance
{
    /// <summary>A total order in which nobody comes after an individual that it dominates.</summary>
    public static Comparer<Individual> Lexicographic { get; } = Comparer<Individual>.Create(CompareLexicographically);

    /// <summary>Negative where the first has the better standing.</summary>
    public static int CompareStanding(Individual first, Individual second) => first.Standing.CompareTo(second.Standing);

    /// <summary>True where the first is at least as good as the second in every way.</summary>
    public static bool Covers(Individual first, Individual second) => first.Standing == second.Standing
        ? Covers(first.Objectives, second.Objectives)
            && (first.TieBreak <= second.TieBreak || !Covers(second.Objectives, first.Objectives))
        : first.Standing < second.Standing;

    public static bool Covers(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        for (var i = 0; i < first.Length; i++)
        {
            if (first[i] > second[i])
            {
                return false;
            }
        }

        return true;
    }

    public static bool Dominates(Individual first, Individual second) => Covers(first, second) && !Covers(second, first);

    /// <summary>Of those with the best standing, the best in one objective. The other objectives settle a tie.</summary>
    public static Individual BestIn(int objective, IReadOnlyList<Individual> individuals)
    {
        var best = individuals[0];
        foreach (var rival in individuals)
        {
            var order = CompareStanding(rival, best);
            order = order != 0 ? order : rival.Objectives[objective].CompareTo(best.Objectives[objective]);
            order = order != 0 ? order : CompareLexicographically(rival, best);
            best = order < 0 ? rival : best;
        }

        return best;
    }

    private static int CompareLexicographically(Individual first, Individual second)
    {
        var order = CompareStanding(first, second);
        for (var i = 0; order == 0 && i < first.Objectives.Length; i++)
        {
            order = first.Objectives[i].CompareTo(second.Objectives[i]);
        }

        return order != 0 ? order : first.TieBreak.CompareTo(second.TieBreak);
    }
}
