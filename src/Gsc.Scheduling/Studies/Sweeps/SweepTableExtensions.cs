using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

public static class SweepTableExtensions
{
    /// <summary>The name of the axis whose values are the variants' names.</summary>
    public const string VariantAxis = "variant";

    extension(SweepResult table)
    {
        /// <summary>All that is planned, in order of number.</summary>
        public IEnumerable<SweepRow> AllRows => table.Rows.Concat(table.ReferenceRows);

        public ScoreDefinition RankingScore =>
            table.ScoreDefinitions.FirstOrDefault(score => score.Name == table.Summary.Score)
            ?? new ScoreDefinition { Name = table.Summary.Score };

        /// <summary>Violations, the score that ranks, and the others that a choice turns on.</summary>
        public List<ScoreDefinition> DecidingScores =>
            [.. ScoreWords.Deciding(table.ScoreDefinitions).Prepend(table.RankingScore).Distinct().OrderBy(s => !s.IsViolations)];

        /// <summary>Whether a row is one of the table's own, and not one that was added for comparison.</summary>
        public bool Counts(SweepRow row) => row.Number <= table.Rows.Count;

        /// <summary>"two antennas, mask = 5".</summary>
        public string NameOf(Standing standing) => string.Join(
            ", ", table.Axes.Zip(standing.Values, (axis, value) => axis.Name == VariantAxis ? value : $"{axis.Name} = {value}"));

        /// <summary>Puts a row in the place of the one with its number.</summary>
        public void Enter(SweepRow row)
        {
            var (rows, before) = table.Counts(row) ? (table.Rows, 0) : (table.ReferenceRows, table.Rows.Count);
            rows[row.Number - before - 1] = row;
        }
    }
}
