using System.Diagnostics;
using Gsc.Bench.TestCampaigns;
using Gsc.V1;

namespace Gsc.Bench.Networks;

/// <summary>From orbits to checked plans, with the Starlink case's antennas and rules, for two sizes of fleet.</summary>
internal sealed class ContactsScaleBenchmark : IBenchmark
{
    private const double SearchSeconds = 20;

    // The smaller comes first, since a process's peak memory never falls.
    private static readonly int[] Fleets = [4200, 42_000];

    public string Name => "contacts-scale";

    public string Summary => "Time and memory of a day's contact plan for 4,200 and 42,000 satellites";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var costs = new List<(double Seconds, double Megabytes)>();
        Console.WriteLine("| Satellites | Violations | Contacts | Bound | Seconds beside the search | Peak MB |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (var satellites in Fleets)
        {
            var scenario = Campaigns.Read("contacts-starlink");
            var walker = new Walker { Satellites = satellites, Planes = 60, Phasing = 1, InclinationDeg = 70, AltitudeKm = 550 };
            scenario.Constellations[0] = new Constellation { Name = "fleet", Walker = walker };

            var clock = Stopwatch.StartNew();
            var result = Campaigns.Plan(scenario, Campaigns.Within(SearchSeconds));
            var seconds = (clock.Elapsed - result.Run.SearchTime.ToTimeSpan()).TotalSeconds;
            var megabytes = Math.Round(Process.GetCurrentProcess().PeakWorkingSet64 / 1e6);
            costs.Add((seconds, megabytes));

            var (scores, bound) = (result.Plans[0].Scores, result.Bounds.Single(bound => bound.Score == "contacts").Value);
            Console.WriteLine(
                $"| {satellites:N0} | {scores["violations"]} | {scores["contacts"]:N0} | {bound:N0} "
                + $"| {seconds:F1} | {megabytes:N0} |");
        }

        Console.WriteLine();
        card.AtMost("time for ten times the fleet, as a multiple", costs[1].Seconds / costs[0].Seconds, 10);
        card.AtMost("memory for ten times the fleet, as a multiple", costs[1].Megabytes / costs[0].Megabytes, 10);
        card.AtMost("peak memory in MB", costs[1].Megabytes, 4000);
        return Task.CompletedTask;
    }
}
