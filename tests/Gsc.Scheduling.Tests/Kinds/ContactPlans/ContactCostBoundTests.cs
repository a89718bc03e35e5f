using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans;

public sealed class ContactCostBoundTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [InlineData(0, 50 + 20 + 10 + 15)]
    [InlineData(200, 50 + 20 + 200)]
    public void A_result_states_it_with_fees_and_minimums(double minimumSpend, double cheapest)
    {
        var scenario =
            Scenario(Pass("A", 60, 70), Pass("A", 200, 230, "troll"), Pass("A", 1500, 1515), Pass("A", 1700, 1720, "troll"));
        scenario.Providers.Add(new Provider { Name = "rent", Fee = 50, MinimumSpend = minimumSpend });
        (scenario.Sites[0].Provider, scenario.Sites[0].Fee) = ("rent", 20);
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerMinute = 1 };
        scenario.Sites[1].Antennas[0].Tariff = new Tariff { PerMinute = 20 };
        scenario.ContactPlan = new() { Rules = { new ContactRule { MinPerDay = 1 } } };

        var result = NetworkSamples.Plan(scenario);

        Assert.Equal(cheapest, result.Plans[0].Scores["cost"]);
        Assert.InRange(result.Bounds.Single(bound => bound.Score == "cost").Value, 0.99 * cheapest, cheapest);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_plan_with_as_few_violations_costs_less(int seed)
    {
        var random = new Rng(seed);
        var scenario = NetworkSamples.Contacts(random, passes: 8);
        if (seed % 2 == 0)
        {
            // Rules that some plan keeps in full, so that the gaps count.
            scenario.ContactPlan.Rules.Clear();
            scenario.ContactPlan.Rules.Add(new ContactRule { MaxGap = Minutes((24 * 60) + random.Next(10, 30)) });
        }

        scenario.Providers.Add(new Provider { Name = "rent", Fee = random.Next(30), MinimumSpend = random.Next(60) });
        scenario.Sites[0].Provider = "rent";
        foreach (var site in scenario.Sites)
        {
            site.Fee = random.Next(20);
            foreach (var antenna in site.Antennas)
            {
                antenna.Tariff = new Tariff { PerBooking = random.Next(5), PerMinute = random.Next(4), Hourly = random.Next(9) };
            }
        }

        var network = NetworkSamples.Compile(scenario.Committed(random));
        var plans = NetworkSamples.Enumerate(network, link => [link]).ToList();

        Assert.NotEmpty(plans);
        Assert.All(plans.Select(plan => (int)plan.Standing.Violations).Distinct(), violations =>
        {
            var cheapest = plans.Where(plan => plan.Standing.Violations <= violations).Min(plan => plan.Bill.Cost);
            var bound = new ContactCostBound(network.Only<ContactDemand>().Candidates, violations).Find((2 * cheapest) + 10);
            Assert.InRange(bound, 0, cheapest + 1e-6);
        });
    }
}
