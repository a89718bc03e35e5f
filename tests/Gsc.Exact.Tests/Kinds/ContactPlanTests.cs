using Gsc.Scheduling.Tests;
using Gsc.Search.Problems;
using Gsc.Text.Findings;
using static Gsc.Scheduling.Tests.NetworkSamples;

namespace Gsc.Exact.Tests.Kinds;

public sealed class ContactPlanTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exact_and_the_default_find_what_enumeration_finds(int seed)
    {
        var random = new Rng(seed);
        var scenario = Contacts(random, passes: 9).Committed(random);
        var every = Enumerate(Compile(scenario), wholePass => [wholePass]).ToList();
        var best = every.Min(plan => Rank(plan.Scores));

        var exact = Plan(scenario.With("exact"), Unaided.Solver);
        var search = Plan(scenario.With("nsga3"));

        Assert.Equal(best, Rank(exact.Plans[0].Scores));
        Assert.Equal(best, Rank(search.Plans[0].Scores));
        Assert.All(exact.Bounds, bound => Assert.Equal(0, bound.Gap));
        Assert.InRange(search.Bounds.Single(bound => bound.Score == "violations").Value, 0, best.Violations);
        Assert.True(search.Bounds.Single(bound => bound.Score == "contacts").Value >= every.Max(plan => plan.Links.Length));
    }

    [Fact]
    public void Robustness_is_refused_as_an_objective()
    {
        var scenario = Contacts(new Rng(1), passes: 4).With("exact", "contacts", "robustness");

        var refusal = Assert.Throws<BadInputException>(() => Plan(scenario, Unaided.Solver));

        Assert.Equal("search.algorithm", Assert.Single(refusal.Errors).Place.Field);
    }

    private static (double Violations, double, double, double) Rank(IReadOnlyDictionary<string, double> scores) =>
        (scores["violations"], scores.GetValueOrDefault("changed"),
            -scores["contacts"], -Math.Round(scores["meanPeakElevationDeg"], 6));
}
