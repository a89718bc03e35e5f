using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Gateway.Tests;

internal static class Scenarios
{
    /// <summary>One test on each of six satellites, which pass over one antenna four times each. It is planned at once.</summary>
    public static Scenario Small(string name = "small")
    {
        var passes = Enumerable.Range(0, 24).Select(i => Pass($"SAT-{i % 6}", 60 + (i * 100), 190 + (i * 100)));
        var scenario = Scenario([.. passes]);
        scenario.Name = name;
        scenario.Sites[0].Antennas[0].Setup = Minutes(15);
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { Hourly = 100 };
        scenario.TestCampaign = new TestCampaign
        {
            Tests = { new OrbitTest { Name = "SQM", Placement = Placement.Peak, Duration = Minutes(45) } },
        };
        scenario.Search = new SearchSettings { Evaluations = 2000, Islands = 2 };
        return scenario;
    }

    /// <summary>A recorder holds 80 GB. Its first pass carries 30, and its second 12.</summary>
    public static Scenario Downlink() => new(Scenario(Pass("A", 10, 15), Pass("A", 70, 72)))
    {
        Horizon = Between(0, 100),
        DataDownlink = new DataDownlink { Rules = { new DownlinkRule { RateMbps = 800, InitialGigabytes = 80 } } },
        Search = new SearchSettings { Evaluations = 2000, Islands = 1 },
    };

    /// <summary>Runs until it is cancelled.</summary>
    public static Scenario Endless(string name = "endless")
    {
        var scenario = Small(name);
        scenario.Search = new SearchSettings { Evaluations = 1_000_000_000_000, Islands = 1 };
        return scenario;
    }
}
