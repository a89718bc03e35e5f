using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Text.Values;

namespace Gsc.Bench.Cluster;

internal sealed class SaturationBenchmark : IBenchmark
{
    private const int Silos = 2;
    private const int Campaigns = 3;

    private static readonly TimeSpan BetweenCalls = TimeSpan.FromMilliseconds(25);

    public string Name => "saturation";

    public string Summary => "Status calls and membership with every core busy. Takes a duration, by default 10m.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var duration = Durations.Parse(options.FirstOrDefault("10m")) switch
        {
            { Succeeded: true, Value: var value } => value,
            var wrong => throw new ArgumentException(wrong.Error),
        };

        // Each silo has a thread for every core, so the machine is asked for twice what it has.
        using var cluster = new Deployment();
        await cluster.StartClusterAsync(Silos, Environment.ProcessorCount);
        var client = cluster.Client;
        var campaigns = await Task.WhenAll(Enumerable.Range(0, Campaigns).Select(async _ =>
        {
            var name = (await client.CreateAsync(Workload.Endless(islands: 2 * Environment.ProcessorCount))).Name;
            return await client.WatchAsync(name).FirstAsync(campaign => campaign.Progress?.Epochs > 0);
        }));

        var milliseconds = new List<double>();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; await Task.Delay(BetweenCalls))
        {
            var start = Stopwatch.GetTimestamp();
            await client.GetAsync(campaigns[milliseconds.Count % Campaigns].Name);
            milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        var evaluations = await client.ListAsync().Select(campaign => campaign.Progress.Evaluations).SumAsync();
        Console.WriteLine($"{milliseconds.Count:N0} calls in {Durations.Format(duration)}, beside {evaluations:N0} evaluations: "
            + $"median {milliseconds.Percentile(50):0.0} ms, longest {milliseconds.Max():0} ms.\n");
        card.AtMost("milliseconds for a status call, 99th percentile", milliseconds.Percentile(99), 100);

        // A silo that learns of its eviction ends its process.
        card.AtMost("silos evicted", cluster.Silos.Values.Count(silo => silo.HasExited), 0);
    }
}
