using Gsc.Cli.Sweeps;
using Gsc.Cli.Tests.Cluster;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;
using Gsc.Formats.Sources;
using Gsc.Formats.Sweeps;
using Gsc.Grains.Hosting;
using Gsc.Grains.Sweeps;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Cli.Tests.Sweeps;

[Collection(RealProcesses.Name)]
public sealed class SweepCommandTests : IDisposable
{
    private const int Rows = 12;

    // One row at a time, so that a kill after the first is sure to leave some.
    private const string Sweep = """
        scenario:
          horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-05T00:00:00Z }
          constellations: [{ name: ring, walker: { satellites: 12, planes: 3, inclinationDeg: 56, altitudeKm: 23222 } }]
          sites: [{ name: redu, latitudeDeg: 50, longitudeDeg: 5, antennas: [{ name: redu-1, tariff: { hourly: 456 } }] }]
          testCampaign: { tests: [{ name: SQM, placement: peak, duration: 45m }] }
        vary:
          - { name: setup, path: "sites[redu].antennas[redu-1].setup", values: [10m, 30m] }
          - { name: mask, path: "sites[redu].minElevationDeg", values: [5, 10, 89] }
        seeds: [1, 2]
        search: { evaluations: 60000 }
        concurrency: 1
        """;

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact, Trait(RealProcesses.Speed, RealProcesses.Slow)]
    public async Task A_sweep_that_is_killed_and_started_again_ends_with_the_same_table_and_redoes_no_row()
    {
        var file = _scratch.Write("sweep.yaml", Sweep);
        var calm = (await ChildProcess.RunGscAsync(["sweep", file, "--out", _scratch.PathOf("calm")])).Expect(0);
        using (var doomed = ChildProcess.Gsc(["sweep", file, "--out", _scratch.PathOf("killed")]))
        {
            // Progress is sampled, so any one count may be skipped.
            await doomed.WaitUntilAsync(() => Task.FromResult(
                Enumerable.Range(3, Rows - 3).Any(done => doomed.Errors.Contains($"{done} of {Rows} rows"))));
        }

        var resumed = (await ChildProcess.RunGscAsync(["sweep", file, "--out", _scratch.PathOf("killed")])).Expect(0);

        Assert.InRange(int.Parse(resumed.Errors.Split(' ')[0]), 3, Rows - 1);
        Assert.Equal(TableIn("calm"), TableIn("killed"));
        Assert.Equal(calm.Output, resumed.Output);
        Assert.Contains("Against the scenario as it stands", calm.Output);
        Assert.Equal((Rows + 1, 4), (TableIn("calm").Length, TableIn("calm").Count(line => line.Contains(",infeasible,"))));
        Assert.Equal(
            ResultFile.Read(_scratch.PathOf("calm/rows/08")).Plans, ResultFile.Read(_scratch.PathOf("killed/rows/08")).Plans);
    }

    [Fact, Trait(RealProcesses.Speed, RealProcesses.Slow)]
    public async Task A_detached_sweep_outlasts_its_server_and_is_fetched_and_deleted()
    {
        using var server = new Deployment();
        await server.StartSqliteServerAsync();
        var id = (await GscAsync("sweep", _scratch.Write("sweep.yaml", Sweep), "--detach")).Expect(0).Output.Trim();
        server.Front.Kill();
        await server.StartSqliteServerAsync();

        var fetched = (await GscAsync("sweeps", "result", id, "--out", _scratch.PathOf("out"))).Expect(0);

        Assert.Contains("None has one with mask = 89.", fetched.Output);
        Assert.Equal(Rows + 1, TableIn("out").Length);
        Assert.Equal(2, ResultFile.Read(_scratch.PathOf("out/rows/02")).Run.Search.Seed);
        Assert.Contains("id=\"row-12\"", File.ReadAllText(_scratch.PathOf("out/report.html")));
        Assert.Matches($"{id} +finished", (await GscAsync("sweeps", "list")).Expect(0).Output);
        (await GscAsync("sweeps", "delete", id)).Expect(0);

        Task<Outcome> GscAsync(params string[] arguments) => ChildProcess.RunGscAsync([.. arguments, "--server", server.Address]);
    }

    [Fact]
    public async Task A_sweep_is_found_again_under_the_digest_that_an_earlier_release_gave_it()
    {
        const string Digest = "0123456789abcdef";
        var (file, token) = (_scratch.Write("sweep.yaml", Sweep), TestContext.Current.CancellationToken);
        var sweep = SweepFile.Read(file, DiskFiles.Instance, Wiring.Validator.Validate, token).Valid;
        var options = new ClusterOptions { DataFolder = _scratch.PathOf($"out/.state/{Digest}") };
        await using (var earlier = await EmbeddedCluster.StartAsync(Wiring.Validator, options))
        {
            await earlier.Services.GetRequiredService<ISweeps>().CreateAsync(sweep, Digest, token);
        }

        await using var resumed = await EmbeddedSweep.StartAsync(sweep, _scratch.PathOf("out"), token);

        Assert.Equal([Digest], Directory.GetDirectories(_scratch.PathOf("out/.state")).Select(Path.GetFileName));
    }

    private string[] TableIn(string folder) => File.ReadAllLines(_scratch.PathOf($"{folder}/sweep.csv"));
}
