using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests.Kinds;

public sealed class LinkQuotasTests
{
    [Fact]
    public void Sharing_out_the_antennas_time_proves_that_one_of_two_quotas_must_be_missed()
    {
        var result = Plan(quotaMinutes: 60, shortestMinutes: 0, setupMinutes: 0);

        Assert.Equal(50, Assert.Single(result.Plans).Scores["fitTR"]);
        Assert.Equal([0, 0], result.Bounds.Select(bound => bound.Gap));
    }

    [Fact]
    public void A_small_model_proves_both_ends_of_the_front()
    {
        var result = Plan(quotaMinutes: 45, shortestMinutes: 20, setupMinutes: 10);

        Assert.Equal([100, 50], result.Plans.Select(plan => plan.Scores["fitTR"]));
        Assert.Equal([0, 0], result.Bounds.Select(bound => bound.Gap));
    }

    /// <summary>Two satellites want the same quota from one antenna, in the same 100 minutes.</summary>
    private static Result Plan(double quotaMinutes, double shortestMinutes, double setupMinutes)
    {
        var scenario = Scenario(Pass("alpha", 0, 100), Pass("beta", 0, 100));
        var quotas = scenario.Passes.Rows.Select(pass =>
            new LinkQuota { Satellite = pass.Satellite, Start = pass.Start, End = pass.End, Duration = Minutes(quotaMinutes) });
        scenario.LinkQuotas = new() { Quotas = { quotas }, MinDuration = Minutes(shortestMinutes) };
        scenario.Sites[0].Antennas[0].Setup = Minutes(setupMinutes);
        scenario.Search.Algorithm = "exact";
        var valid = new ScenarioValidator(Unaided.Solver).Validate(scenario);
        return LocalPlanner.Plan(valid, TestContext.Current.CancellationToken);
    }
}
