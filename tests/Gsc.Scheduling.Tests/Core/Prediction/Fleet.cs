using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Core.Prediction;

/// <summary>Scenarios of two days over one site, with element sets made to order.</summary>
internal static class Fleet
{
    private const string Header =
        "OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,BSTAR,MEAN_ANOMALY,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER";

    /// <param name="epochDays">Since the horizon's start.</param>
    public static string Set(string name, int number, double epochDays = 0, double revPerDay = 15, double drag = 0) =>
        $"{name},{number},{Sample.Start.AddDays(epochDays):s},{revPerDay},{drag},{number % 360},0,80,0,0";

    /// <summary>Its first set is on line 2.</summary>
    public static Constellation Of(string name, params IEnumerable<string> sets) =>
        new() { Name = name, Elements = new TextFile { Name = $"{name}.csv", Text = string.Join('\n', [Header, .. sets]) } };

    /// <summary>A satellite that hangs over the North Pole for the horizon's second hour.</summary>
    public static Constellation Ephemeris(string name, string id) => new()
    {
        Name = "flown",
        Elements = new TextFile
        {
            Text = $"""
                CCSDS_OEM_VERS = 3.0
                META_START
                OBJECT_NAME = {name}
                OBJECT_ID = {id}
                CENTER_NAME = EARTH
                REF_FRAME = ITRF
                TIME_SYSTEM = UTC
                META_STOP
                2024-10-01T01:00:00 0 0 20000 0 0 0
                2024-10-01T02:00:00 0 0 20000 0 0 0
                """,
        },
    };

    public static Scenario ScenarioOf(params Constellation[] constellations) => new()
    {
        Horizon = Sample.Between(0, 2 * 24 * 60),
        Constellations = { constellations },
        Sites = { new Site { Name = "north", LatitudeDeg = 78, LongitudeDeg = 15, MinElevationDeg = 5 } },
    };

    public static ValidScenario Read(params Constellation[] constellations) =>
        ScenarioValidator.ValidateForPasses(ScenarioOf(constellations));

    public static IEnumerable<string> NamesOf(params Constellation[] constellations) =>
        Read(constellations).Setting.Satellites.Select(satellite => satellite.Name);

    public static IReadOnlyList<Finding> ErrorsOf(Scenario scenario) =>
        Assert.Throws<BadInputException>(() => ScenarioValidator.ValidateForPasses(scenario)).Errors;
}
