using Gsc.Scheduling.Core.Plans;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Plans;

/// <summary>
/// The search and the checker share some formulas, so that they agree does not show them to be right. Every figure here is worked
/// out by hand, from the score's definition.
/// </summary>
public sealed class WorkedScoreTests
{
    private readonly Scenario _scenario =
        Scenario(Pass("A", 60, 120), Pass("B", 130, 190), Pass("C", 300, 330), Pass("A", 1500, 1530), Pass("C", 0, 20, "troll"));

    private Antenna Redu => _scenario.Sites[0].Antennas[0];

    [Fact]
    public void Of_a_test_campaign()
    {
        (Redu.Setup, Redu.Teardown, Redu.Tariff) = (Minutes(6), Minutes(4), new Tariff { Hourly = 100 });
        var test =
            new OrbitTest { Name = "T", Placement = Placement.Anywhere, Duration = Minutes(30), Deadline = At(150), Weight = 2 };
        _scenario.TestCampaign = new()
        {
            Tests = { test, new OrbitTest(test) { Name = "U", Optional = true, Weight = 0.5 } },
            CostRange = new CostRange { Min = 100, Max = 900 },
        };

        // The slots are from 01:15 to 03:15, and from 04:45 to 05:45.
        AssertScores(
            [Booking("A", 90, 120, "T"), Booking("B", 130, 160, "T"), Booking("C", 300, 330, "T")],
            ("spanHours", 4),
            ("fituse", (90 + (2 * 10.0)) / (2 * 240)),
            ("fitfrag", 1 - (1 / 2.0)),
            ("fitcost", (900 - 300) / 800.0),
            ("lateness", 2 * (10 + 180) / 60.0),
            ("skipped", 3 * 0.5));
    }

    [Fact]
    public void Of_a_contact_plan()
    {
        _scenario.Passes.Rows[0].PeakElevationDeg = 30;
        _scenario.ContactPlan = new()
        {
            Rules =
            {
                new ContactRule { Satellites = { "A" }, MinPerDay = 3 },
                new ContactRule { Satellites = { "A", "B" }, MaxGap = Minutes(1370) },
            },
        };

        // A lacks two contacts on each day, and has one gap of 1,380 minutes. B's is from its contact to the horizon's end.
        AssertScores(
            [Booking("A", 60, 120), Booking("B", 130, 190), Booking("A", 1500, 1530)],
            ("violations", 2 + 2 + 1 + 1),
            ("contacts", 3),
            ("meanPeakElevationDeg", (30 + 90 + 90) / 3.0));
    }

    [Fact]
    public void A_contact_that_is_too_short_breaks_a_rule()
    {
        _scenario.ContactPlan = new() { Rules = { new ContactRule { MinDuration = Minutes(31) } } };

        var verdict = PlanChecker.Judge(NetworkSamples.Compile(_scenario), [Booking("A", 60, 120), Booking("C", 300, 330)]);

        Assert.Equal([("minDuration", 1)], verdict.BrokenRules.Select(broken => (broken.Rule, broken.Bookings.Single())));
    }

    [Fact]
    public void Of_pass_sharing()
    {
        _scenario.PassSharing = new()
        {
            Gamma = 0.25,
            Rules =
            {
                new SharingRule { Satellites = { "A" }, Antenna = "redu-1" },
                new SharingRule { Satellites = { "B" }, Priority = 3 },
            },
        };

        // A has the highest of three priorities, on its own antenna. B has the lowest, and no preference.
        AssertScores(
            [Booking("A", 60, 120), Booking("B", 130, 160)],
            ("cancelled", 3),
            ("connectedHours", 1.5),
            ("shavedHours", (200 - 90) / 60.0),
            ("assignment", 3 + 0.5),
            ("merit", (0.75 * 3.5) + (0.25 * 90)));
    }

    [Fact]
    public void Of_link_quotas()
    {
        _scenario.LinkQuotas = new() { Quotas = { Quota("A", 0, 100, 40), Quota("A", 100, 200, 21), Quota("B", 0, 200, 10) } };

        // The first quota gets its 40 minutes, and the second only 20.
        AssertScores(
            [Booking("A", 60, 120), Booking("B", 130, 142)],
            ("fitTR", 100 * 2 / 3.0),
            ("fitGU", 100 * 72 / (2 * 2880.0)),
            ("fitAW", 100),
            ("fitCS", 100),
            ("bookings", 2));

        static LinkQuota Quota(string satellite, int from, int to, int minutes) =>
            new() { Satellite = satellite, Start = At(from), End = At(to), Duration = Minutes(minutes) };
    }

    private void AssertScores(Booking[] bookings, params (string Score, double Value)[] expected)
    {
        var verdict = PlanChecker.Judge(NetworkSamples.Compile(_scenario), bookings);

        Assert.Empty(verdict.BrokenRules);
        Assert.Equal(
            expected.Select(one => (one.Score, Math.Round(one.Value, 9))),
            expected.Select(one => (one.Score, Math.Round(verdict.Scores[one.Score], 9))));
    }
}
