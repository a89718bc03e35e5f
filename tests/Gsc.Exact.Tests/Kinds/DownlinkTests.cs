using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Kinds.DataDownlink;
using Gsc.Search.Problems;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.DataDownlink.DownlinkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests.Kinds;

public sealed class DownlinkTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_one_antenna_it_proves_its_plan_and_the_search_comes_within_a_percent(int seed)
    {
        var (random, satellites) = (new Rng(seed), new[] { "A", "B" });
        var scenario = Scenario([.. from orbit in Enumerable.Range(0, 2)
                                    from satellite in satellites
                                    let start = (110 * orbit) + random.Next(60, 70)
                                    select Pass(satellite, start, start + random.Next(6, 20))]);
        (scenario.Horizon, scenario.Sites[0].Antennas[0].Setup) = (Between(0, 240), Minutes(2));
        scenario.DataDownlink = DownlinkSamples.Random(random, satellites);
        scenario.Search.Objectives.Add("deliveredGigabytes");

        var (exact, found) = (Plan(scenario, "exact"), Plan(scenario, "nsga3").Plans[0].Scores);

        var best = exact.Plans[0].Scores["deliveredGigabytes"];
        Assert.Equal(best, exact.Bounds.Single(bound => bound.Score == "deliveredGigabytes").Value, tolerance: 1e-6);
        Assert.Equal(exact.Plans[0].Scores["violations"], found["violations"]);
        Assert.InRange(found["deliveredGigabytes"], 0.99 * best, best + 1e-6);
    }

    [Fact]
    public void It_proves_the_fewest_minutes_that_lose_nothing()
    {
        // Of the 60 GB that come, 18 may stay. The rest is 7 minutes of flow, in three passes that each take a minute to lock.
        var rule = new DownlinkRule { StorageGigabytes = 18, GenerationMbps = 80 };
        var scenario = Downlink(rule, Pass("A", 25, 35), Pass("A", 50, 55), Pass("A", 62, 75), Pass("A", 90, 95));
        (scenario.DataDownlink.LockTime, scenario.Sites[0].Antennas[0].Tariff) = (Minutes(1), new Tariff { PerMinute = 10 });
        scenario.Search.Objectives.Add("cost");
        scenario.Search.Limits.Add(new ScoreLimit { Score = "lostGigabytes", AtMost = 0 });

        var result = Plan(scenario, "exact");

        Assert.Equal((100, 0), (result.Plans[0].Scores["cost"], result.Bounds.Single(bound => bound.Score == "cost").Gap));
    }

    [Fact]
    public void A_booking_counts_on_the_day_when_it_starts()
    {
        var scenario = Downlink(new DownlinkRule { MinPerDay = 1 }, Pass("A", 600, 610), Pass("A", 1435, 1445));
        (scenario.Horizon, scenario.Sites[0].Antennas[0].Tariff) = (Between(0, 2880), new Tariff { PerBooking = 5 });
        scenario.Search.Objectives.Add("cost");

        var scores = Plan(scenario, "exact").Plans[0].Scores;

        Assert.Equal((0, 10), (scores["violations"], scores["cost"]));
    }

    [Fact]
    public void It_refuses_latency() => Assert.Contains(
        "exact cannot model meanLatencyMinutes",
        Assert.Throws<BadInputException>(() => Plan(Downlink(new DownlinkRule(), Pass("A", 5, 10)), "exact")).Message);

    private static Result Plan(Scenario scenario, string algorithm) => LocalPlanner.Plan(
        new ScenarioValidator(Unaided.Solver)
            .Validate(new Scenario(scenario) { Search = new(scenario.Search) { Algorithm = algorithm } }),
        TestContext.Current.CancellationToken);
}
