using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Display;
using Gsc.Cli.Shell;
using Gsc.Cli.Sweeps;
using Gsc.Client;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Search.Comparisons;
using Gsc.V1;

namespace Gsc.Cli.Comparing;

/// <summary>Runs a contest as a sweep on a server, with a variant for each contender.</summary>
internal sealed class SweptTrials(Contest contest, GscClient client)
{
    private readonly GscSweepClient _sweeps = new(client.Connection);

    /// <summary>Those that ended before any interruption, which cancels the sweep.</summary>
    public async Task<List<Trial>> RunAsync(long[] seeds, CancellationToken interruption)
    {
        var name = (await _sweeps.CreateAsync(new() { Sweep = SweepOf(seeds) }, interruption)).Name;
        Console.Error.WriteLine($"The server has accepted the runs as {name}.");
        try
        {
            using var progress = new SweepProgress(Console.Error, Terminal.OfErrors());
            await foreach (var sweep in _sweeps.WatchAsync(name, interruption))
            {
                progress.Show(sweep);
            }
        }
        catch (Exception) when (interruption.IsCancellationRequested)
        {
            await _sweeps.CancelAsync(name, CancellationToken.None);
        }

        var trials = new List<Trial>();
        var result = await _sweeps.GetResultAsync(name, CancellationToken.None);
        foreach (var row in result.Rows.Where(row => row.Status != RowStatus.Pending))
        {
            var contender = contest.Contenders.Single(one => one.Name == row.Values[0]);
            trials.Add(row.Status == RowStatus.Failed
                ? throw new ServiceFailedException($"{contender.Name} failed with seed {row.Seed}. {row.Reason}")
                : contest.Recall(contender, row.Seed, await client.GetResultAsync(row.Campaign, CancellationToken.None)));
        }

        return trials;
    }

    private static Variant VariantOf(Contender contender) => new()
    {
        Name = contender.Name,
        Set =
        {
            ["search.algorithm"] = Value.ForString(contender.Algorithm),
            ["search.operators"] = Value.ForString(OptionValues.NameOf(contender.Operators)),
        },
    };

    private Sweep SweepOf(long[] seeds) => new()
    {
        Scenario = contest.ScenarioOf(contest.Contenders[0], seeds[0]),
        Variants = { contest.Contenders.Select(VariantOf) },
        Seeds = { seeds },
    };
}
