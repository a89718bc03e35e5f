using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Ranks variations as plans are ranked: by having a plan, then by violations, and then by the score.</summary>
internal sealed class SweepRanking(SweepResult table, ScoreDefinition score)
{
    private readonly List<ScoreDefinition> _deciding = table.DecidingScores;

    /// <summary>The scenario as it stands; null while it has no plan.</summary>
    public Standing? Reference =>
        field ??= StandingOf(table.AllRows.Where(row => row.Reference).GroupBy(row => row.Values).FirstOrDefault());

    public static double ShareWithoutPlan(Standing standing) =>
        (double)standing.RowsWithoutPlan / (standing.RowsWithoutPlan + standing.Rows.Count);

    /// <summary>Each variation that has a plan, the best first.</summary>
    public List<Standing> Rank()
    {
        List<Standing> ranking =
        [
            .. table.Rows.GroupBy(row => row.Values).Select(StandingOf).OfType<Standing>()
                .Order(Comparer<Standing>.Create(Compare)),
        ];
        foreach (var (position, standing) in ranking.Index())
        {
            var isTied = position > 0 && Compare(ranking[position - 1], standing) == 0;
            standing.Rank = isTied ? ranking[position - 1].Rank : position + 1;
            standing.Comparison = Reference is null ? "" : Comparison(Reference, standing);
        }

        MarkDominated(ranking);
        return ranking;
    }

    private static int Compare(double a, double b) => Figure.AreEqual(a, b) ? 0 : a.CompareTo(b);

    private static double Minimised(ScoreDefinition by, Standing standing) =>
        standing.Scores.TryGetValue(by.Name, out var value) ? (by.Maximised ? -value : value) : 0;

    private int Compare(Standing a, Standing b) =>
        Compare(ShareWithoutPlan(a), ShareWithoutPlan(b)) is not 0 and var byPlans ? byPlans
        : Compare(a.Violations, b.Violations) is not 0 and var byViolations ? byViolations
        : Compare(Minimised(score, a), Minimised(score, b));

    private Standing? StandingOf(IEnumerable<SweepRow>? seeds)
    {
        if (seeds?.Where(row => row.Scores.ContainsKey(score.Name)).ToList() is not [var first, ..] rows)
        {
            return null;
        }

        var means = first.Scores.Keys.ToDictionary(name => name, name => rows.Average(row => row.Scores.GetValueOrDefault(name)));
        return new Standing
        {
            Values = { first.Values },
            Mean = means[score.Name],
            Least = rows.Min(row => row.Scores[score.Name]),
            Most = rows.Max(row => row.Scores[score.Name]),
            Rows = { rows.Select(row => row.Number) },
            RowsWithoutPlan = seeds.Count(row => row.HasNoPlan),
            Violations = _deciding.Where(each => each.IsViolations).Sum(each => means.GetValueOrDefault(each.Name)),
            Scores = { means },
        };
    }

    private string Comparison(Standing reference, Standing standing)
    {
        var trade = ScoreWords.Trade(_deciding, reference.Scores, standing.Scores);
        var others = ScoreWords.Listed(
        [
            .. ScoreWords.Differences(table.ScoreDefinitions.Except(_deciding), reference.Scores, standing.Scores)
                .Select(move => move.Score.Change(move.Difference)),
        ]);
        return standing.Values.Equals(reference.Values) ? ""
            : others == "" ? (trade == "" ? "no change" : trade)
            : trade == "" ? $"only {others}"
            : $"{trade}; also {others}";
    }

    // In order of their scores, a variation can be dominated only by one before it, and then by one that nothing dominates.
    private void MarkDominated(List<Standing> ranking)
    {
        var points = ranking.Select(standing => (Standing: standing, Point: PointOf(standing)));
        var front = new List<double[]>();
        var inOrder = Comparer<double[]>.Create((a, b) => a.Zip(b, Compare).FirstOrDefault(order => order != 0));
        foreach (var (standing, point) in points.OrderBy(each => each.Point, inOrder))
        {
            var asGood = front.Find(other => IsNoWorse(other, point));
            standing.Dominated = asGood is not null && !IsNoWorse(point, asGood);
            if (asGood is null)
            {
                front.Add(point);
            }
        }

        double[] PointOf(Standing standing) => [ShareWithoutPlan(standing), .. _deciding.Select(by => Minimised(by, standing))];

        static bool IsNoWorse(double[] a, double[] b) => a.Zip(b, Compare).All(order => order <= 0);
    }
}
