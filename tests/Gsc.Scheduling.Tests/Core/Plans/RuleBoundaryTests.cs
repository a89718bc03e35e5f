using Gsc.Scheduling.Core.Plans;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Plans;

/// <summary>Each rule is kept at its very limit, and broken by the least step beyond it.</summary>
public sealed class RuleBoundaryTests
{
    private const double Second = 1.0 / 60;

    private readonly Scenario _scenario = Scenario(Pass("A", 60, 120), Pass("A", 60, 120, "troll"), Pass("A", 200, 260));

    [Fact]
    public void A_satellite_may_be_handed_over_on_the_second()
    {
        Quotas();

        AssertLimit("satelliteClash", over => [Booking("A", 60, 90 + over), Booking("A", 90, 120, antenna: "troll-1")]);
    }

    [Fact]
    public void A_clash_is_found_behind_a_shorter_booking()
    {
        Quotas();

        var verdict = Judge(Booking("A", 60, 90 + Second), Booking("A", 70, 90), Booking("A", 90, 100));

        Assert.Contains(verdict.BrokenRules, broken => broken is { Rule: "antennaClash", Bookings: [0, 2] });
    }

    [Fact]
    public void A_turn_with_no_known_bearings_takes_the_longest_time()
    {
        Quotas();
        _scenario.Sites[0].Antennas[0].Slew = new Slew { AzimuthDegPerSecond = 1, ElevationDegPerSecond = 1 };

        // Half a circle, at a degree a second.
        AssertLimit("slew", over => [Booking("A", 60, 90 + over), Booking("A", 93, 120)]);
    }

    [Fact]
    public void Nothing_new_starts_before_now()
    {
        Quotas();
        _scenario.Baseline = new Baseline { Now = At(70) };

        AssertLimit("inThePast", over => [Booking("A", 70 - over, 90)]);
    }

    [Fact]
    public void A_refused_time_is_closed()
    {
        Quotas();
        var refused = new Booking(Booking("A", 60, 80)) { Status = BookingStatus.Refused };
        _scenario.Baseline = new Baseline { Bookings = { refused } };

        AssertLimit("closed", over => [Booking("A", 80 - over, 100)]);
    }

    [Fact]
    public void A_test_keeps_to_its_period()
    {
        Tests(new OrbitTest(Test("T")) { Earliest = At(70), Latest = At(100) });

        AssertLimit("earliest", over => [Booking("A", 70 - over, 80 - over, "T")]);
        AssertLimit("latest", over => [Booking("A", 90 + over, 100 + over, "T")]);
    }

    [Fact]
    public void A_test_starts_once_the_one_before_it_has_ended()
    {
        Tests(Test("T"), new OrbitTest(Test("U")) { After = { "T" } });

        AssertLimit("order", over => [Booking("A", 70, 80, "T"), Booking("A", 80 - over, 90 - over, "U", "troll-1")]);
    }

    [Fact]
    public void A_test_at_the_peak_starts_on_it()
    {
        Tests(new OrbitTest(Test("T")) { Placement = Placement.Peak });

        AssertLimit("peak", over => [Booking("A", 90 + over, 100 + over, "T")]);
    }

    [Fact]
    public void A_test_needs_a_pass_that_is_high_and_long_enough()
    {
        _scenario.Passes.Rows[0].PeakElevationDeg = 40;

        AssertLimit("lowPass", over => Tested(new OrbitTest(Test("T")) { MinPeakElevationDeg = 40 + over }));
        AssertLimit("shortPass", over => Tested(new OrbitTest(Test("T")) { MinDuration = Minutes(60 + over) }));

        Booking[] Tested(OrbitTest test)
        {
            Tests(test);
            return [Booking("A", 70, 80, "T")];
        }
    }

    [Fact]
    public void A_request_gets_from_its_least_to_all_that_it_asks_in_pieces_that_are_long_enough()
    {
        var request = new TaskRequest
        {
            Id = "R",
            Satellite = "A",
            Duration = Minutes(40),
            MinDuration = Minutes(20),
            MinPiece = Minutes(10),
        };
        _scenario.TaskRequests = new() { Requests = { request } };

        AssertLimit("tooShort", over => [Booking("A", 60, 80 - over, "R")]);
        AssertLimit("tooLong", over => [Booking("A", 60, 100 + over, "R")]);
        AssertLimit("shortPiece", over => [Booking("A", 60, 70 - over, "R"), Booking("A", 200, 220, "R")]);
    }

    [Fact]
    public void A_contact_is_high_and_long_enough_and_far_enough_from_the_last()
    {
        _scenario.Passes.Rows[0].PeakElevationDeg = 40;

        AssertLimit("minPeakElevation", over => Contacts(new ContactRule { MinPeakElevationDeg = 40 + over }));
        AssertLimit("minDuration", over => Contacts(new ContactRule { MinDuration = Minutes(60 + over) }));
        AssertLimit("minGap", over => Contacts(new ContactRule { MinGap = Minutes(80 + over) }));

        _scenario.Baseline = new Baseline { Bookings = { Booking("A", -20, -10) } };
        AssertLimit("minGap", over => Contacts(new ContactRule { MinGap = Minutes(70 + over) }));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(Second, 1)]
    public void A_gap_is_a_violation_only_beyond_the_greatest(double over, int violations)
    {
        var bookings = Contacts(new ContactRule { MaxGap = Minutes((2 * 24 * 60) - 260 - over) });

        Assert.Equal(violations, Judge(bookings).Scores["violations"]);
    }

    [Fact]
    public void A_shared_pass_a_link_and_a_downlink_last_their_least()
    {
        _scenario.PassSharing = new() { MinDuration = Minutes(10) };
        AssertLimit("minDuration", TenMinutes);

        Quotas();
        _scenario.LinkQuotas.MinDuration = Minutes(10);
        AssertLimit("tooShort", TenMinutes);

        _scenario.DataDownlink =
            new() { MinDuration = Minutes(10), Rules = { new DownlinkRule { RateMbps = 100, InitialGigabytes = 1 } } };
        AssertLimit("minDuration", TenMinutes);

        static Booking[] TenMinutes(double over) => [Booking("A", 60, 70 - over)];
    }

    [Theory]
    [InlineData(0, 50)]
    [InlineData(Second, 0)]
    public void The_soft_scores_of_quotas_count_bookings_that_clash_or_miss_their_pass(double over, double fitCS)
    {
        Quotas();

        var scores = Judge(
            Booking("A", 60, 90 + over), Booking("A", 90, 120), Booking("A", 200, 210), Booking("A", 205, 261)).Scores;

        Assert.Equal((75, fitCS), (scores["fitAW"], scores["fitCS"]));
    }

    private static OrbitTest Test(string name) => new() { Name = name, Placement = Placement.Anywhere, Duration = Minutes(10) };

    private void Tests(params OrbitTest[] tests) => _scenario.TestCampaign = new() { Tests = { tests } };

    private void Quotas() => _scenario.LinkQuotas = new()
    {
        Quotas = { new LinkQuota { Satellite = "A", Start = At(0), End = At(300), Duration = Minutes(10) } },
    };

    private Booking[] Contacts(ContactRule rule)
    {
        _scenario.ContactPlan = new() { Rules = { rule } };
        return [Booking("A", 60, 120), Booking("A", 200, 260)];
    }

    private PlanVerdict Judge(params Booking[] bookings) => PlanChecker.Judge(NetworkSamples.Compile(_scenario), bookings);

    /// <param name="planOver">Gives a plan that is so far over the limit, in minutes or degrees.</param>
    private void AssertLimit(string rule, Func<double, Booking[]> planOver)
    {
        Assert.Empty(Judge(planOver(0)).BrokenRules);
        Assert.Contains(rule, Judge(planOver(Second)).BrokenRules.Select(broken => broken.Rule));
    }
}
