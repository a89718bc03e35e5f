using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Says which variation wins, which axis matters most, and whether either is more than the luck of the seeds.</summary>
public static class SweepAnalysis
{
    /// <summary>By the score that the table's summary names, over the rows that have it.</summary>
    public static SweepSummary Summarise(SweepResult table)
    {
        var score = table.RankingScore;
        var ranker = new SweepRanking(table, score);
        var ranking = ranker.Rank();
        var summary = new SweepSummary { Score = score.Name, Ranking = { ranking }, Reference = ranker.Reference };
        var repeated = ranking.Where(standing => standing.Rows.Count > 1);
        if (repeated.Average(standing => (double?)(standing.Most - standing.Least)) is { } spread)
        {
            summary.SeedSpread = spread;
            summary.ClearWinner = ranking is [var first, { Rank: > 1 } second, ..] && LeadsClearly(first, second, spread, score);
        }

        summary.Effects.AddRange(table.Axes
            .Select((axis, position) => EffectOf(axis, position, summary, sign: score.Maximised ? -1 : 1))
            .OfType<AxisEffect>()
            .OrderByDescending(effect => effect.Size));
        summary.Conclusions.AddRange(new SweepConclusions(table, summary, score).Write());
        return summary;
    }

    internal static bool LeadsClearly(Standing first, Standing second, double spread, ScoreDefinition score) =>
        SweepRanking.ShareWithoutPlan(first) < SweepRanking.ShareWithoutPlan(second)
        || (!score.IsViolations && !Figure.AreEqual(first.Violations, second.Violations))
        || (Math.Abs(first.Mean - second.Mean) > spread && (first.Least > second.Most || first.Most < second.Least));

    private static AxisEffect? EffectOf(SweepAxis axis, int position, SweepSummary summary, int sign)
    {
        var offsets = OffsetsOf(summary, position, standing => sign * standing.Mean);
        if (offsets.Count == 0)
        {
            return null;
        }

        var violations = OffsetsOf(summary, position, standing => standing.Violations);
        var fewest = violations.Values.Min();
        var size = offsets.Values.Max() - offsets.Values.Min();
        return new AxisEffect
        {
            Axis = axis.Name,
            Size = size,
            BestValue = offsets.Where(level => Figure.AreEqual(violations[level.Key], fewest)).MinBy(level => level.Value).Key,
            ExceedsSeedSpread = summary.HasSeedSpread && size > summary.SeedSpread,
        };
    }

    // A value is measured only against variations that differ from it on this axis alone. Plain means would favour a
    // value that has plans only where the other axes make planning easy.
    private static Dictionary<string, double> OffsetsOf(SweepSummary summary, int axis, Func<Standing, double> measure) =>
        summary.Ranking
            .GroupBy(standing => string.Join('\0', standing.Values.Where((_, other) => other != axis)))
            .Where(peers => peers.Count() > 1)
            .Select(peers => (Peers: peers, Mean: peers.Average(measure)))
            .SelectMany(group => group.Peers.Select(peer => (Value: peer.Values[axis], Offset: measure(peer) - group.Mean)))
            .GroupBy(peer => peer.Value, peer => peer.Offset)
            .ToDictionary(level => level.Key, level => level.Average());
}
