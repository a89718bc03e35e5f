using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns;

/// <summary>Each optional feature changes the answer, from the two early passes that lie back to back.</summary>
public sealed class FeatureTests
{
    private readonly Scenario _scenario =
        WholePasses(Pass("a", 60, 110), Pass("b", 115, 170), Pass("a", 600, 650), Pass("b", 690, 740));

    private Antenna Antenna => _scenario.FirstAntenna();

    private OrbitTest Test => _scenario.TestCampaign.Tests[0];

    private double[] Starts => _scenario.Planned().Plans[0].Starts();

    [Fact]
    public void With_none_the_plan_is_the_most_compact() => Assert.Equal([60, 115], Starts);

    [Fact]
    public void Set_up_keeps_bookings_apart()
    {
        Antenna.Setup = Minutes(6);

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void An_outage_is_avoided()
    {
        Antenna.Unavailable.Add(Between(100, 120));

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void A_blackout_is_avoided()
    {
        _scenario.Blackouts.Add(new Blackout { Start = At(100), End = At(120) });

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void A_need_picks_the_antenna_that_offers_it()
    {
        _scenario.Sites[0].Antennas.Add(
            new Antenna { Name = "dear", Capabilities = { "L-band" }, Tariff = new Tariff { Hourly = 900 } });
        _scenario.Search.Objectives.Add("cost");
        Assert.All(_scenario.Planned().Plans[0].Bookings, booking => Assert.Equal("redu-1", booking.Antenna));

        Test.Needs.Add("L-band");
        Assert.All(_scenario.Planned().Plans[0].Bookings, booking => Assert.Equal("dear", booking.Antenna));
    }

    [Theory]
    [InlineData(0.5, "abroad")]
    [InlineData(2, "redu-1")]
    public void An_exchange_rate_decides_which_antenna_is_cheaper(double rate, string cheaper)
    {
        _scenario.Sites[0].Antennas.Add(new Antenna { Name = "abroad", Tariff = new Tariff { Hourly = 100, Currency = "USD" } });
        (_scenario.Currency, _scenario.ExchangeRates["USD"]) = ("EUR", rate);
        _scenario.Search.Objectives.Add("cost");

        Assert.All(_scenario.Planned().Plans[0].Bookings, booking => Assert.Equal(cheaper, booking.Antenna));
    }

    [Fact]
    public void Strict_working_hours_close_the_night()
    {
        (_scenario.Sites[0].TimeZone, _scenario.Sites[0].WorkingHours) =
            ("Europe/Brussels", new() { Start = "08:00", End = "18:00", Strict = true });

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void A_surcharge_makes_the_night_dearer()
    {
        (_scenario.Sites[0].WorkingHours, Antenna.Tariff.HourlySurcharge) = (new() { Start = "08:00", End = "18:00" }, 60);

        var plans = _scenario.Planned().Plans;

        Assert.Equal([600, 690], plans.Single(plan => plan.Labels.Contains("cheapest")).Starts());
        Assert.Equal(200 + 105, plans.Single(plan => plan.Labels.Contains("shortest")).Scores["cost"], 9);
    }

    [Theory]
    [InlineData(20, 60)]
    [InlineData(170, 600)]
    public void A_long_turn_needs_more_time_than_a_short_one(double turnDeg, double firstStart)
    {
        Antenna.Slew = new Slew { AzimuthDegPerSecond = 0.2, ElevationDegPerSecond = 1, Settle = Minutes(1) };
        foreach (var pass in _scenario.Passes.Rows)
        {
            pass.StartAzimuthDeg = pass.PeakAzimuthDeg = pass.EndAzimuthDeg = pass.Satellite == "a" ? 350 : (350 + turnDeg) % 360;
        }

        Assert.Equal(firstStart, Starts[0]);
    }

    [Fact]
    public void An_earliest_time_is_kept()
    {
        Test.Earliest = At(100);

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void An_order_is_kept()
    {
        Test.Satellites.Add("a");
        _scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.WholePass, Satellites = { "a" } });
        foreach (var (first, second) in new[] { (0, 1), (1, 0) })
        {
            var tests = _scenario.TestCampaign.Tests;
            tests[first].After.Clear();
            tests[second].After.Add(tests[first].Name);

            Assert.Equal(tests[first].Name, _scenario.Planned().Plans[0].Bookings[0].Task);
        }
    }

    [Theory]
    [InlineData(3, 1, "a")]
    [InlineData(1, 3, "b")]
    public void The_weightier_test_meets_its_deadline(double weightOfA, double weightOfB, string first)
    {
        Antenna.Setup = Minutes(6);
        (Test.Deadline, Test.Weight) = (At(200), weightOfA);
        Test.Satellites.Add("a");
        var rival = new OrbitTest { Name = "U", Placement = Placement.WholePass, Deadline = At(200), Weight = weightOfB };
        rival.Satellites.Add("b");
        _scenario.TestCampaign.Tests.Add(rival);

        var plan = _scenario.Planned().Plans[0];

        Assert.Equal(first, plan.Bookings[0].Satellite);
        Assert.Equal(first == "a" ? 9 : 7.5, plan.Scores["lateness"], 9);
    }

    [Fact]
    public void An_optional_test_is_booked_where_it_fits_and_reported_where_it_does_not()
    {
        (Test.Optional, Test.MinDuration) = (true, Minutes(55));

        var plan = _scenario.Planned().Plans[0];

        Assert.Equal([115], plan.Starts());
        Assert.Equal(1, plan.Scores["skipped"]);
        Assert.Contains("the longest lasts 50m", plan.Omissions.Single(omission => omission.Satellite == "a").Reason);
    }

    [Fact]
    public void Risk_picks_the_sounder_antenna()
    {
        Antenna.FailureRate = new FailureRate { PerHour = 0.01 };
        _scenario.Sites[0].Antennas.Add(
            new Antenna { Name = "sound", Tariff = new Tariff { Hourly = 900 }, FailureRate = new() { PerHour = 0.001 } });
        _scenario.Search.Objectives.Add("risk");

        Assert.All(_scenario.Planned().Plans[0].Bookings, booking => Assert.Equal("sound", booking.Antenna));
    }

    [Fact]
    public void A_pin_stays()
    {
        _scenario.Pins.Add(Booking("b", 690, 740, "T"));

        Assert.Equal([600, 690], Starts);
    }

    [Fact]
    public void Tests_that_may_lie_anywhere_end_up_back_to_back()
    {
        (Test.Placement, Test.Duration, Antenna.Setup) = (Placement.Anywhere, Minutes(17), Minutes(9));

        Assert.Equal(1, _scenario.Planned().Plans.Max(plan => plan.Scores["fituse"]), 9);
    }
}
