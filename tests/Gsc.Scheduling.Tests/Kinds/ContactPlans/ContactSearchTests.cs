using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans;

public sealed class ContactSearchTests
{
    [Fact]
    public void The_running_scores_are_the_checkers_under_every_rule()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Rng(seed);
            WalkAssert.AgreesWithTheChecker(
                Compile(Contacts(random, passes: 30).Committed(random)),
                [ContactScores.Contacts, ContactScores.MeanPeakElevation],
                random);
        }
    }

    [Fact]
    public void A_greatest_gap_is_met_though_each_contact_alone_would_add_a_violation()
    {
        // A needs every one of its passes, and each shuts out two of others that end sooner.
        var hours = Enumerable.Range(1, 7).Select(hour => hour * 60);
        var scenario = Scenario(
            [.. hours.SelectMany(t => new[] { Pass("A", t, t + 10), Pass("B", t - 2, t + 2), Pass("C", t + 4, t + 8) })]);
        scenario.Horizon = Between(0, 8 * 60);
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { Satellites = { "A" }, MaxGap = Minutes(60) } } };

        var plan = Plan(scenario).Plans[0];

        Assert.Equal((0, 7), (plan.Scores["violations"], plan.Scores["contacts"]));
    }

    [Fact]
    public void The_front_runs_from_the_most_contacts_to_the_highest()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("A", 20, 30), Pass("A", 40, 50));
        (scenario.Passes.Rows[0].PeakElevationDeg, scenario.Passes.Rows[1].PeakElevationDeg) = (30, 60);
        scenario.ContactPlan = new ContactPlan();

        var plans = Plan(scenario).Plans;

        Assert.Equal(
            [(3.0, 60.0), (2, 75), (1, 90)],
            plans.Select(plan => (plan.Scores["contacts"], plan.Scores["meanPeakElevationDeg"])));
        Assert.Equal(["recommended", "most contacts"], plans[0].Labels.Take(2));
    }

    [Fact]
    public void A_scenario_with_no_usable_pass_gets_the_empty_plan()
    {
        var scenario = Scenario(Pass("A", 0, 10));
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { MaxPerDay = 0 } } };
        scenario.Search = null;

        Assert.Empty(Assert.Single(Plan(scenario).Plans).Bookings);
    }
}
