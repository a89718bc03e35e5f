using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Scheduling.Tests.Planning.Algorithms;
using Gsc.Search.Comparisons;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Studies.Comparisons;

public sealed class ContestTests
{
    private static readonly Contender Ours = new("ours", "nsga3", Operators.Default);
    private static readonly Contender Theirs = new("theirs", "nsga2", Operators.Published);

    [Fact]
    public void A_run_here_and_its_result_from_elsewhere_end_alike()
    {
        var scenario = Crowded.Of("testCampaign", evaluations: 12_000);
        var contest = new Contest(new ScenarioValidator(), scenario, [Ours, Theirs]);

        var here = Run(contest, Theirs, scenario);
        var recalled = contest.Recall(Theirs, seed: 5, contest.ScenarioOf(Theirs, seed: 5).Plan());

        Assert.Equal(here.End.Front, recalled.End.Front);
        Assert.All([here, recalled], trial => Assert.Equal([5000, 10_000, 12_000], trial.Stages.Select(at => at.Evaluations)));
    }

    [Fact]
    public void A_score_that_outranks_the_objectives_is_one_more_axis()
    {
        var scenario = Crowded.Of("contactPlan");
        var contest = new Contest(new ScenarioValidator(), scenario, [Ours]);

        Assert.Equal(["contacts", "meanPeakElevationDeg", "cost", "violations"], contest.Axes.Select(axis => axis.Name));
        Assert.All(Run(contest, Ours, scenario).Stages.SelectMany(stage => stage.Front), point => Assert.Equal(4, point.Length));
    }

    [Fact]
    public void The_published_quota_encoding_is_judged_by_its_own_scores_only_among_its_like()
    {
        var scenario = Crowded.Of("linkQuotas");
        var alike = new Contest(new ScenarioValidator(), scenario, [Theirs, Theirs with { Algorithm = "moead" }]);
        var mixed = new Contest(new ScenarioValidator(), scenario, [Theirs, Ours]);

        Assert.Equal(["fitTR", "fitGU", "fitAW", "fitCS"], alike.Axes.Select(axis => axis.Name));
        Assert.Contains(Run(alike, Theirs, scenario).End.Front, point => -point[2] < 100);
        Assert.Equal(["fitTR", "fitGU"], mixed.Axes.Select(axis => axis.Name));
        Assert.StartsWith("theirs is judged without", Assert.Single(mixed.Notes));
    }

    private static Trial Run(Contest contest, Contender contender, Scenario scenario) =>
        contest.Run(contender, seed: 5, scenario.Compile().Scenario.GivenPasses, TestContext.Current.CancellationToken);
}
