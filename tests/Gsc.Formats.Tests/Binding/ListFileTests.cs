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
              - { name: redu, provider: x, latitudeDeg: 50, longitudeDeg: 5.1, altitudeM: 387, minElevationDeg: 5,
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
    public void A_row_that_gives_part_of_a_tariff_gets_the_rest_from_the_defaults()
    {
        var antennas = new Upload(
            Upload.Head + """
            sites:
              - name: redu
                antennas: { file: antennas.csv, defaults: { tariff: { hourly: 400, daily: 3000, perBooking: 25 } } }
            """,
            ("antennas.csv", "name,tariff.hourly,tariff.perBooking\nbig,456,0\nsmall,,\n")).Valid().Sites[0].Antennas;

        Assert.Equal(
            [(456, 3000, 0), (400, 3000, 25)],
            antennas.Select(antenna => (antenna.Tariff.Hourly, antenna.Tariff.Daily, antenna.Tariff.PerBooking)));
    }

    [Fact]
    public void A_default_does_not_replace_the_alternative_that_a_row_chose()
    {
        var fleet = new Upload(
            "constellations: { file: fleets.csv, defaults: { elements: fleet.tle } }",
            ("fleets.csv", "name,walker.satellites\nideal,3\nreal,\n"),
            ("fleet.tle", "")).File.Scenario.Constellations;

        Assert.Equal((3, "fleet.tle"), (fleet[0].Walker?.Satellites, fleet[1].Elements?.Name));
    }

    [Theory]
    [InlineData("site,antenna\nredu,big\n", 1)]
    [InlineData("site,antenna\nredu,big\ntroll,\n", 0)]
    public void Default_antennas_that_no_site_takes_are_warned_of(string table, int warnings)
    {
        var upload = new Upload(
            Upload.Head + "sites: { file: sites.csv, defaults: { antennas: [{ setup: 15m }] } }", ("sites.csv", table));

        Assert.Equal(warnings, upload.File.Warnings.Count(warning => $"{warning}".Contains("s.yaml:3: sites.defaults.antennas")));
    }

    [Fact]
    public void A_second_file_under_one_key_is_refused() => Assert.Contains(
        "'file' is given twice",
        Assert.Single(new Upload(
            Upload.Head + "sites: { file: a.csv, file: b.csv }", ("a.csv", "name\nredu\n")).Errors()));

    [Theory]
    [InlineData("0", 1)]
    [InlineData("387.0", 0)]
    public void A_property_that_its_point_contradicts_is_warned_of(string height, int warnings)
    {
        var points = Points.Replace("50, 387]", $"50, {height}]").Replace("\"provider\": \"x\"", "\"altitudeM\": 387");

        var upload = new Upload(Upload.Head + "sites: points.json", ("points.json", points));

        Assert.Equal(warnings, upload.File.Warnings.Count(warning => $"{warning}".Contains("points.json:2: 'altitudeM'")));
    }

    [Fact]
    public void One_page_of_any_list_is_warned_of() => Assert.Contains(
        "one page of a longer list",
        Assert.Single(new Upload("sites: a.json", ("a.json", """{ "next": "2", "results": [{ "name": "redu" }] }"""))
            .File.Warnings).Message);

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

    [Theory]
    [InlineData("Sat,Ground Station,AOS,LOS,Max El", "")]
    [InlineData("Spacecraft,GS,Start Time (UTCG),Stop Time (UTCG),Maximum Elevation (deg)", "")]
    [InlineData("Bird,site,Up,Down,Top", ", columns: { satellite: Bird, start: Up, Down: end, peak_elevation_deg: Top }")]
    [InlineData("satellite,site,end,start,peakElevationDeg", ", columns: { start: end, end: start }")]
    public void Headings_match_as_people_write_them_or_as_the_scenario_says(string header, string options)
    {
        var upload = Passes(options, $"{header}\nA,redu,2024-10-01 01:00:05,2024-10-01 01:09:40,4.2\n");

        var pass = Assert.Single(upload.Valid().Passes.Rows);
        Assert.Equal(("A", 575, 4.2), (pass.Satellite, pass.End.Seconds - pass.Start.Seconds, pass.PeakElevationDeg));
        Assert.Empty(upload.File.Warnings);
    }

    [Theory]
    [InlineData("Min El")]
    [InlineData("Elevation mask (deg)")]
    [InlineData("minimum_elevation_angle")]
    public void A_site_s_limit_has_many_headings(string heading) => Assert.Equal(
        7.5,
        new Upload(Upload.Head + "sites: s.csv", ("s.csv", $"Station,{heading}\nredu,7.5\n")).Valid().Sites[0].MinElevationDeg);

    [Fact]
    public void A_column_that_is_not_used_is_named_unless_it_is_ignored()
    {
        var upload = Passes(", ignore: orbit", "satellite,site,start,end,Orbit,Quality\nA,redu,2024-10-01,2024-10-02,1,2\n");

        Assert.StartsWith("p.csv:1: The column 'Quality' is not used.", $"{Assert.Single(upload.File.Warnings)}");
    }

    [Theory]
    [InlineData(", columns: { peak: Top }", "No column is headed 'Top'")]
    [InlineData(", columns: { strat: start2 }", "'strat' is no field of these items. Did you mean 'start'?")]
    [InlineData(", columns: [start]", "a heading for each field")]
    public void A_mapping_that_does_not_fit_is_an_error(string options, string error) =>
        Assert.Contains(error, Assert.Single(Passes(options, Upload.Passes).Errors()));

    [Fact]
    public void The_horizon_settles_dates_wherever_it_is_written()
    {
        var scenario = new Upload(
            """
            passes: p.csv
            blackouts: [{ start: 10/02/2024 01:00, end: 10/02/2024 02:00 }]
            sites: [{ name: redu }]
            horizon: { start: 2024-10-01, end: 2024-10-03 }
            """,
            ("p.csv", "satellite,site,start,end\nA,redu,02/10/2024 01:00,02/10/2024 02:00\n")).Valid();

        Assert.Equal(new DateTime(2024, 10, 2, 1, 0, 0), scenario.Passes.Rows[0].Start.ToDateTime());
        Assert.Equal(scenario.Passes.Rows[0].Start, scenario.Blackouts[0].Start);
    }

    [Theory]
    [InlineData("03/04/2024 01:00,03/04/2024 02:00", "The same goes for 'end', and for lines 3, 4.")]
    [InlineData("2024-10-02,2024-10-01", "The same goes for lines 3, 4.")]
    public void One_cause_is_one_error(string times, string ending) => Assert.EndsWith(
        ending,
        Assert.Single(Passes("", $"satellite,site,start,end\nA,redu,{times}\nB,redu,{times}\nC,redu,{times}\n").Errors()));

    [Theory]
    [InlineData("satellite,site,start,end\nA,redu,1.10.2024 03:00,1.10.2024 03:09\n", "p.csv:2: start: '1.10.2024 03:00' has no")]
    [InlineData("satellite,site,start,end\n", "p.csv: The table has no rows.")]
    public void A_table_that_seems_to_have_lost_something_is_a_warning(string table, string warning) =>
        Assert.StartsWith(warning, $"{Assert.Single(Passes("", table).File.Warnings)}");

    [Fact]
    public void Providers_lists_load_together()
    {
        var sites = new Upload(
            Upload.Head + """
            sites:
              - { file: polar.json, defaults: { antennas: [{ setup: 1m }, { capabilities: UHF }] } }
              - { file: others.csv, exclude: ["t*", kiruna (Lapp)] }
            """,
            ("polar.json", Points.Replace("\"x\"", "\"Polar\", \"frequency_bands\": [\"S\", \"X\"]")),
            ("others.csv", "name,provider,bands\nredu,Lapp,Ka\nredu,Sky,S\nkiruna,Lapp,S\ntroll,Sky,S\n"),
            ("passes.csv", Upload.Passes.Replace("redu", "redu (Sky)"))).Valid().Sites;

        Assert.Equal(["redu (Polar)", "kiruna", "troll", "redu (Lapp)", "redu (Sky)"], sites.Select(site => site.Name));
        Assert.Equal(["Polar", "", "", "Lapp", "Sky"], sites.Select(site => site.Provider));
        Assert.Equal(
            ["redu (Polar)-1 60 S X", "redu (Polar)-2  UHF S X", "redu (Lapp)-1  Ka"],
            sites[0].Antennas.Concat(sites[3].Antennas)
                .Select(antenna => $"{antenna.Name} {antenna.Setup?.Seconds} {string.Join(' ', antenna.Capabilities)}"));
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

    private static Upload Passes(string options, string table) => new(
        Upload.Head.Replace("passes.csv", $"{{ file: p.csv{options} }}") + "sites: [{ name: redu }]", ("p.csv", table));
}
