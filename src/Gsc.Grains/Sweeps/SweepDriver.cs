using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>Runs a sweep's pending rows in order, a few at a time. It runs in the turns of the sweep's grain.</summary>
/// <param name="halt">The grain is leaving this silo. The sweep stays open, and another driver takes it up.</param>
internal sealed class SweepDriver(SweepJournal journal, RowRunner rows, CancellationToken halt)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly int _endedBefore = journal.Current.EndedRows;

    public async Task RunAsync(CancellationToken cancel)
    {
        var pending = new Queue<SweepRow>(
            journal.Table.ReferenceRows.Concat(journal.Table.Rows).Where(row => row.Status == RowStatus.Pending));
        var running = new List<Task<SweepRow?>>();
        while (true)
        {
            while (!journal.Current.CancelRequested && running.Count < rows.PlacesFor(journal.Sweep)
                && pending.TryDequeue(out var row))
            {
                var name = journal.Current.Name;
                running.Add(Task.Run(() => rows.RunAsync(name, journal.Sweep, row, cancel, halt), halt));
            }

            if (running.Count == 0)
            {
                break;
            }

            var ended = await Task.WhenAny(running);
            running.Remove(ended);
            if (await ended is { } endedRow)
            {
                await journal.CommitAsync(Estimate, endedRow);
            }
        }

        if (journal.Current.CancelRequested)
        {
            await rows.CancelAllAsync(journal.Current.Name, halt);
        }

        await journal.CommitAsync(End);
    }

    private static void End(SweepRun run)
    {
        run.State = run.EndedRows == run.TotalRows ? SweepState.Finished : SweepState.Cancelled;
        (run.EndTime, run.EstimatedEndTime) = (DateTime.UtcNow.ToTimestamp(), null);
    }

    // The pace is this driver's own, so time in which nothing ran does not count. The first few rows are too few to tell.
    private void Estimate(SweepRun run)
    {
        var ended = run.EndedRows - _endedBefore;
        var left = Stopwatch.GetElapsedTime(_start) / Math.Max(1, ended) * (run.TotalRows - run.EndedRows);
        run.EstimatedEndTime = ended < rows.PlacesFor(journal.Sweep) ? null : (DateTime.UtcNow + left).ToTimestamp();
    }
}
