using Google.Protobuf;
using Gsc.Grains.Compute;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>
/// A sweep's state in its grain. Each row that ends is a field of its own, stored with the counts that include it.
/// </summary>
internal sealed class SweepJournal(StoredRecord record, SweepRun stored, ValidSweep sweep)
{
    private const string RunField = "run";
    private const string SweepField = "sweep";
    private const string RowPrefix = "row-";

    private readonly Turns _turns = new();
    private TaskCompletionSource _change = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Replaced by each change, and never changed in place.</summary>
    public SweepRun Current { get; private set; } = stored;

    public ValidSweep Sweep => sweep;

    public SweepResult Table { get; } = sweep.CreateTable();

    public Task NextChange => _change.Task;

    /// <returns>False where another sweep is stored under the name. The same one is as good as a new one.</returns>
    public static async Task<bool> TryCreateAsync(IStore store, SweepRun run, ValidSweep sweep)
    {
        var (record, bytes) = (new StoredRecord(store, run.Name), sweep.ToBytes());
        return await record.TryWriteAsync(new(RunField, run.ToByteArray()), new(SweepField, bytes))
            || (await record.ReadAsync(SweepField)).AsSpan().SequenceEqual(bytes);
    }

    /// <summary>Null where there is no such sweep.</summary>
    public static async Task<SweepJournal?> LoadAsync(IStore store, string name)
    {
        var record = new StoredRecord(store, name);
        var fields = await record.LoadAsync();
        if (!fields.TryGetValue(RunField, out var run))
        {
            return null;
        }

        var journal = new SweepJournal(record, SweepRun.Parser.ParseFrom(run), ValidSweep.FromBytes(fields[SweepField]));
        foreach (var field in fields.Where(field => field.Key.StartsWith(RowPrefix, StringComparison.Ordinal)))
        {
            journal.Table.Enter(SweepRow.Parser.ParseFrom(field.Value));
        }

        return journal;
    }

    /// <summary>Does nothing once the sweep has ended.</summary>
    /// <param name="change">Edits a copy of the sweep, once no other change is under way.</param>
    /// <param name="endedRow">Counted, and stored in the same write.</param>
    public async Task CommitAsync(Action<SweepRun> change, SweepRow? endedRow = null)
    {
        using var turn = await _turns.TakeAsync();
        if (Current.HasEnded)
        {
            return;
        }

        var next = new SweepRun(Current) { Sequence = Current.Sequence + 1 };
        var counted = endedRow is not null && Table.Counts(endedRow) ? endedRow.Status : RowStatus.Unspecified;
        next.DoneRows += counted == RowStatus.Done ? 1 : 0;
        next.InfeasibleRows += counted == RowStatus.Infeasible ? 1 : 0;
        next.FailedRows += counted == RowStatus.Failed ? 1 : 0;
        change(next);

        StoredField[] rows = endedRow is null ? [] : [new($"{RowPrefix}{endedRow.Number}", endedRow.ToByteArray())];
        await record.WriteAsync([new(RunField, next.ToByteArray()), .. rows]);
        if (endedRow is not null)
        {
            Table.Enter(endedRow);
        }

        Current = next;
        Interlocked.Exchange(ref _change, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

    public Task DeleteAsync() => record.DeleteAsync();
}
