namespace Gsc.Formats.Tests.Imports;

public sealed class SiteImportTests
{
    private const string Mask = """
        stk.v.11.0
        # surveyed from the roof
        BEGIN AzElMask
            NumberOfPoints 3
            BEGIN AzElMaskData
                0.0	6.5
              135.0   18
              360.0   6.5
            END AzElMaskData
        END AzElMask
        """;

    private const string Satnogs = """
        [{ "id": 7, "name": "redu", "altitude": 387, "min_horizon": 12, "lat": 50.001, "lng": 5.145, "qthlocator": "JO20na",
           "antenna": [{ "band": "UHF", "frequency": 430000000 }, { "band": "VHF" }, { "band": "UHF" }], "status": "Online" },
         { "id": 8, "name": "Home", "altitude": 5, "min_horizon": 0, "lat": 1, "lng": 2, "antenna": ["L Helical"] },
         { "id": 9, "name": "Home", "altitude": 6, "min_horizon": 30, "lat": 3, "lng": 4, "antenna": [], "status": "Offline" }]
        """;

    [Fact]
    public void An_STK_mask_is_a_skyline() => Assert.Equal(
        [(0, 6.5), (135, 18), (360, 6.5)],
        WithMask(Mask).Valid().Sites[0].Mask.Select(point => (point.AzimuthDeg, point.ElevationDeg)));

    [Theory]
    [InlineData("Points 3", "Points 4", "m.aem:4: AzElMaskData holds 3 points, and NumberOfPoints is 4.")]
    [InlineData("   18", "   18   2500", "m.aem:7: '135.0   18   2500' is not an azimuth and an elevation")]
    [InlineData("   18", "   118", "m.aem:7: elevationDeg: 118 is out of range")]
    public void A_mask_that_is_not_whole_is_refused(string sound, string broken, string error) =>
        Assert.StartsWith(error, Assert.Single(WithMask(Mask.Replace(sound, broken)).Errors()));

    [Fact]
    public void SatNOGS_stations_are_sites()
    {
        var upload = new Upload(Upload.Head + "sites: stations", ("stations", Satnogs));
        var written = new Upload(Upload.Head + """
            sites:
              - { name: redu, latitudeDeg: 50.001, longitudeDeg: 5.145, altitudeM: 387, minElevationDeg: 12,
                  antennas: { name: redu-1, capabilities: [UHF, VHF] } }
              - { name: Home (8), latitudeDeg: 1, longitudeDeg: 2, altitudeM: 5, antennas: { name: Home (8)-1, capabilities: L } }
              - { name: Home (9), latitudeDeg: 3, longitudeDeg: 4, altitudeM: 6, minElevationDeg: 30,
                  antennas: { name: Home (9)-1 } }
            """);

        Assert.Equal(written.Valid(), upload.Valid());
        Assert.StartsWith("stations:4: 1 of the stations are offline", $"{Assert.Single(upload.File.Warnings)}");
    }

    [Theory]
    [InlineData("0.0")]
    [InlineData("null")]
    public void A_SatNOGS_station_with_no_position_is_left_out(string angle)
    {
        var stations = Satnogs.Replace("\"lat\": 3, \"lng\": 4", $"\"lat\": {angle}, \"lng\": {angle}");
        var upload = new Upload(Upload.Head + "sites: stations", ("stations", stations));

        Assert.Equal(["redu", "Home"], upload.Valid().Sites.Select(site => site.Name));
        Assert.StartsWith("stations:4: 1 of the stations have no position", $"{Assert.Single(upload.File.Warnings)}");
    }

    [Fact]
    public void SatNOGS_names_that_differ_by_a_blank_are_told_apart()
    {
        var stations = Satnogs.Replace("9, \"name\": \"Home", "9, \"name\": \"Home ");

        Assert.Equal("Home (9)", new Upload(Upload.Head + "sites: stations", ("stations", stations)).Valid().Sites[2].Name);
    }

    [Fact]
    public void A_JSON_list_is_a_table_and_its_other_keys_are_named()
    {
        var upload = new Upload(
            Upload.Head + "sites: s.json",
            ("s.json", """[{ "name": "redu", "lat": 50, "tariff": { "hourly": 9 }, "owner": "x", "dishes": [{ "m": 9 }] }]"""));

        var site = Assert.Single(upload.Valid().Sites);
        Assert.Equal((50, 9), (site.LatitudeDeg, site.Antennas[0].Tariff.Hourly));
        Assert.Contains("'owner', 'dishes (a list of objects)' are not used", Assert.Single(upload.File.Warnings).Message);
    }

    private static Upload WithMask(string mask) => new(Upload.Head + "sites: [{ name: redu, mask: m.aem }]", ("m.aem", mask));
}
