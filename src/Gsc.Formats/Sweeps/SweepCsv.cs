using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>A sweep's table as CSV: the rows that have ended. Nothing in it depends on the clock or the machine.</summary>
public static class SweepCsv
{
    public const string FileName = "sweep.csv";

    internal static IReadOnlyList<string> FixedColumns { get; } = ["seed", "status", "reason", "result"];

    public static void Write(SweepResult table, TextWriter output)
    {
        var scores = table.ScoreDefinitions.Select(score => score.Name).ToList();
        var csv = new CsvWriter(output);

        // A factor with no name goes by its path, and a path such as "sites" is a score's name too.
        var factors = table.Axes.Select(axis => scores.Contains(axis.Name) ? $"{axis.Name} (varied)" : axis.Name);
        csv.Row([.. factors, .. FixedColumns.Take(2), .. scores, .. FixedColumns.Skip(2)]);
        foreach (var row in table.Rows.Where(row => row.Status != RowStatus.Pending))
        {
            foreach (var value in row.Values)
            {
                csv.Text(value);
            }

            csv.Text($"{row.Seed}").Text($"{row.Status}".ToLowerInvariant());
            scores.ForEach(score => csv.Number(row.Scores.TryGetValue(score, out var value) ? value : null));
            csv.Text(row.Reason).Text(row.Status == RowStatus.Failed ? "" : SweepFolder.PathOf(row, table)).EndRow();
        }
    }
}
