using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

/// <summary>Eight requests cost 10 each, and earn 80, 70 and so on down to 10. The best balance takes four.</summary>
public sealed class CompromiseTests
{
    private readonly Scenario _scenario = Scenario([.. Enumerable.Range(1, 8).Select(i => Pass($"s{i}", 20 * i, (20 * i) + 10))]);

    public CompromiseTests()
    {
        _scenario.TaskRequests = new() { Requests = { Enumerable.Range(1, 8).Select(i => Request($"r{i}", $"s{i}", 10 * i)) } };
        _scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerBooking = 10 };
        _scenario.Search.Objectives.Add(["profit", "cost"]);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(20)]
    public void Where_nothing_has_changed_the_plan_in_force_is_recommended_again_and_again(double cost)
    {
        var first = Plan(_scenario);
        var chosen = first.Plans.Single(plan => plan.Scores["cost"] == cost);

        var second = Replan(first, chosen);
        var third = Replan(second, second.Plans[0]);

        Assert.Equal(40, first.Plans[0].Scores["cost"]);
        Assert.All([second, third], result => Assert.Equal(chosen.Bookings, result.Plans[0].Bookings));
        Assert.Empty(third.Plans[0].Changes.Actions);
        Assert.Contains(third.Plans, plan => plan.Scores["cost"] == 80);
    }

    [Fact]
    public void A_refusal_is_made_up_for_at_about_the_old_price()
    {
        var first = Plan(_scenario);
        first.Plans[0].Bookings.Single(booking => booking.Task == "r5").Status = BookingStatus.Refused;

        var plan = Replan(first, first.Plans[0]).Plans[0];

        Assert.Equal(["r4", "r6", "r7", "r8"], plan.Bookings.Select(booking => booking.Task));
    }

    [Fact]
    public void A_new_demand_is_weighed_afresh()
    {
        var first = Plan(_scenario);
        _scenario.TaskRequests.Requests[0].Profit = 500;

        Assert.Contains(Replan(first, first.Plans[0]).Plans[0].Bookings, booking => booking.Task == "r1");
    }

    [Fact]
    public void A_plan_that_its_kind_recommended_takes_what_a_new_antenna_offers()
    {
        var contacts = new Scenario(Scenario(Pass("a", 10, 20), new Pass(Pass("b", 10, 20)) { PeakElevationDeg = 5 }));
        contacts.ContactPlan = new();
        var first = Plan(contacts);
        contacts.Sites[0].Antennas.Add(new Antenna { Name = "redu-2" });
        contacts.Baseline = Baselines.Of(first, first.Plans[0], now: null);

        Assert.Equal(2, Plan(contacts).Plans[0].Bookings.Count);
    }

    private static TaskRequest Request(string id, string satellite, double profit) =>
        new() { Id = id, Satellite = satellite, Profit = profit, Duration = Minutes(10) };

    private Result Replan(Result old, Plan plan) => Plan(new Scenario(_scenario) { Baseline = Baselines.Of(old, plan, null) });
}
