using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Grains.Tests;

internal static class Scenarios
{
    public static ScenarioValidator Validator { get; } = new(new StubbornSolver(), new BrokenSolver(), new HungrySolver());

    /// <summary>One test on each of twelve satellites, which pass over one antenna four times each.</summary>
    public static ValidScenario Of(SearchSettings search, string name = "small")
    {
        var scenario = Scenario(
            [.. Enumerable.Range(0, 48).Select(i => Pass($"SAT-{i * 5 % 12}", 60 + (i * 53), 190 + (i * 53) + (i * 7 % 40)))]);
        (scenario.Name, scenario.Search) = (name, search);
        scenario.Sites[0].Antennas[0].Setup = Minutes(15);
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { Hourly = 100 };
        scenario.TestCampaign = new TestCampaign
        {
            Tests = { new OrbitTest { Name = "SQM", Placement = Placement.Peak, Duration = Minutes(45) } },
        };
        return Validator.Validate(scenario);
    }

    public static ValidScenario Small(string name = "small") => Of(new SearchSettings { Evaluations = 2000, Islands = 2 }, name);

    /// <summary>Runs epoch after epoch until it is cancelled.</summary>
    public static ValidScenario Endless() => Of(new SearchSettings { Evaluations = 1_000_000_000_000, Islands = 1 }, "endless");

    /// <summary>Holds one thread, idly, in one epoch that lasts until it is cancelled.</summary>
    public static ValidScenario Stubborn() => Of(new SearchSettings { Algorithm = "stubborn" }, "stubborn");
}
