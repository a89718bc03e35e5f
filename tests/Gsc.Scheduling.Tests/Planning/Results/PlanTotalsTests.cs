using Gsc.Scheduling.Planning.Results;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Results;

public sealed class PlanTotalsTests
{
    // 100 minutes. A has an array on both of redu's antennas, and troll is not used.
    private readonly PlanTotals _totals = new(
        new Result
        {
            Horizon = Between(0, 100),
            AntennaSites = { ["troll-1"] = "troll", ["redu-1"] = "redu", ["redu-2"] = "redu" },
            SiteProviders = { ["troll"] = "polar", ["redu"] = "polar" },
        },
        new Plan
        {
            Bookings = { Booking("A", 10, 30), Booking("A", 10, 30, "", "redu-2"), Booking("B", 70, 90) },
            Costs = new Costs { Sites = { new CostLine { Name = "redu", Total = 50 } } },
        });

    [Fact]
    public void A_sites_use_is_shared_by_its_antennas_and_an_unused_site_is_listed() => Assert.Equal(
        [new Total("redu", 3, 3600, 0.3, 50, 2400), new Total("troll", 0, 0, 0, 0, 6000)], _totals.BySite());

    [Fact]
    public void A_providers_use_is_shared_by_all_its_antennas() => Assert.Equal(0.2, Assert.Single(_totals.ByProvider()).Use);

    [Fact]
    public void An_array_counts_once_for_its_satellite_and_the_horizons_ends_count_as_gaps() => Assert.Equal(
        [("A", 1200L, 4200L), ("B", 1200L, 4200L), ("C", 0L, 6000L)],
        _totals.BySatellite(["C"]).Select(total => (total.Name, total.Seconds, total.LongestGapSeconds)));
}
