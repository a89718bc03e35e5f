using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Says which variation wins, which axis matters most, and whether either is more than the luck of the seeds.</summary>
public static class SweepAnalysis
{
    /// <summary>By the score that the table's summary names, over the rows that have it.</summary>
    public static SweepSummary Summarise(SweepResult table)
    {
        var score = table.Summary.Score;
        var isMaximised = table.ScoreDefinitions.Any(known => known.Name == score && known.Maximised);
        var sign = isMaximised ? -1 : 1;

        var ranking = table.Rows.Where(row => row.Scores.ContainsKey(score))
            .GroupBy(row => row.Values, (_, rows) => StandingOf([.. rows], score))
            .OrderBy(standing => sign * standing.Mean)
            .ToList();
        var summary = new SweepSummary { Score = score, Ranking = { ranking } };
        var repeated = ranking.Where(standing => standing.Rows.Count > 1);
        if (repeated.Average(standing => (double?)(standing.Most - standing.Least)) is { } spread)
        {
            summary.SeedSpread = spread;
            summary.ClearWinner = ranking is [var first, var second, ..]
                && Math.Abs(first.Mean - second.Mean) > spread
                && (first.Least > second.Most || first.Most < second.Least);
        }

        summary.Effects.AddRange(table.Axes
            .Select((axis, position) => EffectOf(axis, position, summary, sign))
            .OfType<AxisEffect>()
            .OrderByDescending(effect => effect.Size));
        summary.Conclusions.AddRange(SweepConclusions.Of(table, summary, isMaximised));
        return summary;
    }

    private static Standing StandingOf(List<SweepRow> rows, string score) => new()
    {
        Values = { rows[0].Values },
        Mean = rows.Average(row => row.Scores[score]),
        Least = rows.Min(row => row.Scores[score]),
        Most = rows.Max(row => row.Scores[score]),
        Rows = { rows.Select(row => row.Number) },
    };

    // A value is measured only against variations that differ from it on this axis alone. Plain means would favour a
    // value that has plans only where the other axes make planning easy.
    private static AxisEffect? EffectOf(SweepAxis axis, int position, SweepSummary summary, int sign)
    {
        var offsets = summary.Ranking
            .GroupBy(standing => string.Join('\0', standing.Values.Where((_, other) => other != position)))
            .Where(peers => peers.Count() > 1)
            .Select(peers => (Peers: peers, Mean: peers.Average(peer => peer.Mean)))
            .SelectMany(
                group => group.Peers.Select(peer => (Value: peer.Values[position], Offset: sign * (peer.Mean - group.Mean))))
            .GroupBy(peer => peer.Value, (value, peers) => (Value: value, Offset: peers.Average(peer => peer.Offset)))
            .OrderBy(level => level.Offset)
            .ToList();
        if (offsets.Count == 0)
        {
            return null;
        }

        var size = offsets[^1].Offset - offsets[0].Offset;
        return new AxisEffect
        {
            Axis = axis.Name,
            Size = size,
            BestValue = offsets[0].Value,
            ExceedsSeedSpread = summary.HasSeedSpread && size > summary.SeedSpread,
        };
    }
}
