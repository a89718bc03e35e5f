using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;

namespace Gsc.Bench.Cluster;

internal sealed class StartUpBenchmark : IBenchmark
{
    private const int Runs = 7;

    public string Name => "start-up";

    public string Summary => "What gsc plan takes beside its search, on the Galileo example. Takes an installed gsc.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var folder = Directory.CreateTempSubdirectory("gsc-bench-");
        string[] arguments = ["plan", "examples/galileo.yaml", "--time-limit", "1s", "--out", folder.FullName];
        var seconds = new List<double>();
        while (seconds.Count < Runs)
        {
            var clock = Stopwatch.StartNew();
            using var gsc = options is [var installed] ? new ChildProcess(installed, arguments) : ChildProcess.Gsc(arguments);
            (await gsc.WaitForExitAsync()).Expect(0);
            seconds.Add((clock.Elapsed - ResultFile.Read(folder.FullName).Run.SearchTime.ToTimeSpan()).TotalSeconds);
        }

        folder.Delete(recursive: true);
        card.AtMost($"seconds of the whole process that are not search, median of {Runs}", seconds.Percentile(50), 1.5);
    }
}
