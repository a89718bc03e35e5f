using Gsc.Scheduling.Core.Plans;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.DataDownlink.DownlinkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.DataDownlink;

public sealed class DownlinkRuleTests
{
    private readonly Scenario _scenario = Downlink(
        new DownlinkRule { Satellites = { "A" }, StorageGigabytes = 30, InitialGigabytes = 12 },
        Pass("A", 10, 20), Pass("A", 60, 70), Pass("B", 30, 40));

    public static TheoryData<string, string> Faults => new()
    {
        { "dataDownlink.rules[0].rateMbps", "0 will not do. It must be above zero." },
        { "sites[0].antennas[0].rateMbps", "0 will not do. It must be above zero." },
        { "dataDownlink.rules[0]", "No rule gives 'A' a rateMbps." },
        { "dataDownlink.rules[1].storageGigabytes", "'A' would start with 12 GB, and can store 5 GB." },
        { "dataDownlink.rules", "A rule is needed" },
        { "dataDownlink.collects[0].time", "2024-10-01T01:40:00Z is outside the horizon" },
        { "dataDownlink.collects[0].satellite", "There is no satellite 'C'." },
        { "dataDownlink.collects[1].satellite", "No rule selects 'B', so it has no recorder." },
        { "dataDownlink.collects[0].gigabytes", "NaN is out of range." },
    };

    [Fact]
    public void A_plan_is_scored_as_worked_by_hand()
    {
        _scenario.DataDownlink.LockTime = Minutes(1);
        _scenario.DataDownlink.Collects.Add(Collect("A", 40, 36));

        var verdict = Judge(Booking("A", 10, 20), Booking("A", 60, 64));

        // 12 GB wait for 11 minutes and leave in 2. Of the collect, 30 GB fit: 18 leave from minute 61 to 64, and 12 stay.
        Assert.True(verdict.Feasible);
        Assert.Equal((30, 6), (verdict.Scores["deliveredGigabytes"], verdict.Scores["lostGigabytes"]));
        Assert.Equal(((12 * 12) + (18 * 22.5) + (12 * 60)) / 42, verdict.Scores["meanLatencyMinutes"], precision: 9);
    }

    [Theory]
    [InlineData(200, 1.5)]
    [InlineData(5000, 6)]
    public void The_slower_end_sets_a_links_rate(double antennaMbps, double gigabytes)
    {
        _scenario.Sites[0].Antennas[0].RateMbps = antennaMbps;

        Assert.Equal(gigabytes, Judge(Booking("A", 10, 11)).Scores["deliveredGigabytes"]);
    }

    [Fact]
    public void A_later_rule_overrides_only_the_fields_that_it_has_and_each_gap_counts()
    {
        _scenario.DataDownlink.Rules[0].MaxGap = Minutes(50);
        _scenario.DataDownlink.Rules.Add(new DownlinkRule { Satellites = { "A" }, RateMbps = 8000, MaxGap = Minutes(9) });

        var scores = Judge(Booking("A", 10, 11)).Scores;

        Assert.Equal((12, 3), (scores["deliveredGigabytes"], scores["violations"]));
    }

    [Fact]
    public void Each_broken_rule_is_named()
    {
        _scenario.DataDownlink.MinDuration = Minutes(2);

        var verdict = Judge(Booking("A", 10, 12), Booking("A", 15, 18), Booking("B", 30, 35), Booking("A", 60, 61));

        Assert.Equal(["minDuration", "noRule", "passBookedTwice"], verdict.BrokenRules.Select(rule => rule.Rule).Order());
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Bad_input_is_refused_at_its_field(string field, string words)
    {
        var (rules, collects) = (_scenario.DataDownlink.Rules, _scenario.DataDownlink.Collects);
        collects.Add(Collect("A", 5, 1));
        Action spoil = field switch
        {
            "dataDownlink.rules[0].rateMbps" => () => rules[0].RateMbps = 0,
            "sites[0].antennas[0].rateMbps" => () => _scenario.Sites[0].Antennas[0].RateMbps = 0,
            "dataDownlink.rules[0]" => rules[0].ClearRateMbps,
            "dataDownlink.rules[1].storageGigabytes" =>
                () => rules.Add(new DownlinkRule { Satellites = { "A" }, StorageGigabytes = 5 }),
            "dataDownlink.rules" => rules.Clear,
            "dataDownlink.collects[0].time" => () => collects[0].Time = At(100),
            "dataDownlink.collects[0].satellite" => () => collects[0].Satellite = "C",
            "dataDownlink.collects[1].satellite" => () => collects.Add(Collect("B", 5, 1)),
            _ => () => collects[0].Gigabytes = double.NaN,
        };
        spoil();

        var error = Assert.Single(Assert.Throws<BadInputException>(() => NetworkSamples.Compile(_scenario)).Errors);

        Assert.Equal(field, error.Place.Field);
        Assert.StartsWith(words, error.Message);
    }

    [Fact]
    public void Rows_that_overlap_are_one_pass_with_one_booking_in_either()
    {
        Pass[] rows = [Pass("A", 10, 14), Pass("A", 12, 22), Pass("A", 20, 23)];
        var scenario = Downlink(new DownlinkRule { InitialGigabytes = 500 }, rows);

        var result = NetworkSamples.Plan(scenario.With("nsga3", "deliveredGigabytes"));
        var twice = PlanChecker.Judge(NetworkSamples.Compile(scenario), [Booking("A", 10, 11), Booking("A", 22, 23)]);

        Assert.Equal((At(12), At(22)), result.Plans[0].Bookings.Select(booking => (booking.Start, booking.End)).Single());
        Assert.StartsWith("passes.rows[1]: This pass of 'A' overlaps another", Assert.Single(result.Warnings));
        Assert.Equal("passBookedTwice", twice.BrokenRules.Single().Rule);
    }

    [Fact]
    public void Recorders_with_no_data_are_warned_of()
    {
        var result = NetworkSamples.Plan(Downlink(new DownlinkRule(), Pass("A", 10, 14)));

        Assert.Contains(result.Warnings, warning => warning.Contains("No satellite has data to send"));
    }

    [Fact]
    public void The_order_of_two_greatest_gaps_does_not_change_the_plan()
    {
        var (strict, lax) = (new DownlinkRule { MaxGap = Minutes(12) }, new DownlinkRule { MaxGap = Minutes(90) });

        Assert.Equal(TimesUnder(strict, lax), TimesUnder(lax, strict));

        static (long, long)[] TimesUnder(params DownlinkRule[] rules)
        {
            var passes = Enumerable.Range(0, 10).Select(i => Pass("A", 10 * i, (10 * i) + 9));
            var scenario = Downlink(new DownlinkRule { InitialGigabytes = 1 }, [.. passes]);
            scenario.DataDownlink.Rules.Add(rules);
            scenario.Search = new SearchSettings { Seed = 1, Evaluations = 100 };
            return [.. NetworkSamples.Plan(scenario).Plans[0].Bookings.Select(one => (one.Start.Seconds, one.End.Seconds))];
        }
    }

    private PlanVerdict Judge(params Booking[] bookings) => PlanChecker.Judge(NetworkSamples.Compile(_scenario), bookings);
}
