using System.Collections.Concurrent;
using System.Diagnostics;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;

namespace Gsc.Bench.Scaling;

/// <summary>A run as it would go with a core for each island. The islands really run, in turns, and each is timed.</summary>
/// <param name="SlowestIslands">The sum over the epochs of each one's slowest island.</param>
/// <param name="Serial">Dividing the plan before each epoch, and joining it afterwards.</param>
internal sealed record ProjectedRun(SearchRun Run, TimeSpan SlowestIslands, TimeSpan Serial)
{
    public static ProjectedRun Of(PlanningJob job, RunSettings settings)
    {
        var run = new SearchRun(job.Problem, job.Algorithm, settings);
        var (slowest, serial) = (TimeSpan.Zero, Stopwatch.StartNew());
        while (run.NextOrders() is [_, ..] orders)
        {
            serial.Stop();
            var islands = RunEpoch(job, orders);
            var longest = islands.Max(island => island.Time);
            slowest += longest;
            serial.Start();
            run.Absorb(islands.ConvertAll(island => island.Report), longest);
        }

        return new ProjectedRun(run, slowest, serial.Elapsed);
    }

    /// <summary>On as many threads as the silos have between them.</summary>
    private static List<(EpochReport Report, TimeSpan Time)> RunEpoch(PlanningJob job, IEnumerable<EpochOrder> orders) =>
    [
        .. Partitioner.Create(orders, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel().WithDegreeOfParallelism(SiloProcesses.Count).Select(order =>
            {
                var began = Stopwatch.GetTimestamp();
                return (job.RunEpoch(order, CancellationToken.None), Stopwatch.GetElapsedTime(began));
            }),
    ];
}
