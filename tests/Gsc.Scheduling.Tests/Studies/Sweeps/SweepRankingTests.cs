using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Studies.Sweeps;

public sealed class SweepRankingTests
{
    [Theory]
    [InlineData("violations")]
    [InlineData("routine.violations")]
    public void Fewer_violations_beat_a_better_score_and_the_answer_says_so(string violations)
    {
        var summary = Summarise(violations, Row("fast", hours: 10, violations: 2), Row("safe", hours: 30));

        Assert.Equal(["safe", "fast"], Names(summary.Ranking));
        Assert.Equal("safe", summary.Effects[0].BestValue);
        Assert.Equal(
            [
                "The best is 'safe', with no violations and spanHours at 30 hours.",
                "Next is 'fast', with 2 violations. Fewer violations come first, whatever the spanHours.",
            ],
            summary.Conclusions);
    }

    [Fact]
    public void A_plan_from_every_seed_beats_a_better_plan_from_some()
    {
        var planless = new SweepRow { Values = { "lucky" }, Status = RowStatus.Infeasible };

        var summary = Summarise(Row("lucky", 10), planless, Row("sure", 30, violations: 1), Row("sure", 30, violations: 1));

        Assert.Equal(["sure", "lucky"], Names(summary.Ranking));
        Assert.EndsWith("Having a plan comes first.", summary.Conclusions[1]);
    }

    [Fact]
    public void Every_tie_is_named_and_shares_a_rank()
    {
        var summary = Summarise(
            Row("a", 0.3), Row("b", 0.1 + 0.2), Row("c", 0.3), Row("d", 5), Row("e", 5), Row("f", 7), Row("g", 9), Row("h", 9));

        Assert.Equal([1, 1, 1, 4, 4, 6, 7, 7], summary.Ranking.Select(standing => standing.Rank));
        Assert.StartsWith("'a', 'b' and 'c' tie for the best", summary.Conclusions[0]);
        Assert.StartsWith("Next is a tie of 'd' and 'e', 4.7 hours behind", summary.Conclusions[1]);
        Assert.Equal("Further ties: 'g' and 'h'.", summary.Conclusions[2]);
    }

    [Fact]
    public void Each_variation_is_held_against_the_scenario_as_it_stands()
    {
        var reference = new SweepRow(Row("one", hours: 62.5, cost: 10_000)) { Reference = true };
        var second = Row("two", hours: 36.9, cost: 13_561);
        (reference.Scores["slots"], second.Scores["slots"]) = (1, 2);

        var summary = Summarise(reference, second, Row("wasteful", 40, cost: 14_000), Row("same", 62.5, cost: 10_000));

        Assert.Equal(
            ["25.6 hours sooner, for 3,561 EUR more; also 1 more slot", "22.5 hours sooner, for 4,000 EUR more", "", "no change"],
            summary.Ranking.Select(standing => standing.Comparison));
        Assert.Equal("Against the scenario as it stands: 25.6 hours sooner, for 3,561 EUR more.", summary.Conclusions[1]);
        Assert.Equal(["wasteful"], Names(summary.Ranking.Where(standing => standing.Dominated)));
    }

    private static IEnumerable<string> Names(IEnumerable<Standing> standings) => standings.Select(standing => standing.Values[0]);

    private static SweepRow Row(string variant, double hours, double violations = 0, double cost = 0) => new()
    {
        Values = { variant },
        Status = RowStatus.Done,
        Scores = { ["spanHours"] = hours, ["cost"] = cost, ["violations"] = violations, ["routine.violations"] = violations },
    };

    private static SweepSummary Summarise(params SweepRow[] rows) => Summarise("violations", rows);

    private static SweepSummary Summarise(string violations, params SweepRow[] rows) => SweepAnalysis.Summarise(new SweepResult
    {
        Axes = { new SweepAxis { Name = "variant" } },
        ScoreDefinitions =
        {
            new ScoreDefinition { Name = violations },
            new ScoreDefinition { Name = "cost", Unit = "EUR" },
            new ScoreDefinition { Name = "slots" },
            new ScoreDefinition { Name = "spanHours", Unit = "hours", LessWord = "sooner", MoreWord = "later" },
        },
        Summary = new SweepSummary { Score = "spanHours" },
        Rows = { rows },
    });
}
