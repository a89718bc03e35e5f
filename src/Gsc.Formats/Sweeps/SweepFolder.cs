using Gsc.Formats.Results;
using Gsc.Report;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Files;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>The files that a sweep leaves: its table, its summary, and a folder for each row's own result.</summary>
public sealed class SweepFolder(string directory)
{
    private const string RowsFolder = "rows";

    public string TablePath => Path.Combine(directory, SweepCsv.FileName);

    public string ReportPath => Path.Combine(directory, PlanReport.FileName);

    /// <summary>A row's folder, from the sweep's: <c>rows/007</c>.</summary>
    public static string PathOf(SweepRow row, SweepResult table) =>
        $"{RowsFolder}/{$"{row.Number}".PadLeft($"{table.Rows.Count}".Length, '0')}";

    public string FolderOf(SweepRow row, SweepResult table) => Path.Combine(directory, PathOf(row, table));

    public void WriteTable(SweepResult table)
    {
        AtomicFile.WriteText(TablePath, output => SweepCsv.Write(table, output));
        AtomicFile.WriteText(Path.Combine(directory, "sweep.json"), output => MessageJson.Write(table, output));
    }

    /// <summary>Removes an earlier sweep's report, and its results in rows where this one has none. Other files stay.</summary>
    public void RemoveStale(SweepResult table)
    {
        File.Delete(ReportPath);
        var current = table.Rows.Where(row => row.HasResult).Select(row => PathOf(row, table)).ToHashSet();
        var rows = new DirectoryInfo(Path.Combine(directory, RowsFolder));
        foreach (var folder in rows.Exists ? rows.GetDirectories() : [])
        {
            if (folder.Name.All(char.IsAsciiDigit) && !current.Contains($"{RowsFolder}/{folder.Name}"))
            {
                ResultFolder.Delete(folder.FullName);
            }
        }
    }
}
