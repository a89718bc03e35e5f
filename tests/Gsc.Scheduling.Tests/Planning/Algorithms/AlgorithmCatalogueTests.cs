using Gsc.Scheduling.Kinds;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Planning.Algorithms;

public sealed class AlgorithmCatalogueTests
{
    private static readonly string[] Evolutionary = ["nsga3", "nsga2", "spea2", "gde3", "ibea", "moead", "weighted-ga"];

    public static MatrixTheoryData<string, string> General =>
        new(DemandKinds.Names, [.. Evolutionary, "hill-climb", "anneal", "random-walk", "tabu"]);

    public static MatrixTheoryData<string, string> Published => new(["testCampaign", "linkQuotas"], Evolutionary);

    [Theory]
    [MemberData(nameof(General))]
    [InlineData("testCampaign", "aco")]
    [InlineData("testCampaign", "random")]
    public void Each_algorithm_gives_plans_that_pass_the_checker(string kind, string algorithm) =>
        AssertSound(Crowded.Of(kind, algorithm).Plan());

    [Theory]
    [MemberData(nameof(Published))]
    public void So_does_each_on_the_published_operators(string kind, string algorithm) =>
        AssertSound(Crowded.Of(kind, algorithm, Operators.Published).Plan());

    [Theory]
    [InlineData("contactPlan", "aco", Operators.Default, "search.algorithm", "These are: nsga3, nsga2,")]
    [InlineData("testCampaign", "nsga-3", Operators.Default, "search.algorithm", "'nsga3'?")]
    [InlineData("contactPlan", "nsga3", Operators.Published, "search.operators", "Only testCampaign and linkQuotas")]
    [InlineData("testCampaign", "tabu", Operators.Published, "search.operators", "moead, weighted-ga, random, aco.")]
    [InlineData("testCampaign", "nsga3", (Operators)7, "search.operators", "7 is neither")]
    public void One_that_does_not_suit_is_refused_with_those_that_do(
        string kind, string algorithm, Operators operators, string field, string words)
    {
        var error = Assert.Single(Assert.Throws<BadInputException>(Crowded.Of(kind, algorithm, operators).Compile).Errors);

        Assert.Equal(field, error.Place.Field);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void A_huge_population_is_refused_where_every_pair_is_weighed()
    {
        var scenario = Crowded.Of("testCampaign", "spea2");
        scenario.Search.Population = 100_000;

        Assert.Contains("The most is 5000.", Assert.Throws<BadInputException>(scenario.Compile).Message);
    }

    private static void AssertSound(Result result)
    {
        Assert.NotEmpty(result.Plans);
        Assert.Empty(result.Warnings);
        Assert.InRange(result.Run.Evaluations, result.Run.StopReason == StopReason.Complete ? 1 : 2000, 2000);
    }
}
