using System.Diagnostics;
using Gsc.Bench.TestCampaigns;
using Gsc.V1;

namespace Gsc.Bench.Downlinks;

/// <summary>From orbits to a checked plan with its reasons and its bound.</summary>
internal sealed class DownlinkScaleBenchmark : IBenchmark
{
    private const double SearchSeconds = 25;

    public string Name => "downlink-scale";

    public string Summary => "Time and memory of a week's downlink for 500 satellites on 66 sites";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var rule = new DownlinkRule { RateMbps = 600, StorageGigabytes = 128, InitialGigabytes = 20, GenerationMbps = 25 };
        var (scenario, search) = (Imagers.Of(satellites: 500, days: 7, rule), Campaigns.Within(SearchSeconds));
        search.Objectives.Add("deliveredGigabytes");

        var clock = Stopwatch.StartNew();
        var result = Campaigns.Plan(scenario, search);

        var (plan, bound) = (result.Plans[0], result.Bounds.Single(one => one.Score == "deliveredGigabytes"));
        Console.WriteLine("| Bookings | Delivered GB | Lost GB | Bound | Gap |\n|--:|--:|--:|--:|--:|");
        Console.WriteLine(
            $"| {plan.Bookings.Count:N0} | {plan.Scores["deliveredGigabytes"]:N0} | {plan.Scores["lostGigabytes"]:N0} "
            + $"| {bound.Value:N0} | {bound.Gap:P2} |\n");
        card.AtMost("seconds in all", clock.Elapsed.TotalSeconds, 60);
        card.AtMost("peak memory in MB", Math.Round(Process.GetCurrentProcess().PeakWorkingSet64 / 1e6), 2000);
        return Task.CompletedTask;
    }
}
