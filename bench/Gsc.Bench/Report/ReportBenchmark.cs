using System.Diagnostics;
using Gsc.Cli;
using Gsc.Formats.Scenarios;
using Gsc.Report;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Bench.Report;

internal sealed class ReportBenchmark : IBenchmark
{
    public string Name => "report";

    public string Summary => "The time and the bytes that the report of a day of Starlink takes. [FILE to keep it in]";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var file = ScenarioFile.Read(Paths.Case("contacts-starlink"));
        file.Scenario.Search = new SearchSettings { Evaluations = 100_000, Islands = 1 };
        var scenario = file.Validate(Wiring.Validator.Validate);
        var result = LocalPlanner.Plan(scenario);
        var demand = scenario.Compile(PassPrediction.Predict(scenario.Setting, new FindingList()));

        using var page = new MemoryStream();
        var clock = Stopwatch.StartNew();
        PlanReport.Write(page, result, demand);
        clock.Stop();

        var bookings = result.Plans[0].Bookings.Count;
        Console.WriteLine($"{demand.World.Passes.Count:N0} passes; {result.Plans.Count} plans, of {bookings:N0} bookings.\n");
        card.AtMost("seconds to write it, the first time", clock.Elapsed.TotalSeconds, 1);
        card.AtMost("megabytes, which must pass as an attachment", page.Length / 1e6, 10);
        return options is [var path] ? File.WriteAllBytesAsync(path, page.ToArray()) : Task.CompletedTask;
    }
}
