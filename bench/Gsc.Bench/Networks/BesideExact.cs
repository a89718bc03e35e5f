using Gsc.Bench.TestCampaigns;
using Gsc.V1;

namespace Gsc.Bench.Networks;

/// <summary>The default search and <c>exact</c> on public cases, for equal time.</summary>
internal static class BesideExact
{
    private const double UsualSeconds = 10;

    /// <param name="options">The seconds, where they are given.</param>
    /// <param name="scores">What to show of each recommended plan.</param>
    /// <param name="rank">Of a plan's scores. More is better.</param>
    public static void Run<T>(
        Scorecard card, string[] options, string[] cases, string[] scores, Func<IDictionary<string, double>, T> rank)
        where T : IComparable<T>
    {
        var seconds = options.Length > 0 ? double.Parse(options[0]) : UsualSeconds;
        var behind = 0;
        Console.WriteLine($"| Case | Algorithm | Seconds | {string.Join(" | ", scores.Select(score => $"`{score}` (bound)"))} |");
        Console.WriteLine($"|---|---|--:|{string.Concat(scores.Select(_ => "--:|"))}");
        foreach (var name in cases)
        {
            var (ours, theirs) = (Plan(name, "nsga3", seconds, scores), Plan(name, "exact", seconds, scores));
            behind += rank(ours.Scores).CompareTo(rank(theirs.Scores)) < 0 ? 1 : 0;
        }

        Console.WriteLine();
        card.AtMost("cases in which the default is behind", behind, 0);
    }

    /// <summary>
    /// With one evaluation, <c>exact</c> starts from a first plan, and not from the search that it is held against.
    /// </summary>
    public static void Use(this SearchSettings search, string algorithm)
    {
        search.Algorithm = algorithm;
        if (algorithm == "exact")
        {
            search.Evaluations = 1;
        }
    }

    private static Plan Plan(string name, string algorithm, double seconds, string[] scores)
    {
        var search = Campaigns.Within(seconds);
        search.Use(algorithm);
        var result = Campaigns.Plan(Campaigns.Read(name), search);
        var cells = scores.Select(score => result.Bounds.FirstOrDefault(bound => bound.Score == score) is { } bound
            ? $"{result.Plans[0].Scores[score]:#,0.###} ({bound.Value:#,0.###})"
            : $"{result.Plans[0].Scores[score]:#,0.###}");
        var took = result.Run.SearchTime.ToTimeSpan().TotalSeconds;
        Console.WriteLine($"| `{name}` | `{algorithm}` | {took:F1} | {string.Join(" | ", cells)} |");
        return result.Plans[0];
    }
}
