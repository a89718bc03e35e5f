using System.Diagnostics;
using System.Text.Json.Nodes;
using Gsc.Search.Indicators;
using Gsc.Search.Statistics;

namespace Gsc.Bench.Papers;

/// <summary>The published test-campaign method here and on DEAP, in turns, each on one thread.</summary>
internal sealed class PublishedBenchmark : IBenchmark
{
    private const int UsualSeeds = 10;
    private const int WarmUps = 5;
    private const string Published = "nsga3:published";

    private static readonly string[] Fitnesses = ["fituse", "fitfrag", "fitcost"];

    public string Name => "published";

    public string Summary => "NSGA-III with the published operators, against DEAP. Options: a campaign case, and the seeds.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var name = options.FirstOrDefault("campaign-galileo-long");
        var seeds = options is [_, var count] ? int.Parse(count) : UsualSeeds;
        var warmUps = Enumerable.Range(1, WarmUps).Select(run => RunOurs(name, -run)).ToList();
        Console.WriteLine($"After {WarmUps} runs to warm up. The first, with compiling, took {warmUps[0].Seconds:F2} s.\n");

        var (ours, peers) = (new List<Run>(), new List<Run>());
        Console.WriteLine("| Seed | Seconds | Hypervolume | DEAP's seconds | DEAP's hypervolume |\n|---|---|---|---|---|");
        for (var seed = 1; seed <= seeds; seed++)
        {
            var (our, peer) = (RunOurs(name, seed), await RunPeerAsync(name, seed));
            Console.WriteLine($"| {seed} | {our.Seconds:F3} | {our.Volume:F4} | {peer.Seconds:F1} | {peer.Volume:F4} |");
            ours.Add(our);
            peers.Add(peer);
        }

        var chance = MannWhitney.PValue(ours.ConvertAll(run => run.Volume), peers.ConvertAll(run => run.Volume));
        Console.WriteLine($"\nThe hypervolumes differ with p = {chance:G2}, by the Mann-Whitney test.\n");
        card.AtLeast("speed, over DEAP's", peers.Sum(run => run.Seconds) / ours.Sum(run => run.Seconds), 50);
        card.AtLeast("mean hypervolume, over DEAP's", ours.Sum(run => run.Volume) / peers.Sum(run => run.Volume), 1);
    }

    /// <summary>From reading the scenario to checked plans. Work on other cores counts too.</summary>
    private static Run RunOurs(string name, int seed)
    {
        var (clock, before) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        var trial = new Arena(name).RunOnce(Published, Arena.Evaluations(50_000), seed);
        var seconds = Math.Max(clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
        return new Run(seconds, VolumeOf(trial.End.Front));
    }

    private static async Task<Run> RunPeerAsync(string name, int seed)
    {
        string[] arguments = ["-B", Paths.Shared("tools/peer_deap.py"), Paths.Case(name), $"{seed}"];
        var clock = Stopwatch.StartNew();
        using var peer = Process.Start(new ProcessStartInfo("/usr/bin/python3", arguments) { RedirectStandardOutput = true })!;
        var output = await peer.StandardOutput.ReadToEndAsync();
        await peer.WaitForExitAsync();
        var seconds = clock.Elapsed.TotalSeconds;
        var plans = peer.ExitCode == 0
            ? JsonNode.Parse(output)!["plans"]!.AsArray()
            : throw new InvalidOperationException("The peer failed. It needs Debian's python3-deap.");
        var front = plans.Select(plan => Array.ConvertAll(Fitnesses, score => -(double)plan!["scores"]![score]!));
        return new Run(seconds, VolumeOf(front));
    }

    // The fitnesses are negated, and each is 0 at its worst.
    private static double VolumeOf(IEnumerable<double[]> front) => Hypervolume.Of(front, [0, 0, 0]);

    private sealed record Run(double Seconds, double Volume);
}
