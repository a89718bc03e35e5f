using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Studies.Sweeps;

public class SweepAnalysisTests
{
    [Fact]
    public void The_winner_and_the_weightiest_axis_are_found_and_held_against_the_seeds()
    {
        var summary = Summarise(
            isMaximised: false,
            ("one", "5", [100, 104]),
            ("one", "10", [102, 106]),
            ("two", "5", [60, 62]),
            ("two", "10", [70, 72]));

        Assert.Equal([61, 71, 102, 104], summary.Ranking.Select(standing => standing.Mean));
        Assert.Equal(3, summary.SeedSpread);
        Assert.True(summary.ClearWinner);
        Assert.Equal([("antennas", 37, "two", true), ("mask", 6, "5", true)], summary.Effects.Select(Describe));
        Assert.Equal(
            [
                "The best is 'antennas = two, mask = 5', with cost at 61, the mean of 2 seeds.",
                "Next is 'antennas = two, mask = 10', 10 behind, which exceeds the spread between seeds, 3.",
                "What matters most is antennas: it moves cost by 37, more than the seeds do.",
            ],
            summary.Conclusions);
    }

    [Fact]
    public void A_lead_within_the_spread_between_seeds_is_called_chance()
    {
        var summary = Summarise(isMaximised: true, ("one", "5", [10, 20]), ("two", "5", [12, 22]));

        Assert.Equal(["two", "5"], summary.Ranking[0].Values);
        Assert.False(summary.ClearWinner);
        Assert.Equal(("antennas", 2, "two", false), Describe(Assert.Single(summary.Effects)));
        Assert.Contains("may be chance", summary.Conclusions[1]);
    }

    [Fact]
    public void A_tie_for_the_best_does_not_make_chance_of_their_lead()
    {
        var summary = Summarise(isMaximised: false, ("one", "5", [10, 10]), ("two", "5", [10, 10]), ("two", "10", [15, 15]));

        Assert.False(summary.ClearWinner);
        Assert.EndsWith("5 behind, which exceeds the spread between seeds, 0.", summary.Conclusions[1]);
    }

    [Fact]
    public void With_one_seed_no_spread_is_claimed()
    {
        var summary = Summarise(isMaximised: false, ("one", "5", [10]), ("two", "5", [50]));

        Assert.False(summary.HasSeedSpread || summary.ClearWinner || summary.Effects[0].ExceedsSeedSpread);
        Assert.Contains("Give two or more seeds", summary.Conclusions[1]);
    }

    [Fact]
    public void A_value_gains_nothing_from_having_no_plan_where_planning_is_hard()
    {
        var summary = Summarise(
            isMaximised: false, ("one", "5", [100]), ("one", "10", [double.NaN]), ("two", "5", [90]), ("two", "10", [500]));

        Assert.Equal(("antennas", 10, "two", false), Describe(summary.Effects[1]));
        Assert.Equal("1 of 4 rows has no plan.", summary.Conclusions[^1]);
    }

    [Fact]
    public void A_value_that_never_has_a_plan_is_named()
    {
        var summary = Summarise(isMaximised: false, ("one", "5", [100]), ("one", "80", [double.NaN]));

        Assert.Equal("1 of 2 rows has no plan. None has one with mask = 80.", summary.Conclusions[^1]);
    }

    private static (string, double, string, bool) Describe(AxisEffect effect) =>
        (effect.Axis, effect.Size, effect.BestValue, effect.ExceedsSeedSpread);

    // NaN stands for an infeasible row.
    private static SweepSummary Summarise(bool isMaximised, params (string Antennas, string Mask, double[] Costs)[] variations) =>
        SweepAnalysis.Summarise(new SweepResult
        {
            Axes = { new SweepAxis { Name = "antennas" }, new SweepAxis { Name = "mask" } },
            ScoreDefinitions = { new ScoreDefinition { Name = "cost", Maximised = isMaximised } },
            Summary = new SweepSummary { Score = "cost" },
            Rows =
            {
                variations.SelectMany(variation => variation.Costs.Select(cost => double.IsNaN(cost)
                    ? new SweepRow { Values = { variation.Antennas, variation.Mask }, Status = RowStatus.Infeasible }
                    : new SweepRow
                    {
                        Values = { variation.Antennas, variation.Mask },
                        Status = RowStatus.Done,
                        Scores = { ["cost"] = cost },
                    })),
            },
        });
}
