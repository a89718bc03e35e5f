using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

public sealed class SeveralDemandsTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 25)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_single_demand_gives_the_same_checked_scores_in_either_spelling(int seed)
    {
        var listed = new TimelineSamples(seed).Mix(demands: 1);
        listed.Demands[0].Satellites.Clear();
        listed.Search.Evaluations = 200;
        var (single, input) = (listed.Clone(), DemandInput.AllOf(listed)[0]);
        single.Demands.Clear();
        V1.Scenario.Descriptor.FindFieldByNumber((int)input.Kind).Accessor.SetValue(single, input.Body);

        foreach (var result in new[] { NetworkSamples.Plan(single), NetworkSamples.Plan(listed) })
        {
            var bookings = (result.Plans.FirstOrDefault() ?? result.Infeasibility.Nearest)?.Bookings.ToList() ?? [];
            bookings.ForEach(booking => booking.Demand = "");

            var (plain, named) = (Judge(single, bookings), Judge(listed, bookings));

            Assert.Equal(plain.BrokenRules.Select(broken => broken.Rule), named.BrokenRules.Select(broken => broken.Rule));
            Assert.Equal(
                plain.Scores.ToDictionary(score => IsNetworkWide(score.Key) ? score.Key : $"d0.{score.Key}", score =>
                    score.Value),
                named.Scores.ToDictionary());
        }

        static bool IsNetworkWide(string name) => NetworkScores.All.Any(score => score.Name == name);
    }

    [Fact]
    public void One_demand_moves_aside_for_another()
    {
        var plan = NetworkSamples.Plan(Rivals(Pass("A", 100, 110))).Plans.Single();

        Assert.Equal(
            [("customers", At(0)), ("routine", At(100))], plan.Bookings.Select(booking => (booking.Demand, booking.Start)));
    }

    [Fact]
    public void A_mix_names_only_objectives_in_labels_and_has_neither_fitcost_nor_a_cost_bound_of_zero()
    {
        var scenario = Rivals(Pass("A", 100, 110), Pass("A", 200, 260));
        var test = new OrbitTest { Name = "T", Placement = Placement.Anywhere, Duration = Minutes(10) };
        scenario.Demands.Add(new NamedDemand { Name = "tests", TestCampaign = new() { Tests = { test } } });
        scenario.Demands[0].ContactPlan.Rules.Clear();
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerBooking = 1 };
        scenario.Search.Objectives.Clear();
        scenario.Search.Objectives.Add("customers.profit");

        var result = NetworkSamples.Plan(scenario);

        Assert.Equal(["recommended", "customers: most profitable", "cheapest"], result.Plans.Single().Labels);
        Assert.DoesNotContain(result.Notes, note => note.Contains("fitcost", StringComparison.Ordinal));
        Assert.DoesNotContain(result.Bounds, bound => bound.Score == "cost");

        scenario.Search.Objectives.Add("tests.fitcost");
        Assert.Contains("use 'cost'", Assert.Throws<BadInputException>(() => NetworkSamples.Plan(scenario)).Message);
    }

    [Fact]
    public void Violations_come_before_profit_and_the_omission_names_the_rival()
    {
        var plan = NetworkSamples.Plan(Rivals()).Plans.Single();

        var omission = Assert.Single(plan.Omissions);
        Assert.Equal((0, 0), (plan.Scores["routine.violations"], plan.Scores["customers.profit"]));
        Assert.Equal(("customers", "r"), (omission.Demand, omission.Task));
        Assert.Contains("demand 'routine'", omission.Reason);
    }

    private static PlanVerdict Judge(Scenario scenario, List<Booking> bookings) =>
        PlanChecker.Judge(NetworkSamples.Compile(scenario), bookings);

    /// <summary>A needs one contact, and a customer wants the antenna during its first pass.</summary>
    private static Scenario Rivals(params Pass[] laterPasses)
    {
        var scenario = Scenario([Pass("A", 10, 20), .. laterPasses]);
        var window = new RequestWindow { Antennas = { "redu-1" }, Start = At(0), End = At(30) };
        var request = new TaskRequest { Id = "r", Duration = Minutes(30), Windows = { window } };
        scenario.Horizon = Between(0, 24 * 60);
        scenario.Demands.Add(
            new NamedDemand { Name = "routine", ContactPlan = new() { Rules = { new ContactRule { MinPerDay = 1 } } } });
        scenario.Demands.Add(new NamedDemand { Name = "customers", TaskRequests = new() { Requests = { request } } });
        scenario.Search = new SearchSettings { Evaluations = 2000, Objectives = { "customers.profit" } };
        return scenario;
    }
}
