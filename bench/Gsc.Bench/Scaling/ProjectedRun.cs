using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;
using Gsc.V1;

namespace Gsc.Bench.Scaling;

/// <summary>
/// A run as it would go with a core for each island. The islands really run, one after another, and the run's clock takes only
/// the slowest of each epoch, plus all that lies between epochs.
/// </summary>
internal sealed record ProjectedRun(SearchRun Run, TimeSpan SerialTime)
{
    public static ProjectedRun Of(PlanningJob job, int islands, TimeSpan timeLimit)
    {
        var search = new SearchSettings { Seed = 1, Islands = islands, TimeLimit = timeLimit.ToDuration() };
        var run = new SearchRun(job.Problem, job.Algorithm, RunLayout.Of(search, job.Problem));
        var (serial, between) = (TimeSpan.Zero, Stopwatch.StartNew());
        while (run.NextOrders() is [_, ..] orders)
        {
            var coordinating = between.Elapsed;
            var timed = orders.Select(order =>
            {
                var began = Stopwatch.GetTimestamp();
                return (Report: job.RunEpoch(order, CancellationToken.None), Time: Stopwatch.GetElapsedTime(began));
            }).ToList();
            serial += coordinating + (orders[0].IsHeadStart ? timed[0].Time : TimeSpan.Zero);
            between.Restart();
            run.Absorb(timed.ConvertAll(island => island.Report), coordinating + timed.Max(island => island.Time));
        }

        return new ProjectedRun(run, serial);
    }
}
