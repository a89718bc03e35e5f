using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>Runs a sweep's pending rows in order, a few at a time. It runs in the turns of the sweep's grain.</summary>
/// <param name="halt">The grain is leaving this silo. The rows under way are campaigns, which go on by themselves.</param>
internal sealed class SweepDriver(Journal<SweepRun> journal, ValidSweep sweep, RowRunner rows, CancellationToken halt)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly int _endedBefore = journal.Current.EndedRows;
    private readonly string _name = journal.Current.Name;

    public async Task RunAsync()
    {
        Caller.Name = _name;
        var table = await SweepRecord.ReadTableAsync(journal.Record, sweep);
        await RunRowsAsync(table);
        if (journal.Current.CancelRequested)
        {
            await rows.CancelAllAsync(_name, halt);
        }

        await journal.PersistAsync(End, [], halt);
    }

    private static bool End(SweepRun run)
    {
        (run.State, run.EstimatedEndTime) = (run.EndedRows == run.TotalRows ? SweepState.Finished : SweepState.Cancelled, null);
        return true;
    }

    private async Task RunRowsAsync(SweepResult table)
    {
        var pending = new Queue<SweepRow>(table.ReferenceRows.Concat(table.Rows).Where(row => row.Status == RowStatus.Pending));
        using var cancel = new CancellationTokenSource();
        var (running, token) = (new List<Task<SweepRow?>>(), cancel.Token);
        while (true)
        {
            var change = journal.NextChange;
            await (journal.Current.CancelRequested ? cancel.CancelAsync() : Task.CompletedTask);
            while (!token.IsCancellationRequested && running.Count < rows.PlacesFor(sweep) && pending.TryDequeue(out var row))
            {
                running.Add(Task.Run(() => rows.RunAsync(_name, sweep, row, token, halt), halt));
            }

            if (running.Count == 0)
            {
                return;
            }

            var first = await Task.WhenAny([change, .. running]);
            if (first is Task<SweepRow?> ended && running.Remove(ended) && await ended is { } done)
            {
                // A row is a few hundred bytes, and one that waited for room would hold up a cancel.
                await journal.ForceAsync(run => !table.Counts(done) || Count(run, done), [SweepRecord.Store(done)], halt);
            }
        }
    }

    private bool Count(SweepRun run, SweepRow row)
    {
        run.DoneRows += row.Status == RowStatus.Done ? 1 : 0;
        run.InfeasibleRows += row.Status == RowStatus.Infeasible ? 1 : 0;
        run.FailedRows += row.Status == RowStatus.Failed ? 1 : 0;

        // The pace is this driver's own, so time in which nothing ran does not count. The first few rows are too few to tell.
        var ended = run.EndedRows - _endedBefore;
        var left = Stopwatch.GetElapsedTime(_start) / ended * (run.TotalRows - run.EndedRows);
        run.EstimatedEndTime = ended < rows.PlacesFor(sweep) ? null : (DateTime.UtcNow + left).ToTimestamp();
        return true;
    }
}
