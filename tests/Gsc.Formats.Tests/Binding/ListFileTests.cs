namespace Gsc.Formats.Tests.Binding;

public sealed class ListFileTests
{
    private const string Points = """
        { "type": "FeatureCollection", "features": [
          { "geometry": { "type": "Point", "coordinates": [5.1, 50, 387] }, "properties": { "Name": "redu", "provider": "x" } },
          { "geometry": { "type": "Point", "coordinates": [21, 67.9] }, "id": "kiruna", "properties": { "minElevationDeg": 0 } },
          { "geometry": { "type": "Point", "coordinates": [2.5, -72] }, "properties": { "name": "troll" } } ] }
        """;

    [Fact]
    public void Sites_from_GeoJSON_share_defaults_and_mix_with_written_ones()
    {
        var fromFile = new Upload(
            Upload.Head + """
            sites:
              - file: points.json
                include: [redu, "k*"]
                defaults: { minElevationDeg: 5, mask: mask.csv, antennas: [{ setup: 1m }, {}] }
              - { name: own }
            """,
            ("points.json", Points),
            ("mask.csv", "Az;El\n0;2,5\n"));
        var written = new Upload(Upload.Head + """
            sites:
              - { name: redu, latitudeDeg: 50, longitudeDeg: 5.1, altitudeM: 387, minElevationDeg: 5,
                  mask: &mask [{ elevationDeg: 2.5 }], antennas: [{ name: redu-1, setup: 1m }, { name: redu-2 }] }
              - { name: kiruna, latitudeDeg: 67.9, longitudeDeg: 21, mask: *mask,
                  antennas: [{ name: kiruna-1, setup: 1m }, { name: kiruna-2 }] }
              - { name: own }
            """);

        Assert.Equal(written.Valid(), fromFile.Valid());
    }

    [Fact]
    public void A_table_of_sites_has_a_row_for_each_antenna_or_gets_one_antenna()
    {
        var sites = new Upload(
            Upload.Head + "sites: sites.csv",
            ("sites.csv", "Site,Lat,Longitude,Antenna,Setup,Tariff hourly\nredu,50,5,big,15m,456\nredu,,,small,,\ntroll,-72,2\n"))
            .Valid().Sites;

        Assert.Equal(["big", "small", "troll-1"], sites.SelectMany(site => site.Antennas).Select(antenna => antenna.Name));
        Assert.Equal((50, 5), (sites[0].LatitudeDeg, sites[0].LongitudeDeg));
        Assert.Equal((900, 456), (sites[0].Antennas[0].Setup.Seconds, sites[0].Antennas[0].Tariff.Hourly));
    }

    [Fact]
    public void An_error_is_shown_once_where_its_value_was_written()
    {
        var upload = new Upload(
            Upload.Head + """
            sites:
              file: points.json
              include: [redu, troll, kirunna]
              defaults:
                minElevationDeg: 100
                mask: mask.csv
            """,
            ("points.json", Points.Replace("-72", "-172")),
            ("mask.csv", "azimuth,elevation\n0,5\n400,5\n"));

        Assert.Equal(
            [
                "s.yaml:5: sites.include",
                "s.yaml:7: sites.defaults.minElevationDeg",
                "mask.csv:3: azimuthDeg",
                "points.json:4: latitudeDeg",
            ],
            upload.Errors().Select(error => string.Join(": ", error.Split(": ")[..2])));
    }

    [Fact]
    public void Small_files_cannot_multiply_into_gigabytes()
    {
        var upload = new Upload(
            "sites: { file: sites.csv, defaults: { mask: mask.csv } }",
            ("sites.csv", "name\n" + string.Concat(Enumerable.Repeat("a\n", 5000))),
            ("mask.csv", "az,el\n" + string.Concat(Enumerable.Repeat("1,1\n", 5000))));

        Assert.Contains("MB of copies", Assert.Single(upload.Errors()));
    }

    [Theory]
    [InlineData("{ \"name\": \"redu\" }", "This is not GeoJSON")]
    [InlineData("{ \"geometry\": { \"coordinates\": [[1, 2], [3, 4]] } }", "A site needs a Point")]
    public void What_is_not_a_point_is_refused(string json, string error) =>
        Assert.Contains(error, Assert.Single(new Upload(Upload.Head + "sites: a.json", ("a.json", json)).Errors()));

    [Theory]
    [InlineData("aws.json", "Alaska")]
    [InlineData("ksat.json", "Prudhoe Bay")]
    [InlineData("leaf.json", "Awarua")]
    public void A_providers_file_loads_whole(string name, string first)
    {
        var text = File.ReadAllText(PublicData.PathOrSkip($"data/stations/{name}"));
        var sites = new Upload($"sites: {name}", (name, text)).File.Scenario.Sites;

        Assert.Equal(text.Split("\"Point\"").Length - 1, sites.Count(site => site.HasLatitudeDeg && site.HasLongitudeDeg));
        Assert.Equal(first, sites[0].Name);
    }
}
