using System.Text;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Tests of two constellations on three antennas. It is large enough that every epoch changes the plans.</summary>
internal static class Workload
{
    public const string Yaml = """
        name: two-fleets
        horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-11T00:00:00Z }
        constellations:
          - name: high
            walker: { satellites: 24, planes: 3, phasing: 1, inclinationDeg: 56, altitudeKm: 23222 }
          - name: middle
            walker: { satellites: 18, planes: 6, phasing: 1, inclinationDeg: 55, altitudeKm: 20180 }
        sites:
          - name: north
            latitudeDeg: 50
            longitudeDeg: 5
            minElevationDeg: 5
            antennas:
              - { name: north-1, setup: 15m, tariff: { hourly: 450, daily: 3600, dayThreshold: 6h } }
              - { name: north-2, setup: 10m, tariff: { hourly: 520, daily: 4100, dayThreshold: 6h } }
          - name: south
            latitudeDeg: -26
            longitudeDeg: 28
            minElevationDeg: 5
            antennas:
              - { name: south-1, setup: 15m, tariff: { hourly: 400, daily: 3900, dayThreshold: 6h } }
        testCampaign:
          tests:
            - { name: quality, placement: peak, duration: 45m }
            - { name: pattern, placement: wholePass, minDuration: 4h, satellites: [middle] }
        """;

    public static Scenario Scenario(SearchSettings search)
    {
        var files = new UploadedFiles([new SourceFile("scenario.yaml", Encoding.UTF8.GetBytes(Yaml))]);
        return new Scenario(ScenarioFile.Read("scenario.yaml", files).Scenario) { Search = search };
    }

    /// <summary>Contacts for a fleet in low orbits, over 30 sites. Each satellite has about 130 passes a day.</summary>
    public static Scenario Fleet(int satellites, int days, SearchSettings? search = null)
    {
        var start = new DateTime(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);
        var walker = new Walker { Satellites = satellites, Planes = 10, Phasing = 1, InclinationDeg = 53, AltitudeKm = 550 };
        var sites = Enumerable.Range(0, 30).Select(i => new Site
        {
            Name = $"site-{i}",
            LatitudeDeg = -55 + (i * 3.8),
            LongitudeDeg = -175 + (i * 97 % 350),
            MinElevationDeg = 10,
            Antennas = { new Antenna { Name = $"antenna-{i}", Setup = TimeSpan.FromMinutes(1).ToDuration() } },
        });
        return new Scenario
        {
            Name = "fleet",
            Horizon = new Interval { Start = start.ToTimestamp(), End = start.AddDays(days).ToTimestamp() },
            Constellations = { new Constellation { Name = "low", Walker = walker } },
            Sites = { sites },
            ContactPlan = new() { Rules = { new ContactRule { MinGap = TimeSpan.FromMinutes(90).ToDuration(), MaxPerDay = 6 } } },
            Search = search ?? new SearchSettings { Evaluations = 2000, Islands = 2, MaxPlans = 2 },
        };
    }

    /// <summary>Ends within a second or so.</summary>
    public static Scenario Quick() => Scenario(new SearchSettings { Evaluations = 2000, Islands = 2 });

    public static Sweep Sweep(int rows, long evaluations) => new()
    {
        Scenario = Scenario(new SearchSettings { Evaluations = evaluations, Islands = 2 }),
        Seeds = { Enumerable.Range(1, rows).Select(seed => (long)seed) },
        Concurrency = 1,
    };

    /// <summary>Runs until it is cancelled.</summary>
    public static Scenario Endless(int islands = 4) =>
        Scenario(new SearchSettings { Evaluations = 1_000_000_000_000, Islands = islands });
}
