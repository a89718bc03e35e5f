using System.Diagnostics;
using Gsc.Formats.Scenarios;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Bench.Orbits;

internal sealed class PassTableBenchmark : IBenchmark
{
    private const string Case = "contacts-starlink";

    public string Name => "passes";

    public string Summary => "The whole of gsc passes for Starlink over 36 sites, for one day and for ten, beside satellite.js.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var folder = Directory.CreateTempSubdirectory("gsc-bench-");
        try
        {
            var table = Path.Combine(folder.FullName, "passes.csv");
            var peer = await SatelliteJsPeer.MeasureAsync();
            TableRun[] runs = [await RunAsync(Paths.Case(Case), table), await RunAsync(Paths.Case(Case), table)];
            var day = runs.MinBy(run => run.Seconds)!;
            var tenDays = await RunAsync(await WriteTenDaysAsync(folder), table);

            Console.WriteLine("| Run | Passes | Seconds | Peak memory (MB) |\n|---|--:|--:|--:|");
            Console.WriteLine($"| satellite.js, a day's bare positions | | {peer.Seconds:F2} | |");
            Console.WriteLine($"| gsc passes, one day | {day.Cells} |\n| gsc passes, ten days | {tenDays.Cells} |\n");
            card.AtMost("one day's time over the peer's", day.Seconds / peer.Seconds, 1);
            card.AtMost("one day's memory, MB", day.Megabytes, 1000);
            card.AtMost("ten days' time over one day's", tenDays.Seconds / day.Seconds, 10);
            card.AtMost("ten days' memory over one day's", tenDays.Megabytes / day.Megabytes, 1.5);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<string> WriteTenDaysAsync(DirectoryInfo folder)
    {
        var scenario = ScenarioFile.Read(Paths.Case(Case)).Scenario;
        scenario.Horizon.End.Seconds = scenario.Horizon.Start.Seconds + (10 * Seconds.PerDay);

        var files = ScenarioWriter.Write(scenario);
        await Task.WhenAll(files.Select(file => File.WriteAllBytesAsync(Path.Combine(folder.FullName, file.Name), file.Bytes)));
        return Path.Combine(folder.FullName, files[0].Name);
    }

    private static async Task<TableRun> RunAsync(string scenario, string table)
    {
        var clock = Stopwatch.StartNew();
        var start =
            new ProcessStartInfo("dotnet", [Paths.Gsc, "passes", scenario, "--out", table]) { RedirectStandardError = true };
        using var gsc = Process.Start(start)!;
        var (messages, peakBytes) = (gsc.StandardError.ReadToEndAsync(), 0L);
        while (!gsc.WaitForExit(50))
        {
            peakBytes = Math.Max(peakBytes, PeakBytesOf(gsc));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return gsc.ExitCode == 0
            ? new TableRun(File.ReadLines(table).Count() - 1, seconds, peakBytes / 1e6)
            : throw new InvalidOperationException($"gsc passes exited with {gsc.ExitCode}: {await messages}");
    }

    private static long PeakBytesOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private sealed record TableRun(int Passes, double Seconds, double Megabytes)
    {
        public string Cells => $"{Passes:N0} | {Seconds:F2} | {Megabytes:F0}";
    }
}
