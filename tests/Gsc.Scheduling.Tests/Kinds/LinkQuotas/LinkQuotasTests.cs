using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.LinkQuotas;

public sealed class LinkQuotasTests
{
    [Fact]
    public void Every_fault_is_refused_at_once_by_its_field()
    {
        var scenario =
            With([Pass("alpha", 0, 60)], Quota("alpah", 0, 60, 10), Quota("alpha", 60, 0, 10), Quota("alpha", 0, 60, 10));
        scenario.LinkQuotas.Quotas[2].Duration = null;

        var errors = Assert.Throws<BadInputException>(() => new ScenarioValidator().Validate(scenario)).Errors;

        Assert.Equal(
            ["linkQuotas.quotas[0].satellite", "linkQuotas.quotas[1].end", "linkQuotas.quotas[2].duration"],
            errors.Select(error => error.Place.Field));
    }

    [Fact]
    public void A_broken_plan_is_scored_as_it_stands()
    {
        var scenario =
            With([Pass("alpha", 0, 600), Pass("beta", 0, 600)], Quota("alpha", 100, 200, 50), Quota("beta", 0, 150, 11));
        scenario.LinkQuotas.MinDuration = Minutes(10);
        var valid = new ScenarioValidator().Validate(scenario);

        var verdict = PlanChecker.Judge(
            valid.Compile(valid.GivenPasses),
            [Booking("alpha", 0, 150), Booking("beta", 140, 173), Booking("beta", 300, 305), Booking("beta", 550, 650)]);

        Assert.Equal(["antennaClash", "outsidePass", "tooShort"], verdict.BrokenRules.Select(broken => broken.Rule).Order());
        Assert.Equal(
            new Dictionary<string, double> { ["fitTR"] = 50, ["fitGU"] = 10, ["fitAW"] = 75, ["fitCS"] = 50, ["bookings"] = 4 },
            verdict.Scores.ExceptBy(NetworkScores.All.Select(score => score.Name), score => score.Key).ToDictionary());
    }

    [Theory]
    [InlineData("greedy")]
    [InlineData("nsga3")]
    public void A_satellite_is_handed_over_so_that_both_antennas_work(string algorithm)
    {
        var scenario = With(
            [Pass("alpha", 0, 288), Pass("alpha", 0, 288, "kiruna"), Pass("beta", 144, 288), Pass("gamma", 0, 144, "kiruna")],
            Quota("beta", 0, 288, 100));
        scenario.Search.Algorithm = algorithm;

        var result = Plan(scenario);

        Assert.Equal((100, 10), (result.Plans[0].Scores["fitTR"], result.Plans[0].Scores["fitGU"]));
        Assert.Equal(StopReason.Complete, result.Run.StopReason);
        Assert.All(result.Bounds, bound => Assert.Equal(0, bound.Gap));
    }

    [Fact]
    public void Quotas_come_first_where_each_costs_a_set_up()
    {
        var scenario = With([Pass("alpha", 0, 100), Pass("beta", 0, 100)], Quota("alpha", 0, 100, 45), Quota("beta", 0, 100, 45));
        scenario.Sites[0].Antennas[0].Setup = Minutes(10);

        var plans = Plan(scenario).Plans;

        Assert.Equal([(100, 2), (50, 1)], plans.Select(plan => (plan.Scores["fitTR"], plan.Scores["bookings"])));
    }

    [Fact]
    public void Bookings_as_an_objective_give_a_plan_without_the_scraps()
    {
        var scenario = With([Pass("alpha", 0, 600), Pass("beta", 590, 602), Pass("beta", 700, 701)], Quota("alpha", 0, 600, 60));
        scenario.Search.Objectives.Add(["fitTR", "fitGU", "bookings"]);

        var plans = Plan(scenario).Plans;

        Assert.Equal(1, plans[0].Scores["bookings"]);
        Assert.Contains(plans, plan => plan.Scores["bookings"] == 3);
    }

    [Fact]
    public void Each_missed_quota_has_its_cause()
    {
        var scenario = With(
            [Pass("alpha", 0, 100), Pass("beta", 0, 100), Pass("gamma", 200, 300)],
            Quota("beta", 0, 100, 60), Quota("gamma", 0, 100, 5), Quota("gamma", 0, 220, 30), Quota("gamma", 200, 300, 90));
        scenario.Pins.Add(Booking("alpha", 0, 30));
        scenario.LinkQuotas.Quotas.Add([Quota("alpha", 0, 100, 90), Quota("alpha", 0, 100, 95)]);
        scenario.Blackouts.Add(new Blackout { Start = At(250), End = At(300) });

        Assert.Collection(
            Plan(scenario).Plans[0].Omissions.Select(omission => omission.Reason),
            reason => Assert.EndsWith("of 1h. While it is in view, the antennas serve alpha.", reason),
            reason => Assert.EndsWith("It has no pass in this period.", reason),
            reason => Assert.Equal("It gets 20m of 30m. It is in view for only 20m.", reason),
            reason => Assert.StartsWith("It gets 50m of 1h30m. Only 50m of its passes can be used.", reason));
    }

    [Fact]
    public void A_replan_counts_history_and_keeps_what_it_can_to_the_second()
    {
        var scenario = With([Pass("alpha", 0, 100), Pass("alpha", 200, 300), Pass("beta", 0, 300)], Quota("alpha", 0, 300, 90));
        Booking[] old = [Booking("alpha", 0, 50), Booking("beta", 61, 187), Booking("alpha", 200, 240)];
        scenario.Baseline = new Baseline { Bookings = { old }, Now = At(20) };
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(190, 230));

        var plan = Plan(scenario).Plans[0];

        Assert.Equal((1, 100), (plan.Scores["changed"], plan.Scores["fitTR"]));
        Assert.Contains(plan.Bookings, booking => (booking.Start, booking.End) == (At(61), At(187)));
    }

    private static LinkQuota Quota(string satellite, double from, double to, double minutes) =>
        new() { Satellite = satellite, Start = At(from), End = At(to), Duration = Minutes(minutes) };

    private static Scenario With(Pass[] passes, params LinkQuota[] quotas)
    {
        var scenario = Scenario(passes);
        scenario.LinkQuotas = new() { Quotas = { quotas } };
        return scenario;
    }

    private static Result Plan(Scenario scenario) =>
        LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);
}
