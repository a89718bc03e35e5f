using Gsc.Cli.Input;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Search.Comparisons;
using Gsc.Text.Findings;

namespace Gsc.Cli.Comparing;

/// <summary>Runs a contest in this process, one run to a core.</summary>
internal static class LocalTrials
{
    /// <summary>Those that ended before any interruption, seed by seed.</summary>
    public static async Task<List<Trial>> RunAsync(
        Contest contest, long[] seeds, ScenarioInput input, CancellationToken interruption)
    {
        var warnings = new FindingList();
        var passes = input.Valid.GivenPasses ?? PassPrediction.Predict(input.Valid.Setting, warnings, interruption);
        input.Warn(warnings.Warnings);

        var entries = seeds.SelectMany(_ => contest.Contenders, (seed, contender) => (Contender: contender, Seed: seed)).ToList();
        var (trials, ended) = (new Trial?[entries.Count], 0);
        try
        {
            await Parallel.ForAsync(0, entries.Count, interruption, async (i, stop) =>
            {
                // A thread of its own leaves the pool free to fire the timer that ends the run.
                var trial = trials[i] = await Task.Factory.StartNew(
                    () => contest.Run(entries[i].Contender, entries[i].Seed, passes, stop),
                    stop,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default);
                Console.Error.WriteLine($"{Interlocked.Increment(ref ended)}/{entries.Count} {Describe(trial)}");
            });
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            // What has ended is worth reporting.
        }

        return [.. trials.OfType<Trial>()];
    }

    private static string Describe(Trial trial) => $"{trial.Algorithm}, seed {trial.Seed}: a front of {trial.End.Front.Count} "
        + $"after {trial.End.Evaluations:N0} evaluations and {trial.End.Elapsed.TotalSeconds:F1}s";
}
