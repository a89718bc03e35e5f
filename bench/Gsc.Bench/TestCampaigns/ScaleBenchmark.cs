using System.Diagnostics;
using Gsc.Cli.Input;

namespace Gsc.Bench.TestCampaigns;

internal sealed class ScaleBenchmark : IBenchmark
{
    private const double SearchSeconds = 20;

    public string Name => "tests-scale";

    public string Summary => "1,000 tests on 20 antennas over 30 days";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var clock = Stopwatch.StartNew();
        var result = Campaigns.Plan(ScenarioInput.Read("bench/thousand-tests.yaml").Scenario, Campaigns.Within(SearchSeconds));

        var bestUse = result.Plans.Max(plan => plan.Scores["fituse"]);
        Console.WriteLine($"- {result.Plans.Count} plans after {SearchSeconds} s of search; the best fituse is {bestUse:F3}.");
        card.AtLeast("bookings in each plan", result.Plans.Min(plan => plan.Bookings.Count), 1000);
        card.AtMost("seconds from the file to checked plans", clock.Elapsed.TotalSeconds, 60);
        card.AtMost("peak memory in MB", Math.Round(Process.GetCurrentProcess().PeakWorkingSet64 / 1e6), 2000);
        return Task.CompletedTask;
    }
}
