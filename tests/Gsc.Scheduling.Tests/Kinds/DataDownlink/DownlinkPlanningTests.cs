using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.DataDownlink.DownlinkSamples;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.DataDownlink;

public sealed class DownlinkPlanningTests
{
    [Fact]
    public void Two_satellites_share_an_antenna_to_the_second()
    {
        var scenario = Downlink(new DownlinkRule { InitialGigabytes = 27.3 }, Pass("A", 10, 20), Pass("B", 10, 20));
        scenario.Sites[0].Antennas[0].Setup = new() { Seconds = 54 };

        var result = Plan(scenario.With("nsga3", "deliveredGigabytes"));

        Assert.Equal([27.3, 27.3], result.Plans[0].Bookings.Select(booking => booking.Gigabytes));
        Assert.Equal((StopReason.Complete, 0), (result.Run.StopReason, result.Bounds.Single().Gap));
    }

    [Fact]
    public void A_booking_waits_for_a_collect_and_pays_for_no_minute_too_many()
    {
        var scenario = Downlink(new DownlinkRule(), Pass("A", 10, 20));
        scenario.DataDownlink.Collects.Add(Collect("A", 14, 11));
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerMinute = 10 };
        scenario.Search.Objectives.Add("cost");
        scenario.Search.Limits.Add(new ScoreLimit { Score = "deliveredGigabytes", AtLeast = 11 });

        Assert.Equal(20, Plan(scenario).Plans[0].Scores["cost"]);
    }

    [Fact]
    public void Losing_nothing_rents_the_sites_whose_fees_pay_and_says_what_each_is_worth()
    {
        int[] starts = [15, 40, 65, 90];
        var scenario = Downlink(
            new DownlinkRule { StorageGigabytes = 18, GenerationMbps = 80 },
            [.. from start in starts
                from site in new[] { "pole", $"town{start}" }
                select Pass("A", start, start + 5, site)]);
        foreach (var site in scenario.Sites)
        {
            (site.Fee, site.Antennas[0].Tariff) =
                site.Name == "pole" ? (100, new Tariff { PerBooking = 20 }) : (60, new Tariff());
        }

        scenario.Search.Objectives.Add("cost");
        scenario.Search.Limits.Add(new ScoreLimit { Score = "lostGigabytes", AtMost = 0 });
        scenario.Search.Evaluations = 40_000;

        var result = Plan(scenario);

        var (plan, worth) = (result.Plans[0], result.Plans[0].SiteWorths.Single());
        Assert.Equal((160, 0), (plan.Scores["cost"], plan.Scores["lostGigabytes"]));
        Assert.Equal(("pole", 3), (worth.Site, worth.Bookings));
        Assert.Equal((0, 42), (worth.ScoresWithout["cost"], worth.ScoresWithout["lostGigabytes"]));
        Assert.InRange(result.Bounds.Single(bound => bound.Score == "cost").Value, 50, 160);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_greedy_plan_closes_what_is_not_worth_its_fee(bool isProvidersFee)
    {
        var scenario = Downlink(
            new DownlinkRule { InitialGigabytes = 12 }, Pass("A", 10, 11, "x"), Pass("A", 20, 21, "y"), Pass("A", 50, 60, "own"));
        scenario.DataDownlink.Collects.Add(Collect("A", 40, 6));
        scenario.Providers.Add(new Provider { Name = "dear", Fee = isProvidersFee ? 900 : 0 });
        foreach (var site in scenario.Sites.Take(2))
        {
            (site.Provider, site.Fee) = ("dear", isProvidersFee ? 0 : 450);
        }

        scenario.Sites[2].Antennas[0].Tariff = new Tariff { PerMinute = 1 };
        scenario = scenario.With("greedy", "cost");
        scenario.Search.Limits.Add(new ScoreLimit { Score = "deliveredGigabytes", AtLeast = 18 });

        var scores = Plan(scenario).Plans[0].Scores;

        Assert.Equal((3, 18), (scores["cost"], scores["deliveredGigabytes"]));
    }

    [Fact]
    public void A_quick_repair_moves_a_lost_sites_data_to_the_others()
    {
        var scenario = Downlink(new DownlinkRule { InitialGigabytes = 12 }, Pass("A", 10, 20, "soon"), Pass("A", 50, 51, "late"));

        var worth = Plan(scenario).Plans[0].SiteWorths.Single();

        Assert.Equal(("soon", 6), (worth.Site, worth.ScoresWithout["deliveredGigabytes"]));
    }

    [Theory]
    [InlineData("greedy")]
    [InlineData("nsga3")]
    public void Health_contacts_come_first_and_are_as_few_and_as_short_as_they_can_be(string algorithm)
    {
        var scenario = Downlink(
            new DownlinkRule { MaxGap = Minutes(35), InitialGigabytes = 500 },
            [.. Enumerable.Range(1, 9).Select(i => Pass("A", 10 * i, (10 * i) + 5))]);
        (scenario.DataDownlink.MinDuration, scenario.Sites[0].Antennas[0].Tariff) = (Minutes(1), new Tariff { PerMinute = 7 });

        var scores = Plan(scenario.With(algorithm, "cost")).Plans[0].Scores;

        Assert.Equal(0, scores["violations"]);
        Assert.InRange(scores["cost"], 14, algorithm == "greedy" ? 21 : 14);
    }

    [Fact]
    public void A_loss_says_when_the_recorder_was_full_and_what_kept_its_passes_out()
    {
        var scenario = Downlink(
            new DownlinkRule { Satellites = { "A" }, StorageGigabytes = 30, GenerationMbps = 80 },
            Pass("A", 5, 10), Pass("A", 20, 25), Pass("A", 30, 30.5), Pass("A", 80, 90), Pass("B", 5, 10));
        scenario.DataDownlink.MinDuration = Minutes(1);
        scenario.DataDownlink.Rules.Add(new DownlinkRule { Satellites = { "B" }, RateMbps = Mbps });
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(15, 28));
        scenario.Pins.Add([Booking("B", 5, 10), Booking("A", 80, 90)]);

        var plan = Plan(scenario).Plans[0];

        var (omission, loss) = (plan.Omissions.Single(), plan.Downlinks[0].Recorders[0].Losses.Single());
        Assert.Equal(
            ("A", Between(50, 80), Between(50, 80), 18), (omission.Satellite, omission.Interval, loss.Interval, loss.Gigabytes));
        Assert.Equal(
            "The recorder is full, and 18 GB are lost. Its passes since 2024-10-01T00:00:00Z: 1 too short to carry data, "
            + "1 in an outage or a blackout, 1 with the antennas on other satellites.",
            omission.Reason);
    }

    [Fact]
    public void A_satellite_that_no_site_sees_is_named_with_what_it_loses_and_a_limit_is_proven_out_of_reach()
    {
        var scenario = OneOrbiter();
        scenario.Constellations[0].Walker.InclinationDeg = 0;
        scenario.DataDownlink =
            new() { Rules = { new DownlinkRule { RateMbps = Mbps, GenerationMbps = 10, StorageGigabytes = 100 } } };

        var omission = Plan(scenario).Plans[0].Omissions.Single();
        scenario.Search.Limits.Add(new ScoreLimit { Score = "lostGigabytes", AtMost = 0 });

        Assert.StartsWith("polar", omission.Satellite);
        Assert.Equal("No site sees it in the horizon. It loses 8 GB, and 100 GB stay on board.", omission.Reason);
        Assert.True(Plan(scenario).Infeasibility.Proven);
    }

    [Fact]
    public void A_limit_on_losses_that_one_recorder_cannot_keep_names_it_whatever_the_others_can_send()
    {
        var rule = new DownlinkRule { StorageGigabytes = 30, GenerationMbps = 80 };
        var scenario = Downlink(rule, Pass("A", 40, 60), Pass("B", 70, 90), Pass("C", 200, 210));
        scenario.Search.Limits.Add(new ScoreLimit { Score = "lostGigabytes", AtMost = 0 });

        var why = Plan(scenario).Infeasibility;

        Assert.True(why.Proven);
        Assert.EndsWith("is 42 (with every pass booked, C loses 30 GB as no site sees it and B loses 12 GB).", why.Causes[^1]);
    }

    [Fact]
    public void The_result_has_the_fill_over_time_and_the_spread_of_latency()
    {
        var scenario = Downlink(new DownlinkRule(), Pass("A", 30, 50));
        scenario.DataDownlink.Collects.Add(Collect("A", 10, 60));

        var outcome = Plan(scenario).Plans[0].Downlinks.Single();

        var log = outcome.Recorders.Single();
        Assert.Equal([(0, 0), (600, 0), (600, 60), (1800, 60), (2400, 0)], log.FillSeconds.Zip(log.FillGigabytes).Take(5));
        Assert.Equal(
            (20, 29, 30),
            (outcome.LatencyPercentilesMinutes[0], outcome.P90LatencyMinutes, outcome.LatencyPercentilesMinutes[^1]));
    }

    [Fact]
    public void A_recorder_with_thousands_of_collects_is_sampled_on_the_quarter_hour()
    {
        var scenario = Downlink(new DownlinkRule(), Pass("A", 95, 100));
        scenario.DataDownlink.Collects.Add(Enumerable.Range(0, 6000).Select(second => Collect("A", second / 60.0, 0.01)));

        var log = Plan(scenario.With("greedy")).Plans[0].Downlinks[0].Recorders[0];

        Assert.True(log.Sampled);
        Assert.Equal([0, 9, 18, 27, 36, 45, 54, 30], log.FillGigabytes);
    }

    [Fact]
    public void The_search_beats_the_greedy_plan_and_the_bound_knows_that_antennas_are_short()
    {
        var scenario = Fleet(satellites: 20, orbits: 6);

        var (greedy, searched) =
            (Plan(scenario.With("greedy", "deliveredGigabytes")), Plan(scenario.With("nsga3", "deliveredGigabytes")));

        var bound = searched.Bounds.Single(one => one.Score == "deliveredGigabytes");
        Assert.InRange(
            searched.Plans[0].Scores["deliveredGigabytes"], 1.03 * greedy.Plans[0].Scores["deliveredGigabytes"], bound.Value);
        foreach (var site in scenario.Sites)
        {
            site.Antennas.Add(Enumerable.Range(2, 20).Select(number => new Antenna { Name = $"{site.Name}-{number}" }));
        }

        Assert.InRange(bound.Value, 0, Plan(scenario.With("greedy", "deliveredGigabytes")).Plans[0].Scores["deliveredGigabytes"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Regions_that_change_at_once_add_up_to_a_plan_that_keeps_the_rules(bool hasNeeds)
    {
        var scenario = Fleet(satellites: 12, orbits: 25);
        scenario.DataDownlink.Rules[0].MaxGap = hasNeeds ? Minutes(200) : null;
        var network = Compile(scenario);
        var (problem, random) = (new TimelineProblem(network), new Rng(1));
        var first = problem.CreateNeighbourhood();
        first.Aim([1]);
        first.Construct(random);
        var genes = first.Snapshot().Genes;
        for (var epoch = 0; epoch < 25; epoch++)
        {
            var division = problem.Divide(genes, mostRegions: 3, [], random);
            genes = [.. division.Frozen, .. division.Regions.SelectMany(region => WalkAssert.Shake(problem, region, random))];

            Assert.InRange(division.Regions.Count, 2, 3);
            WalkAssert.Agrees(network, problem, ((IDivisible)problem).Join(genes), $"Epoch {epoch}");
        }
    }
}
