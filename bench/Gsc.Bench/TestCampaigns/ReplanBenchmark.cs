using Google.Protobuf.WellKnownTypes;
using Gsc.V1;

namespace Gsc.Bench.TestCampaigns;

/// <summary>Replans round a six-hour outage in the middle of the plan, with no budget: the search stops by itself.</summary>
internal sealed class ReplanBenchmark : IBenchmark
{
    public string Name => "tests-replan";

    public string Summary => "Replanning the Galileo campaign round a six-hour outage";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var scenario = Campaigns.Read("campaign-galileo");
        var old = Campaigns.Plan(scenario, new SearchSettings()).Plans[0].Bookings;
        var start = old[old.Count / 2].Start;
        var outage = new Interval { Start = start, End = start + TimeSpan.FromHours(6).ToDuration() };
        scenario.Sites[0].Antennas[0].Unavailable.Add(outage);
        scenario.Baseline = new Baseline { Bookings = { old } };

        var result = Campaigns.Plan(scenario, new SearchSettings());

        var hit =
            old.Count(booking => booking.End > outage.Start && booking.Start < outage.End + scenario.Sites[0].Antennas[0].Setup);
        Console.WriteLine($"- The outage hits {hit} of {old.Count} bookings, and {result.Plans[0].Scores["changed"]} change.");
        card.AtMost("seconds of search", result.Run.SearchTime.ToTimeSpan().TotalSeconds, 2);
        return Task.CompletedTask;
    }
}
