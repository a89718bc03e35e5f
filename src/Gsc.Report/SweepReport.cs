using System.Text;
using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Report;

/// <summary>
/// A sweep as one web page, which works offline. It holds its rows' plans until it is full, and links to the rest.
/// </summary>
public sealed class SweepReport
{
    // Hundreds of ordinary results, or a few of the largest.
    private const int MostPackedBytes = 32 << 20;

    private readonly SortedDictionary<int, (string Id, byte[] Data)[]> _packs = [];
    private long _packedBytes;

    public bool IsFull => _packedBytes >= MostPackedBytes;

    public void AddRow(int number, Result result, Network? network)
    {
        if (!IsFull)
        {
            _packs[number] = PlanReport.BlocksOf($"row-{number}", result, network);
            _packedBytes += _packs[number].Sum(block => block.Data.Length);
        }
    }

    public void Write(Stream output, SweepResult table)
    {
        var json = new JsonFormatter(JsonFormatter.Settings.Default.WithFormatDefaultValues(true)).Format(table);
        ReportPage.Write(
            output,
            table.Sweep,
            "sweep/main.js",
            [("sweep", Encoding.UTF8.GetBytes(json)), .. _packs.Values.SelectMany(blocks => blocks)]);
    }
}
