using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.DataDownlink;

internal static class DownlinkSamples
{
    /// <summary>A link at this rate carries 6 GB a minute.</summary>
    public const double Mbps = 800;

    public static Collect Collect(string satellite, double minutes, double gigabytes) =>
        new() { Satellite = satellite, Time = At(minutes), Gigabytes = gigabytes };

    /// <summary>100 minutes of these passes, under one rule.</summary>
    public static Scenario Downlink(DownlinkRule rule, params Pass[] passes)
    {
        var scenario = Scenario(passes);
        (scenario.Horizon, rule.RateMbps) = (Between(0, 100), rule.HasRateMbps ? rule.RateMbps : Mbps);
        scenario.DataDownlink = new V1.DataDownlink { Rules = { rule } };
        scenario.Search.Evaluations = 4000;
        return scenario;
    }

    /// <summary>Four hours in which recorders run both full and empty, and one generates more than a link can carry.</summary>
    public static V1.DataDownlink Random(Rng random, params string[] satellites)
    {
        var (slow, fast) = (random.Pick([0, 7.3, 30]), random.Pick([0, 100.5, 130]));
        var downlink = new V1.DataDownlink
        {
            MinDuration = Minutes(random.Next(6)),
            LockTime = new() { Seconds = random.Pick([0, 20, 200]) },
            Rules =
            {
                new DownlinkRule { RateMbps = 100.5, InitialGigabytes = random.Next(5), GenerationMbps = slow },
                new DownlinkRule { Satellites = { satellites[0] }, StorageGigabytes = 20, GenerationMbps = fast },
                new DownlinkRule { Satellites = { satellites[1] }, StorageGigabytes = 9.5, RateMbps = 400 },
            },
            Collects =
            {
                Enumerable.Range(0, random.Next(30)).Select(_ =>
                    Collect(random.Pick<string>(satellites), random.Next(240), random.Next(1, 120) / 10.0)),
            },
        };
        downlink.Rules[1].MaxGap = random.Chance(0.3) ? Minutes(random.Next(40, 120)) : null;
        return downlink;
    }

    /// <summary>A polar fleet that asks more of two antennas than they can give.</summary>
    public static Scenario Fleet(int satellites, int orbits)
    {
        var random = new Rng(satellites);
        var scenario = Downlink(
            new DownlinkRule { StorageGigabytes = 60, GenerationMbps = 70 },
            [.. from satellite in Enumerable.Range(0, satellites)
                let phase = random.Next(40)
                from half in Enumerable.Range(0, 2 * orbits)
                let start = phase + (half * 48) + random.Next(3)
                select Pass($"sat-{satellite}", start, start + random.Next(3, 10), half % 2 == 0 ? "north" : "south")]);
        scenario.Horizon = Between(0, (96 * orbits) + 10);
        (scenario.DataDownlink.MinDuration, scenario.DataDownlink.LockTime) = (Minutes(1), new() { Seconds = 20 });
        scenario.Sites[0].Antennas[0].Setup = scenario.Sites[1].Antennas[0].Setup = Minutes(1);
        scenario.Search.Objectives.Add("deliveredGigabytes");
        return scenario;
    }
}
