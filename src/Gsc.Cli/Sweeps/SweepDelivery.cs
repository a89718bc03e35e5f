using System.Diagnostics;
using Gsc.Cli.Display;
using Gsc.Cli.Shell;
using Gsc.Formats.Sweeps;
using Gsc.Grains.Sweeps;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Cli.Sweeps;

/// <summary>Follows a sweep to its end. Rows are written as they end, so the folder is of use before then.</summary>
internal sealed class SweepDelivery(ISweepRunner runner, string directory)
{
    private static readonly TimeSpan Pace = TimeSpan.FromSeconds(1);

    private readonly SweepFolder _folder = new(directory);
    private readonly HashSet<int> _written = [];

    /// <param name="howToResume">Printed after an interruption, which ends only the waiting.</param>
    /// <returns>The exit code.</returns>
    public async Task<int> RunAsync(string howToResume, CancellationToken interruption)
    {
        try
        {
            var ended = await FollowAsync(interruption);
            var table = await CatchUpAsync(interruption);
            await runner.WriteReportAsync(_folder.ReportPath, table, interruption);

            SweepText.WriteSummary(table, new Page(Console.Out, Terminal.OfOutput()));
            Messages.Tell($"Wrote {_folder.TablePath}. Open {_folder.ReportPath} to explore it.");
            if (ended.State == SweepState.Cancelled)
            {
                Messages.Warn($"The sweep was cancelled, so the table has {ended.EndedRows} of its {ended.TotalRows} rows.");
            }

            return ended.State == SweepState.Finished ? ExitCode.Done : ExitCode.Interrupted;
        }
        catch (Exception) when (interruption.IsCancellationRequested)
        {
            Console.Error.WriteLine(howToResume);
            return ExitCode.Interrupted;
        }
    }

    private async Task<SweepRun> FollowAsync(CancellationToken cancellation)
    {
        using var progress = new SweepProgress(Console.Error, Terminal.OfErrors());
        var caughtUp = 0L;
        await foreach (var run in runner.WatchAsync(cancellation))
        {
            progress.Show(run);
            if (run.HasEnded)
            {
                return run;
            }

            if (Stopwatch.GetElapsedTime(caughtUp) >= Pace)
            {
                caughtUp = Stopwatch.GetTimestamp();
                await CatchUpAsync(cancellation);
            }
        }

        throw new ServiceFailedException("The server stopped reporting on the sweep before its end.");
    }

    // The table comes last, so it never names a row whose files are missing.
    private async Task<SweepResult> CatchUpAsync(CancellationToken cancellation)
    {
        var table = await runner.GetResultAsync(cancellation);
        if (_written.Count == 0)
        {
            _folder.RemoveStale(table);
        }

        foreach (var row in table.Rows.Where(row => row.HasResult && _written.Add(row.Number)))
        {
            await runner.WriteRowAsync(_folder.FolderOf(row, table), row, cancellation);
        }

        _folder.WriteTable(table);
        return table;
    }
}
