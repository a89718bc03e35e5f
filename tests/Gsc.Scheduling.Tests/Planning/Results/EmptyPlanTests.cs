using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Results;

public sealed class EmptyPlanTests
{
    public static TheoryData<string, string> Causes => new()
    {
        { "{ \"minDuration\": \"3600s\" }", "No pass or window keeps the rules" },
        { "{ \"maxGap\": \"600s\" }", "Bookings are needed, but the search found none that lowers the violations" },
        { "{}", "Bookings are possible, but nothing requires one, and booking nothing does best by cost." },
    };

    [Theory]
    [MemberData(nameof(Causes))]
    public void An_empty_plan_says_why_it_is(string rule, string cause)
    {
        var scenario = Scenario(Pass("a", 600, 610));
        scenario.ContactPlan = new ContactPlan { Rules = { ContactRule.Parser.ParseJson(rule) } };
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerBooking = 10 };

        var result = Plan(scenario.With("nsga3", "cost"));

        Assert.Empty(result.Plans[0].Bookings);
        Assert.StartsWith($"The recommended plan is empty. {cause}", Assert.Single(result.Warnings));
    }
}
