using System.Diagnostics;
using Gsc.Formats.Scenarios;
using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Bench.Orbits;

internal sealed class PassCacheBenchmark : IBenchmark
{
    private const int Rounds = 3;

    public string Name => "pass-cache";

    public string Summary => "A day of Starlink passes: predicted directly, through a cold cache, and from a warm one.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var scenario = ScenarioFile.Read(Paths.Case("contacts-starlink"))
            .Validate(ScenarioValidator.ValidateForPasses);
        var expected = PassPrediction.Predict(scenario.Setting, new FindingList());
        var (direct, cold, warm) = (double.MaxValue, double.MaxValue, double.MaxValue);
        for (var round = 0; round < Rounds; round++)
        {
            await using var cluster = await EmbeddedCluster.StartAsync(new ScenarioValidator());
            var source = cluster.Services.GetRequiredService<IPassSource>();
            direct = Math.Min(direct, await TimeAsync(() => Task.Run(() => PassPrediction.Predict(scenario.Setting, new()))));
            cold = Math.Min(cold, await TimeAsync(async () => (await source.FindAsync(scenario)).Passes));
            warm = Math.Min(warm, await TimeAsync(async () => (await source.FindAsync(scenario)).Passes));
        }

        Console.WriteLine($"| {expected.Count:N0} passes | Seconds |\n|---|--:|");
        Console.WriteLine($"| Direct | {direct:F2} |\n| Cold cache | {cold:F2} |\n| Warm cache | {warm:F2} |\n");
        card.AtMost("cold cache over direct", cold / direct, 1.5);
        card.AtMost("warm cache over direct", warm / direct, 0.5);

        async Task<double> TimeAsync(Func<Task<PassIndex>> find)
        {
            var clock = Stopwatch.StartNew();
            var passes = await find();
            var seconds = clock.Elapsed.TotalSeconds;
            return passes.All.SequenceEqual(expected.All) ? seconds : throw new InvalidOperationException("The tables differ.");
        }
    }
}
