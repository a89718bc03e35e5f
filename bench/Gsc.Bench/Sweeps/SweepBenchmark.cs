using System.Diagnostics;
using System.Text.Json;
using Gsc.Cli;
using Gsc.Cli.Sweeps;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sweeps;
using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Bench.Sweeps;

/// <summary>
/// The undisturbed sweep runs in this process, where the pass cache's counters can be read. The other is killed for real.
/// </summary>
internal sealed class SweepBenchmark : IBenchmark
{
    private const int Rows = 200;
    private const int PassTables = 5;
    private const string DefaultEvaluations = "20000";

    public string Name => "sweep";

    public string Summary =>
        "200 Galileo variations: how busy the cores are, passes computed, and the table after a kill. [EVALUATIONS]";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var folder = Directory.CreateTempSubdirectory("gsc-sweep-").FullName;
        var scenario = Paths.Case("campaign-galileo");
        var sweep = Path.Combine(folder, "sweep.yaml");
        var (calm, killed) = (Path.Combine(folder, "calm"), Path.Combine(folder, "killed"));
        File.WriteAllText(sweep, $$"""
            scenario: {{JsonSerializer.Serialize(scenario)}}
            vary:
              - { name: mask, path: "sites[0].minElevationDeg", range: { from: 3, to: 7, step: 1 } }
              - { name: setup, path: "sites[0].antennas[0].setup", range: { from: 3m, to: 30m, step: 3m } }
              - { name: hourly, path: "sites[0].antennas[0].tariff.hourly", values: [300, 400, 456, 550] }
            search: { evaluations: {{options.FirstOrDefault(DefaultEvaluations)}} }
            """);

        var (clock, cpuBefore) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        var misses = await CacheMisses.DuringAsync(() => RunHereAsync(sweep, calm));
        var (seconds, cpuSeconds) = (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds);
        var missesOfOneTable = await CacheMisses.DuringAsync(() => PredictOneTableAsync(scenario));

        var rowsAtKill = await KillHalfWayAsync(sweep, killed);
        var resuming = Stopwatch.StartNew();
        using (var resumed = Start(sweep, killed))
        {
            await Task.WhenAll(
                resumed.StandardOutput.ReadToEndAsync(), resumed.StandardError.ReadToEndAsync(), resumed.WaitForExitAsync());
        }

        Console.WriteLine($"{Rows} rows took {seconds:F1} s on {Environment.ProcessorCount} cores. "
            + $"Killed with {rowsAtKill} rows in its table, the sweep took {resuming.Elapsed.TotalSeconds:F1} s more.\n");
        card.AtLeast("share of the cores' time in use", cpuSeconds / (seconds * Environment.ProcessorCount), 0.85);
        card.AtMost("predictions of each distinct pass table", (double)misses / (PassTables * missesOfOneTable), 1);
        card.AtLeast(
            "rows that are the same after the kill",
            TableIn(calm).Zip(TableIn(killed)).Count(rows => rows.First == rows.Second),
            Rows);
        Directory.Delete(folder, recursive: true);
    }

    private static async Task RunHereAsync(string sweep, string directory)
    {
        var output = Console.Out;
        Console.SetOut(TextWriter.Null);
        await SweepCommand.Create().Parse([sweep, "--out", directory])
            .InvokeAsync(new() { EnableDefaultExceptionHandler = false });
        Console.SetOut(output);
    }

    private static async Task PredictOneTableAsync(string scenario)
    {
        await using var cluster = await EmbeddedCluster.StartAsync(Wiring.Validator);
        var valid = ScenarioFile.Read(scenario).Validate(Wiring.Validator.Validate);
        await cluster.Services.GetRequiredService<IPassSource>().FindAsync(valid, CancellationToken.None);
    }

    private static async Task<int> KillHalfWayAsync(string sweep, string directory)
    {
        using var process = Start(sweep, directory);
        while (!process.HasExited && TableIn(directory).Length < Rows / 2)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(100));
        }

        process.Kill();
        await process.WaitForExitAsync();
        return TableIn(directory).Length is < Rows and var rows
            ? rows
            : throw new InvalidOperationException("The sweep ended before the kill.");
    }

    private static Process Start(string sweep, string directory) => Process.Start(
        new ProcessStartInfo("dotnet", [Paths.Gsc, "sweep", sweep, "--out", directory])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    private static string[] TableIn(string directory) =>
        Path.Combine(directory, SweepCsv.FileName) is var path && File.Exists(path) ? File.ReadAllLines(path)[1..] : [];
}
