using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Wording;

public sealed class WordingTests
{
    [Theory]
    [InlineData(36.955, "36.96")]
    [InlineData(14_243.5, "14,244")]
    [InlineData(999.96, "1,000")]
    [InlineData(0.59634, "0.5963")]
    [InlineData(-0.000123456, "-0.0001235")]
    [InlineData(-1e-12, "0")]
    public void A_figure_has_four_significant_digits(double value, string text) => Assert.Equal(text, Figure.Of(value));

    [Theory]
    [InlineData("cost", "EUR", -3561, "3,561 EUR less")]
    [InlineData("cost", "", 20, "cost 20 higher")]
    [InlineData("routine.contacts", "", -2, "2 fewer routine.contacts")]
    [InlineData("robustness", "", 1, "robustness 1 higher")]
    [InlineData("cancelled", "", -1, "1 fewer cancelled")]
    [InlineData("connectedHours", "hours", 0.5, "connectedHours 0.5 higher")]
    [InlineData("fitTR", "%", -2.5, "fitTR 2.5% lower")]
    public void A_change_has_its_unit_and_its_direction(string name, string unit, double difference, string text) =>
        Assert.Equal(text, new ScoreDefinition { Name = name, Unit = unit }.Change(difference));

    [Fact]
    public void A_summary_says_what_a_plan_costs_takes_leaves_out_and_trades()
    {
        var plan = new Plan
        {
            Scores = { ["cost"] = 1000, ["profit"] = 8 },
            Bookings = { Booking("A", 30, 40), Booking("B", 100, 120) },
            Omissions = { new Omission { Satellite = "C", Task = "r3", Reason = "No pass is long enough." } },
            Costs = new() { Providers = { new CostLine { Name = "polar", Total = 700 }, new CostLine { Total = 300 } } },
        };
        var result = new Result
        {
            ScoreDefinitions =
            {
                new ScoreDefinition { Name = "profit", Maximised = true, Objective = true },
                new ScoreDefinition { Name = "cost", Unit = "EUR" },
            },
            Plans = { plan, new Plan { Scores = { ["cost"] = 400, ["profit"] = 5 } } },
            Bounds = { new Bound { Score = "profit", Value = 10 }, new Bound { Score = "cost", Value = 300 } },
        };

        Assert.Equal(
            [
                "It costs 1,000 EUR (polar 700 EUR, no provider 300 EUR).",
                "It takes 1.5 hours, from 2024-10-01 00:30 to 2024-10-01 02:00 UTC, with 2 bookings.",
                "It leaves out one thing that was asked for, r3 of C: No pass is long enough.",
                "The best plan found is within 25% of the best possible in cost. "
                    + "It is within 20% of the best possible in profit.",
            ],
            new PlanSummary(result, plan).Sentences());
        Assert.Equal("600 EUR less, but profit 3 lower", new PlanSummary(result, result.Plans[1]).Trade());
    }

    [Fact]
    public void A_bound_of_nothing_is_no_measure_of_nearness()
    {
        var result = new Result
        {
            ScoreDefinitions = { new ScoreDefinition { Name = "cost", Objective = true } },
            Plans = { new Plan { Scores = { ["cost"] = 700 } } },
            Bounds = { new Bound { Score = "cost", Value = 0 } },
        };

        Assert.Contains("No bound shows how near the best possible it is.", new PlanSummary(result, result.Plans[0]).Sentences());
    }

    [Theory]
    [InlineData(2, "It does without s0 and s1.")]
    [InlineData(6, "It does without s0, s1, s2, s3, s4 and s5.")]
    [InlineData(7, "It does without s0, s1, s2, s3, s4 and 2 more sites.")]
    public void A_summary_names_the_sites_that_a_plan_does_without(int unused, string sentence)
    {
        var plan = new Plan { Bookings = { Booking("A", 30, 40) } };
        var result = new Result { Plans = { plan }, AntennaSites = { [plan.Bookings[0].Antenna] = "used", ["spare"] = "used" } };
        result.AntennaSites.Add(Enumerable.Range(0, unused).ToDictionary(site => $"a{site}", site => $"s{site}"));

        Assert.Contains(sentence, new PlanSummary(result, plan).Sentences());
    }

    [Fact]
    public void A_replans_summary_counts_what_to_cancel_and_to_ask_for_over_all_providers()
    {
        var booking = Booking("A", 30, 40);
        ProviderActions[] actions = [new() { Cancel = { booking }, Ask = { booking } }, new() { Ask = { booking } }];
        var plan = new Plan { Changes = new Changes { Kept = 1200, Actions = { actions } } };

        Assert.Contains(
            "It keeps 1,200 of the old plan's bookings, with 1 to cancel and 2 to ask for.",
            new PlanSummary(new Result { Plans = { plan } }, plan).Sentences());
    }
}
