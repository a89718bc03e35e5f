using Google.Protobuf;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Scenarios;

public sealed class ScenarioFileTests
{
    private const string Standard = """
        { "horizon": { "start": "2024-10-01T00:00:00Z", "end": "2024-10-03T00:00:00Z" },
          "constellations": [{ "name": "g", "elements": { "name": "g.tle", "text": " text\n" }, "include": ["25544"] }],
          "sites": [{ "name": "redu", "latitudeDeg": 50.5, "refraction": true, "antennas": [{ "name": "a", "setup": "900s" }] }],
          "testCampaign": { "tests": [{ "name": "T", "placement": "PLACEMENT_WHOLE_PASS", "needs": ["L"] }] },
          "search": { "seed": "9007199254740993", "evaluations": "1000000", "weights": { "cost": 2 } } }
        """;

    [Theory]
    [InlineData("", 1)]
    [InlineData(", inclinationDeg: 0", 0)]
    public void A_pattern_with_no_inclination_is_a_warning(string inclination, int warnings)
    {
        var upload = new Upload($"constellations: [{{ name: ring, walker: {{ planes: 1, altitudeKm: 900{inclination} }} }}]");

        Assert.Equal(warnings, upload.File.Warnings.Count(warning => warning.Message.Contains("equatorial")));
    }

    [Fact]
    public void The_dialect_gives_the_message_that_the_standard_form_does()
    {
        var upload = new Upload(
            """
            $schema: scenario.schema.json
            horizon: { start: 2024-10-01 02:00 +02:00, end: 2024-277 }
            constellations: [{ name: g, elements: ..\orbits\G.TLE, include: 25544 }]
            Sites:
              - { name: redu, latitude_deg: "50,5", refraction: Yes, antennas: [{ name: a, setup: 15m }] }
            testCampaign: { tests: [{ name: T, placement: wholePass, needs: L }] }
            search: { seed: 9007199254740993, evaluations: 1e6, weights: { cost: 2 } }
            """,
            ("g.tle", "\uFEFF text\n"));

        Assert.Equal(JsonParser.Default.Parse<Scenario>(Standard), upload.File.Scenario);
        Assert.Equal(JsonParser.Default.Parse<Scenario>(Standard), new Upload(Standard).File.Scenario);
    }

    [Fact]
    public void Errors_of_reading_and_of_validating_come_together_in_the_order_of_lines()
    {
        var upload = new Upload(Upload.Head + """
            sites:
              - name: redu
                latitudeDeg: 500
                antennas:
                  - { name: a, setpu: 15m }
                  - name: a
                    setup: 15
            search: { operators: publish, seed: 1.5, islands: [1] }
            """);

        Assert.Equal(
            [
                "s.yaml:5: sites[0].latitudeDeg: 500 is out of range. It must be from -90 to 90.",
                "s.yaml:7: sites[0].antennas[0]: The key 'setpu' is unknown. Did you mean 'setup'?",
                "s.yaml:8: sites[0].antennas[1].name: 'a' is used twice. Each needs a name of its own.",
                "s.yaml:9: sites[0].antennas[1].setup: '15' has no unit. Write 15s, 15m or 15h.",
                "s.yaml:10: search.operators: 'publish' is not one of default, published. Did you mean 'published'?",
                "s.yaml:10: search.seed: '1.5' is not a whole number.",
                "s.yaml:10: search.islands: One value is needed here, but there is a list.",
            ],
            upload.Errors());
    }

    [Theory]
    [InlineData(
        "horizon: { start: soon, end: 2024-10-03 }\npasses: passes.csv\nsites: [{ name: redu }]",
        "s.yaml:1: horizon.start")]
    [InlineData(
        "horizn: { start: 2024-10-01, end: 2024-10-03 }\npasses: passes.csv\nsites: [{ name: redu }]",
        "s.yaml:1: The key 'horizn'")]
    [InlineData(Upload.Head + "sites: sites.csv", "s.yaml:3: sites: The file 'sites.csv' was not sent")]
    [InlineData(Upload.Head + "sites: [{ name: redu }]\nname: a\nname: b", "s.yaml:5: 'name' cannot stand beside 'name'")]
    [InlineData(
        Upload.Head + "sites: [{ name: redu, antennas: { name: a } }]\npassSharing:\ncontactPlan: {}",
        "s.yaml:5: 'contactPlan' cannot stand beside 'passSharing'")]
    public void One_mistake_gives_one_error(string scenario, string error) =>
        Assert.StartsWith(error, Assert.Single(new Upload(scenario).Errors()));

    [Fact]
    public void A_key_with_no_value_is_warned_of_but_chooses_a_demand()
    {
        var file = new Upload("name:\npassSharing:").File;

        Assert.Equal("s.yaml:1: name", Assert.Single(file.Warnings).Place.ToString());
        Assert.Equal(Scenario.DemandOneofCase.PassSharing, file.Scenario.DemandCase);
    }

    [Fact]
    public void Paths_start_beside_the_scenario_and_a_missing_file_gets_its_nearest_neighbour()
    {
        using var folder = new ScratchFolder();
        folder.Write("my plans/passes.csv", Upload.Passes);
        folder.Write("policies/p.bin", "\u0001");
        var good = ScenarioFile.Read(folder.Write("my plans/a.yaml", Upload.Head + @"search: { policy: ..\policies\p.bin }"));
        var bad = ScenarioFile.Read(folder.Write("my plans/b.yaml", "passes: pases.csv"));

        Assert.Single(good.Scenario.Passes.Rows);
        Assert.Equal([1], good.Scenario.Search.Policy.ToByteArray());
        Assert.EndsWith(
            "Did you mean 'passes.csv'?",
            Assert.Throws<BadInputException>(() => bad.Validate(ScenarioValidator.ValidateForPasses)).Message);
    }

    [Fact]
    public void An_upload_never_reaches_the_disk()
    {
        using var folder = new ScratchFolder();
        var upload = new Upload($"sites: '{folder.Write("sites.csv", "name\nredu\n")}'");

        Assert.Empty(upload.File.Scenario.Sites);
        Assert.Contains("was not sent", Assert.Single(upload.Errors()));
    }

    [Theory]
    [InlineData("campaign-gnss")]
    [InlineData("contacts-belts")]
    [InlineData("quotas-s01")]
    [InlineData("requests-dsn-week10")]
    [InlineData("sharing-svalbard-2")]
    public void A_public_case_reads_with_no_warning(string name)
    {
        var file = ScenarioFile.Read(PublicData.PathOrSkip($"cases/{name}.json"));

        Assert.Equal(name, file.Validate(new ScenarioValidator().Validate).Message.Name);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("s.yaml", Standard)]
    [InlineData(
        "s.yaml",
        Upload.Head + "sites:\n  - &a { name: redu, mask: mask.csv, antennas: [{ name: a, setup: 1h30m }] }\n  - <<: *a\n")]
    [InlineData("passes.csv", "Title\nsatellite;site;start;end;peakElevationDeg\n\"A\";redu;2024-10-01 01:00;21/10/2024;8,799\n")]
    [InlineData(
        "sites.json",
        """{ "features": [{ "geometry": { "coordinates": [5, 50] }, "properties": { "name": "redu" } }] }""")]
    public void A_damaged_file_is_read_or_refused_with_a_place_and_never_crashes(string name, string sample)
    {
        var refused = 0;
        foreach (var mutant in Fuzz.Mutants(sample, 1500))
        {
            SourceFile[] files =
            [
                new(name, mutant),
                Upload.Text("s.yaml", Upload.Head + "sites: sites.json"),
                Upload.Text("passes.csv", Upload.Passes),
                Upload.Text("sites.json", """{ "id": "redu", "geometry": { "coordinates": [5, 50] } }"""),
                Upload.Text("mask.csv", "az,el\n0,5"),
            ];
            try
            {
                ScenarioFile.Read("s.yaml", new UploadedFiles([.. files.DistinctBy(file => file.Name)]))
                    .Validate(ScenarioValidator.ValidateForPasses);
            }
            catch (BadInputException bad)
            {
                refused++;
                Assert.All(bad.Errors, error => Assert.NotNull(error.Place.File));
            }
        }

        Assert.InRange(refused, 100, 1500);
    }
}
