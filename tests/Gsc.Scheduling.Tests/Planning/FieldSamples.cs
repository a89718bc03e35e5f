using Google.Protobuf;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

/// <summary>
/// Scenarios of one kind in which every field that can have an effect has one: bare ones, and one with everything.
/// </summary>
internal static class FieldSamples
{
    private const string Day = """ "start": "2024-10-01T00:00:00Z", "end": "2024-10-01T02:00:00Z" """;

    private static readonly Dictionary<string, string> Demands = new()
    {
        ["testCampaign"] = """
            { "costRange": { "min": 0, "max": 9000 }, "tests": [
                { "name": "first", "placement": "PLACEMENT_ANYWHERE", "duration": "240s" },
                { "name": "second", "placement": "PLACEMENT_PEAK", "duration": "120s", "optional": true } ] }
            """,
        ["contactPlan"] = """{ "rules": [{ "minDuration": "300s", "minPerDay": 1 }] }""",
        ["passSharing"] = """{ "rules": [{ "satellites": ["A"], "priority": 2 }] }""",
        ["taskRequests"] = $$"""
            { "requests": [
                { "id": "first", "satellite": "A", "duration": "900s", "windows": [{ "antennas": ["redu-1"], {{Day}} }] },
                { "id": "second", "satellite": "B", "duration": "300s" } ] }
            """,
        ["linkQuotas"] = $$"""{ "quotas": [{ "satellite": "A", {{Day}}, "duration": "1500s" }] }""",
        ["dataDownlink"] = """
            { "rules": [{ "rateMbps": 100, "generationMbps": 5, "storageGigabytes": 90 }],
              "collects": [{ "satellite": "A", "time": "2024-10-01T00:10:00Z", "gigabytes": 12 }] }
            """,
    };

    public static IEnumerable<(string Name, Scenario Scenario)> Of(string kind)
    {
        var single = $$"""{ "{{kind}}": {{Demands[kind]}} }""";
        var several = $$"""
            { "demands": [{ "name": "one", "{{kind}}": {{Demands[kind]}} },
                          { "name": "two", "satellites": ["C"], "contactPlan": {} }] }
            """;
        yield return ("bare", Merged(Table(), single));
        yield return ("among several", Merged(Table(), several));
        yield return ("predicted", Merged(Orbits(), single.Replace("\"A\"", "\"polar-1-1\"").Replace("\"B\"", "\"polar-1-2\"")));
        yield return ("with everything", WithEverything(Merged(Table(), single), kind is "testCampaign" or "taskRequests"));
    }

    private static Scenario Merged(Scenario scenario, string json)
    {
        scenario.MergeFrom(JsonParser.Default.Parse<Scenario>(json));
        scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-2" });
        scenario.Search = new SearchSettings { Evaluations = 30 };
        return scenario;
    }

    private static Scenario Table()
    {
        var scenario = Scenario(
            Pass("A", 20, 40), Pass("B", 42, 60), Pass("A", 62, 90), Pass("C", 30, 70, "kiruna"), Pass("B", 150, 170),
                Pass("A", 600, 620));
        scenario.Horizon = Between(0, 24 * 60);
        foreach (var (number, pass) in scenario.Passes.Rows.Index())
        {
            (pass.PeakElevationDeg, pass.StartAzimuthDeg, pass.PeakAzimuthDeg, pass.EndAzimuthDeg) =
                (30 + (8 * number), 10, 90, 170);
        }

        return scenario;
    }

    private static Scenario Orbits() => new()
    {
        Horizon = Between(0, 24 * 60),
        Constellations =
        {
            new Constellation
            {
                Name = "polar",
                Walker = new() { Satellites = 4, Planes = 2, InclinationDeg = 90, AltitudeKm = 800 },
            },
        },
        Sites =
        {
            new Site
            {
                Name = "redu",
                LatitudeDeg = 20,
                LongitudeDeg = 5,
                Mask = { new MaskPoint { ElevationDeg = 9 }, new MaskPoint { AzimuthDeg = 180 } },
                Antennas = { new Antenna { Name = "redu-1" } },
            },
        },
    };

    private static Scenario WithEverything(Scenario scenario, bool hasTasks)
    {
        var (site, antenna) = (scenario.Sites[0], scenario.Sites[0].Antennas[0]);
        (scenario.Currency, scenario.ExchangeRates["USD"], site.Provider) = ("EUR", 0.9, "north");
        scenario.Providers.Add(new Provider { Name = "north", Fee = 10 });
        scenario.Blackouts.Add(new Blackout { Satellites = { "A", "B" }, Start = At(41), End = At(45) });
        site.Mask.Add([new MaskPoint { AzimuthDeg = 10, ElevationDeg = 2 }]);
        site.WorkingHours = new WorkingHours { Start = "01:00", End = "09:00" };
        antenna.Tariff = new Tariff { Hourly = 100, Daily = 350, HourlySurcharge = 10, Currency = "USD" };
        antenna.Slew = new Slew { AzimuthDegPerSecond = 0.5, ElevationDegPerSecond = 0.5 };
        scenario.Passes.Rows[1].ClearStartAzimuthDeg();
        antenna.Unavailable.Add(Between(160, 165));
        antenna.Available.Add(Between(0, 610));
        scenario.Search.Limits.Add(new ScoreLimit { Score = "slots", AtMost = 3 });

        var task = hasTasks ? "first" : "";
        scenario.Pins.Add(Booking("A", 62, 90, task));
        scenario.Baseline = new Baseline
        {
            Bookings = { Booking("B", 42, 60, hasTasks ? "second" : "") },
            Earlier = { new Booking(Booking("A", 20, 40, task)) { Status = BookingStatus.Refused } },
        };
        if (scenario.TestCampaign is not null || scenario.TaskRequests is not null)
        {
            scenario.Pins[0].End = At(scenario.TestCampaign is null ? 77 : 66);
        }

        return scenario;
    }
}
