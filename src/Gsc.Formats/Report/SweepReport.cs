using Gsc.Formats.Report.Packing;
using Gsc.Formats.Results;
using Gsc.Scheduling.Demands;
using Gsc.Text.Files;
using Gsc.V1;

namespace Gsc.Formats.Report;

/// <summary>
/// A sweep as one web page, which works offline. It holds its rows' plans until it is full, and links to the rest.
/// </summary>
public sealed class SweepReport
{
    // Hundreds of ordinary results, or a few of the largest.
    private const int MostPackedBytes = 32 << 20;

    private readonly SortedDictionary<int, byte[]> _packs = [];
    private long _packedBytes;

    public bool IsFull => _packedBytes >= MostPackedBytes;

    public void AddRow(int number, Result result, Demand? demand)
    {
        if (!IsFull)
        {
            _packs[number] = PlanPack.Of(result, demand);
            _packedBytes += _packs[number].Length;
        }
    }

    public void Write(Stream output, SweepResult table)
    {
        var json = new MemoryStream();
        AtomicFile.WriteText(json, text => MessageJson.Write(table, text));
        ReportPage.Write(
            output,
            table.Sweep,
            "sweep/main.js",
            [("sweep", json.ToArray()), .. _packs.Select(row => ($"row-{row.Key}", row.Value))]);
    }
}
