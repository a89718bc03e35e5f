using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests;

/// <summary>On small random mixes with prices, slew and pins, the search finds what CP-SAT proves without its help.</summary>
public sealed class AgreementTests
{
    // The program rounds unmet shares.
    private const double Tolerance = 3e-6;

    // A short search may be unlucky, so it gets a few seeds.
    private const int MostRuns = 5;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_any_one_score(int seed)
    {
        var scenario = Mix(seed);
        var choices = ScoresOf(scenario);
        Compare(scenario, choices[new Rng(seed).Next(choices.Count)]);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_the_cheapest_plan_that_is_as_good_as_a_first_one(int seed)
    {
        var scenario = Mix(seed);
        var first = Plan(scenario, new SearchSettings { Evaluations = 1 });
        var score = first.ScoreDefinitions.First(score => score.Objective);
        var reached = first.Plans.Max(plan => (score.Maximised ? 1 : -1) * plan.Scores[score.Name]);

        Compare(scenario, "cost", score.Maximised
            ? new ScoreLimit { Score = score.Name, AtLeast = 0.7 * reached }
            : new ScoreLimit { Score = score.Name, AtMost = -reached + 1 });
    }

    /// <summary>Two demands, with no request or quota that the program would have to simplify.</summary>
    private static Scenario Mix(int seed)
    {
        var samples = new TimelineSamples(seed);
        var scenario = samples.Mix(demands: 2, size: 4, passesEach: 1);
        foreach (var demand in scenario.Demands)
        {
            demand.LinkQuotas?.MinDuration = Minutes(20);
            foreach (var request in demand.TaskRequests?.Requests.Where(request => request.MinPiece is not null) ?? [])
            {
                (request.Satellite, request.MinPiece) = (request.Satellite == "" ? "alpha" : request.Satellite, Minutes(18));
            }
        }

        // A mix may have no plan, and is then drawn again.
        var first = Plan(scenario, new SearchSettings { Evaluations = 1 }).Plans.MaxBy(plan => plan.Bookings.Count);
        scenario.Pins.Add(first?.Bookings.Take(seed % 2) ?? []);
        return first is null ? Mix(seed + 1000) : scenario;
    }

    /// <summary>Each demand's own, but for those that are settled first or that exact refuses.</summary>
    private static List<string> ScoresOf(Scenario scenario)
    {
        var valid = new ScenarioValidator().Validate(scenario);
        return [.. valid.Compile(valid.GivenPasses!).Scores
            .Where(score => score is { IsNetworkWide: false, Leads: false, HasFormula: true }).Select(score => score.Name)];
    }

    private static void Compare(Scenario scenario, string objective, params ScoreLimit[] limits)
    {
        var search = new SearchSettings { Objectives = { objective }, Limits = { limits }, Evaluations = 40_000 };

        var exact = Plan(scenario, new SearchSettings(search) { Algorithm = "exact" });
        var (best, bound) = (exact.Plans[0].Scores, exact.Bounds.Single(bound => bound.Score == objective).Value);
        Assert.Equal(bound, best[objective], Tolerance);

        var sign = exact.ScoreDefinitions.Single(score => score.Name == objective).Maximised ? 1 : -1;
        var shortfall = double.PositiveInfinity;
        for (search.Seed = 1; search.Seed <= MostRuns && shortfall > Tolerance; search.Seed++)
        {
            var own = Plan(scenario, search).Plans[0].Scores;
            Assert.Equal(ViolationsIn(best), ViolationsIn(own));
            shortfall = sign * (bound - own[objective]);
            Assert.True(shortfall >= -Tolerance, $"The search's {objective}, {own[objective]}, beats the bound, {bound}.");
        }

        Assert.True(shortfall <= Tolerance, $"The search's {objective} is {shortfall} short of {bound}.");

        static double ViolationsIn(IDictionary<string, double> scores) =>
            scores.Where(score => score.Key.EndsWith(".violations", StringComparison.Ordinal)).Sum(score => score.Value);
    }

    private static Result Plan(Scenario scenario, SearchSettings search) => LocalPlanner.Plan(
        new ScenarioValidator(Unaided.Solver).Validate(new Scenario(scenario) { Search = search }),
        TestContext.Current.CancellationToken);
}
