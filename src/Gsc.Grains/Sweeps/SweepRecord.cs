using Google.Protobuf;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>The large parts of a sweep's record: its variations, and a value for each row that has ended.</summary>
internal static class SweepRecord
{
    private const string SweepField = "sweep";
    private const int RowsPerRead = 400;

    public static StoredField Store(ValidSweep sweep) => new(SweepField, sweep.ToBytes());

    public static StoredField Store(SweepRow row) => new(FieldOf(row), row.ToByteArray());

    public static async Task<ValidSweep?> ReadAsync(StoredRecord record) =>
        await record.ReadAsync(SweepField) is { } stored ? ValidSweep.FromBytes(stored.Bytes) : null;

    /// <summary>The table as it stands, with no summary.</summary>
    public static async Task<SweepResult> ReadTableAsync(StoredRecord record, ValidSweep sweep)
    {
        var table = sweep.CreateTable();
        foreach (var fields in table.Rows.Concat(table.ReferenceRows).Select(FieldOf).Chunk(RowsPerRead).ToList())
        {
            foreach (var row in (await record.ReadAsync(fields)).Values.Select(stored => SweepRow.Parser.ParseFrom(stored.Bytes)))
            {
                table.Enter(row);
            }
        }

        return table;
    }

    private static string FieldOf(SweepRow row) => $"row-{row.Number}";
}
