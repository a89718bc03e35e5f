using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.V1;

namespace Gsc.Exact.Tests.Timelines;

/// <summary>On small random scenarios of requests and of quotas, the default search finds what the exact model does.</summary>
public sealed class AgreementTests
{
    private const int Scenarios = 3;

    // The model rounds unmet shares.
    private const double Tolerance = 2e-5;

    [Theory]
    [InlineData("profit", false)]
    [InlineData("profit", true)]
    [InlineData("scheduled", false)]
    [InlineData("hours", false)]
    [InlineData("hours", true)]
    [InlineData("unmetRms", false)]
    [InlineData("unmetMax", false)]
    public void On_requests(string objective, bool isDisturbed) =>
        Compare(samples => samples.Requests(8), objective, isDisturbed);

    [Theory]
    [InlineData("fitTR", false)]
    [InlineData("fitTR", true)]
    [InlineData("fitGU", false)]
    [InlineData("fitGU", true)]
    public void On_quotas(string objective, bool isDisturbed) =>
        Compare(samples => samples.Quotas(6, passesEach: 1), objective, isDisturbed);

    private static void Compare(Func<TimelineSamples, Scenario> draw, string objective, bool isDisturbed)
    {
        foreach (var samples in Enumerable.Range(4, Scenarios).Select(seed => new TimelineSamples(seed)))
        {
            var scenario = isDisturbed ? samples.Disturbed(draw(samples)) : draw(samples);

            var (found, exact) = (Plan(scenario, "nsga3", objective), Plan(scenario, "exact", objective));

            var (own, best) = (found.Plans[0].Scores, exact.Plans[0].Scores);
            Assert.Equal(found.Warnings, exact.Warnings);
            Assert.Equal(best.GetValueOrDefault("changed"), own.GetValueOrDefault("changed"));
            Assert.Equal(best[objective], own[objective], Tolerance);

            var sign = exact.ScoreDefinitions.Single(score => score.Name == objective).Maximised ? 1 : -1;
            Assert.InRange(sign * (exact.Bounds.Single(bound => bound.Score == objective).Value - own[objective]), -1e-9, 100);
        }
    }

    private static Result Plan(Scenario scenario, string algorithm, string objective)
    {
        scenario.Search = new SearchSettings { Algorithm = algorithm, Objectives = { objective }, Evaluations = 20_000 };
        var valid = new ScenarioValidator(ExactSolvers.All).Validate(scenario);
        return LocalPlanner.Plan(valid, TestContext.Current.CancellationToken);
    }
}
