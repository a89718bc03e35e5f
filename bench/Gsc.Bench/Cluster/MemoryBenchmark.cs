using System.Diagnostics;
using System.Text;
using Google.Protobuf.WellKnownTypes;
using Gsc.Cli;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Bench.Cluster;

/// <summary>A peak is the most that outlives a full collection, of those forced all through a campaign in this process.</summary>
internal sealed class MemoryBenchmark : IBenchmark
{
    private const double Mib = 1 << 20;
    private const int FleetSize = 500;

    // Below this, what the process holds anyway outweighs the campaign.
    private const int LeastTellingMib = 32;

    private static readonly TimeSpan SearchTime = TimeSpan.FromSeconds(3);

    private static readonly string[] Cases =
        ["campaign-gnss", "downlink-stations", "mixed-teleport", "requests-5000", "requests-dsn-season", "contacts-starlink"];

    private static readonly (string Name, string Yaml)[] Demands =
    [
        ("contacts", "contactPlan: { rules: [{ minGap: 90m, maxPerDay: 6 }] }"),
        ("priced", "contactPlan: { rules: [{ minGap: 90m, minPerDay: 2 }] }\nproviders: [{ name: one, fee: 100 }]"),
        ("tests", "testCampaign: { tests: [{ name: a, placement: peak, duration: 2m }, { name: b, placement: wholePass }] }"),
        ("sharing", "passSharing: { minDuration: 1m }"),
        ("downlink", "dataDownlink: { minDuration: 90s, rules: [{ rateMbps: 100, generationMbps: 1 }] }"),
        ("quotas", $"linkQuotas: {{ minDuration: 1m, quotas: [{ForEachSatellite(QuotaOf)}] }}"),
        ("requests", $"taskRequests: {{ requests: [{ForEachSatellite(RequestsOf)}] }}"),
        ("mix", """
            demands:
              - { name: routine, contactPlan: { rules: [{ minGap: 90m, maxPerDay: 6 }] } }
              - { name: checks, testCampaign: { tests: [{ name: a, placement: peak, duration: 2m }] } }
            """),
    ];

    public string Name => "memory";

    public string Summary => "Each kind's peak on the heap, against its estimate. Takes parts of the scenarios' names.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        Console.WriteLine("| Scenario | Passes | Peak, MiB | Estimate, MiB |\n|---|---|---|---|");
        var ratios = new List<(double PeakMib, double Ratio)>();
        foreach (var (name, read) in Scenarios().Where(one => options is [] || options.Any(one.Name.Contains)))
        {
            var (passes, peak, estimate) = await MeasureAsync(read());
            Console.WriteLine($"| {name} | {passes:N0} | {peak / Mib:0} | {estimate / Mib:0} |");
            ratios.Add((peak / Mib, estimate / (double)peak));
        }

        card.AtLeast("the least estimate over its peak", ratios.Min(run => run.Ratio), 1);
        var large = ratios.Where(run => run.PeakMib >= LeastTellingMib).Select(run => run.Ratio);
        card.AtMost($"the greatest, among peaks of {LeastTellingMib} MiB and more", large.DefaultIfEmpty().Max(), 3);
    }

    private static IEnumerable<(string Name, Func<Scenario> Read)> Scenarios()
    {
        foreach (var (name, yaml) in Demands)
        {
            yield return ($"{name}, plain", () => Fleet(yaml, days: 2, antennas: 1, islands: 2));
            yield return ($"{name}, wide", () => Fleet(yaml, days: 2, antennas: 4, islands: 8));
            yield return ($"{name}, long", () => Fleet(yaml, days: 6, antennas: 1, islands: 2));
        }

        foreach (var name in Cases)
        {
            yield return (name, () => ScenarioFile.Read(Paths.Case(name)).Scenario);
        }
    }

    private static Scenario Fleet(string demand, int days, int antennas, int islands)
    {
        var scenario = Workload.Fleet(FleetSize, days, new SearchSettings { Islands = islands });
        scenario.ContactPlan = null;
        var files = new UploadedFiles([new SourceFile("demand.yaml", Encoding.UTF8.GetBytes(demand))]);
        scenario.MergeFrom(ScenarioFile.Read("demand.yaml", files).Scenario);
        foreach (var site in scenario.Sites)
        {
            var first = site.Antennas[0];
            if (scenario.Providers is [var provider])
            {
                (site.Provider, first.Tariff) = (provider.Name, new Tariff { PerMinute = 5 });
            }

            site.Antennas.Add(Enumerable.Range(1, antennas - 1).Select(i => new Antenna(first) { Name = $"{first.Name}-{i}" }));
        }

        return scenario;
    }

    private static string ForEachSatellite(Func<string, string> item) => string.Join(
        ", ", Wiring.Validator.Validate(Workload.Fleet(FleetSize, days: 2)).Setting.Satellites.Select(one => item(one.Name)));

    private static string QuotaOf(string satellite) =>
        $"{{ satellite: {satellite}, start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z, duration: 1h }}";

    private static string RequestsOf(string satellite) => string.Join(
        ", ", Enumerable.Range(0, 4).Select(i => $"{{ id: {satellite}-{i}, satellite: {satellite}, duration: 4m }}"));

    private static async Task<(int Passes, long Peak, long Estimate)> MeasureAsync(Scenario message)
    {
        // With a thread for each island, all of them hold their memory at once.
        var search = message.Search ??= new SearchSettings();
        (search.Islands, search.TimeLimit) = (search.HasIslands ? search.Islands : 2, SearchTime.ToDuration());
        await using var cluster = await EmbeddedCluster.StartAsync(Wiring.Validator, new() { Threads = search.Islands });
        var idle = GC.GetTotalMemory(forceFullCollection: true);
        var scenario = Wiring.Validator.Validate(message);
        var created = await cluster.Campaigns.CreateAsync(scenario, new CampaignRequest());
        var ending = cluster.Campaigns.WatchAsync(created.Name).LastAsync().AsTask();
        var peak = await Task.Factory.StartNew(() => WatchHeap(ending), TaskCreationOptions.LongRunning);
        if ((await ending).Error is { } error)
        {
            throw new InvalidOperationException(error.Message);
        }

        var passes = scenario.GivenPasses ?? PassPrediction.Predict(scenario.Setting, new FindingList());
        return (passes.Count, peak - idle, created.Memory.HeapBytes);
    }

    private static long WatchHeap(Task until)
    {
        var peak = 0L;
        while (!until.IsCompleted)
        {
            var start = Stopwatch.GetTimestamp();
            GC.Collect();
            var collection = GC.GetGCMemoryInfo(GCKind.FullBlocking);
            peak = Math.Max(peak, collection.HeapSizeBytes - collection.FragmentedBytes);

            // Collecting takes at most a quarter of the time.
            Thread.Sleep(3 * Stopwatch.GetElapsedTime(start));
        }

        return peak;
    }
}
