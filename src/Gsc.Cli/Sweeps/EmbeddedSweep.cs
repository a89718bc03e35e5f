using System.Security.Cryptography;
using Gsc.Formats.Results;
using Gsc.Grains.Hosting;
using Gsc.Grains.Sweeps;
using Gsc.Report;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Files;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Cli.Sweeps;

/// <summary>
/// A sweep on a silo in this process. Its store lies in the output folder, where the next run finds it and goes on.
/// </summary>
internal sealed class EmbeddedSweep(EmbeddedCluster cluster, ValidSweep sweep, string name) : ISweepRunner, IAsyncDisposable
{
    private const string StateFolder = ".state";
    private const int DigestLength = 16;

    private readonly ISweeps _sweeps = cluster.Services.GetRequiredService<ISweeps>();
    private readonly SweepReport _report = new();

    /// <summary>
    /// A sweep that differs in anything has a store of its own, so it starts afresh and leaves the other as it is.
    /// </summary>
    public static async Task<EmbeddedSweep> StartAsync(ValidSweep sweep, string directory, CancellationToken cancellation)
    {
        var stores = new DirectoryInfo(Path.Combine(directory, StateFolder));
        (sweep, var digest) = await FindStoreAsync(sweep, stores);
        var options = new ClusterOptions { DataFolder = Path.Combine(stores.FullName, digest) };
        var cluster = await EmbeddedCluster.StartAsync(Wiring.Validator, options);
        try
        {
            var run = await cluster.Services.GetRequiredService<ISweeps>().CreateAsync(sweep, requestId: digest, cancellation);
            return new EmbeddedSweep(cluster, sweep, run.Name);
        }
        catch
        {
            await cluster.DisposeAsync();
            throw;
        }
    }

    public IAsyncEnumerable<SweepRun> WatchAsync(CancellationToken cancellation) => _sweeps.WatchAsync(name, 0, cancellation);

    public Task<SweepResult> GetResultAsync(CancellationToken cancellation) => _sweeps.GetResultAsync(name, cancellation);

    public async Task WriteRowAsync(string directory, SweepRow row, CancellationToken cancellation)
    {
        var result = await cluster.Campaigns.GetResultAsync(row.Campaign, cancellation);
        var passes = await cluster.Campaigns.GetPassesAsync(row.Campaign, cancellation);
        var network = Wiring.Validator.Validate(sweep.ScenarioOf(row.Number)).Compile(passes);
        ResultFolder.Write(directory, result, network);
        _report.AddRow(row.Number, result, network);
    }

    public Task WriteReportAsync(string path, SweepResult table, CancellationToken cancellation)
    {
        AtomicFile.Write(path, output => _report.Write(output, table));
        return Task.CompletedTask;
    }

    public ValueTask DisposeAsync() => cluster.DisposeAsync();

    // An earlier release stored the same sweep as other bytes, and so under another digest.
    private static async Task<(ValidSweep Sweep, string Digest)> FindStoreAsync(ValidSweep sweep, DirectoryInfo stores)
    {
        var digest = Convert.ToHexStringLower(SHA256.HashData(sweep.ToBytes()))[..DigestLength];
        var known = stores.Exists ? stores.GetDirectories() : [];
        foreach (var store in Array.Exists(known, store => store.Name == digest) ? [] : known)
        {
            if (await StoredSweep.ReadAsync(store.FullName, requestId: store.Name) is { } stored && stored.AsksTheSameAs(sweep))
            {
                return (stored, store.Name);
            }
        }

        return (sweep, digest);
    }
}
