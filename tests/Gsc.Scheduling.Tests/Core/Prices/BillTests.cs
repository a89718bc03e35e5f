using Gsc.Scheduling.Core.Plans;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Prices;

/// <summary>Every figure here is worked out by hand, from the definitions of the prices.</summary>
public sealed class BillTests
{
    private readonly Scenario _scenario =
        new(Scenario(Pass("A", 0, 2800), Pass("B", 0, 2800, "troll"), Pass("C", 0, 2800, "awarua")))
        {
            PassSharing = new V1.PassSharing(),
        };

    private Antenna Redu => _scenario.Sites[0].Antennas[0];

    [Theory]
    [InlineData(10, 25 + (10 * 9))]
    [InlineData(10.02, 25 + (11 * 9))]
    public void A_booking_pays_for_itself_and_for_each_minute_begun_but_not_for_its_set_up(double minutes, double cost)
    {
        (Redu.Tariff, Redu.Setup) = (new Tariff { PerBooking = 25, PerMinute = 9 }, Minutes(15));

        Assert.Equal(cost, ScoresOf(Booking("A", 60, 60 + minutes))["cost"]);
    }

    [Theory]
    [InlineData(0, 7 + 20, 1)]
    [InlineData(100, 7 + 20 + 900 + 300 + 4000, 2)]
    [InlineData(500, 7 + 20 + 900 + 300 + 4500, 2)]
    public void Fees_and_a_minimum_are_due_only_for_what_is_in_use(int minutesAtTroll, double cost, int sites)
    {
        _scenario.Providers.Add(new Provider { Name = "ksat", Fee = 900, MinimumSpend = 4000 });
        (_scenario.Sites[0].Fee, Redu.Tariff) = (7, new Tariff { PerMinute = 2 });
        foreach (var site in _scenario.Sites.Skip(1))
        {
            (site.Provider, site.Fee, site.Antennas[0].Tariff) = ("ksat", 300, new Tariff { PerMinute = 9 });
        }

        var scores = ScoresOf(
            [Booking("A", 0, 10), .. minutesAtTroll > 0 ? [Booking("B", 0, minutesAtTroll, "", "troll-1")] : NoBookings]);

        Assert.Equal((cost, sites), (scores["cost"], scores["sites"]));
    }

    [Fact]
    public void A_minimum_is_met_by_all_of_a_providers_sites_together()
    {
        _scenario.Providers.Add(new Provider { Name = "ksat", MinimumSpend = 100 });
        _scenario.Sites.ToList()
            .ForEach(site => (site.Provider, site.Antennas[0].Tariff) = ("ksat", new Tariff { PerBooking = 60 }));

        Assert.Equal(120, ScoresOf(Booking("A", 0, 10), Booking("B", 0, 10, "", "troll-1"))["cost"]);
    }

    // With ten minutes of set-up, the first booking holds the antenna from 00:10 to 00:50, in a slot from 00:00 to 01:00.
    [Theory]
    [InlineData(65, 80, 200, 1)] // Held from 00:55: the slot goes on to 02:00.
    [InlineData(84, 90, 200, 1)] // Held from 01:14: a slot would open at 01:00, and so extends the first.
    [InlineData(85, 90, 200, 2)] // Held from 01:15: a slot of its own.
    [InlineData(130, 420, 600, 2)] // From 02:00 to 07:00: six hours in all, which is not over the threshold.
    [InlineData(130, 421, 650, 1)] // Seven hours: a day.
    [InlineData(130, 1441, 750, 1)] // A day, and an hour that touches it.
    public void Slots_open_on_the_quarter_last_whole_hours_and_become_a_day(int from, int to, double cost, int slots)
    {
        (Redu.Tariff, Redu.Setup) = (new Tariff { Hourly = 100, Daily = 650, DayThreshold = Minutes(360) }, Minutes(10));

        var scores = ScoresOf(Booking("A", 20, 50), Booking("A", from, to));

        Assert.Equal((cost, slots), (scores["cost"], scores["slots"]));
    }

    [Fact]
    public void A_surcharge_is_for_the_time_held_outside_working_hours_in_the_scenarios_currency()
    {
        (_scenario.Currency, _scenario.ExchangeRates["USD"]) = ("EUR", 0.5);
        _scenario.Sites[0].WorkingHours = new WorkingHours { Start = "08:00", End = "17:00" };
        (Redu.Tariff, Redu.Setup) = (new Tariff { Hourly = 100, HourlySurcharge = 60, Currency = "USD" }, Minutes(10));

        // Held from 07:30 to 08:20: one hour, and half an hour of surcharge.
        Assert.Equal(0.5 * (100 + 30), ScoresOf(Booking("A", 460, 500))["cost"], 1e-9);
    }

    [Fact]
    public void Risk_counts_reserved_hours_and_start_ups()
    {
        Redu.FailureRate = new FailureRate { PerHour = 0.01, PerStartUp = 0.1 };

        Assert.Equal(1 - Math.Exp(-(0.03 + 0.2)), ScoresOf(Booking("A", 0, 10), Booking("A", 300, 370))["risk"], 1e-12);
    }

    [Fact]
    public void The_table_of_costs_shows_usage_fees_and_what_the_minimum_adds()
    {
        _scenario.Providers.Add(new Provider { Name = "ksat", Fee = 900, MinimumSpend = 4000 });
        (_scenario.Sites[0].Provider, _scenario.Sites[0].Fee, Redu.Tariff) = ("ksat", 300, new Tariff { PerBooking = 25 });

        var plan = NetworkSamples.Plan(_scenario).Plans[0];

        var ksat = plan.Costs.Providers.Single(line => line.Name == "ksat");
        Assert.Equal((25, 1200, 3975, 5200), (ksat.Usage, ksat.Fees, ksat.TopUp, ksat.Total));
        Assert.Equal(("redu", 325), (plan.Costs.Sites[0].Name, plan.Costs.Sites[0].Total));
        Assert.Equal(("A", 25), (plan.Costs.Satellites[0].Name, plan.Costs.Satellites[0].Total));
    }

    private static Booking[] NoBookings => [];

    private IDictionary<string, double> ScoresOf(params Booking[] bookings) =>
        PlanChecker.Judge(NetworkSamples.Compile(_scenario), bookings).Scores;
}
