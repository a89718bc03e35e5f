using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Scenarios;

public sealed class CollectTableTests
{
    private const string Yaml = """
        horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }
        constellations: [{ name: eye, walker: { satellites: 1, planes: 1, inclinationDeg: 98, altitudeKm: 550 } }]
        sites: [{ name: pole, latitudeDeg: 80, longitudeDeg: 0, antennas: [{ name: pole-1 }] }]
        dataDownlink: { rules: rules.csv, collects: collects.csv }
        """;

    [Theory]
    [InlineData("gigabytes", 4000)]
    [InlineData("Size (MB)", 4)]
    [InlineData("Size (GB)", 4000)]
    [InlineData("Size (Gb)", 500)]
    public void A_headings_unit_is_converted_and_a_gigabit_is_no_gigabyte(string heading, double gigabytes)
    {
        var downlink = Read($"Satellite,Time,{heading}\neye-1-1,2024-10-01T03:00:00Z,4000\n").DataDownlink;

        Assert.Equal(gigabytes, downlink.Collects.Single().Gigabytes, precision: 9);
        Assert.Equal((1200, 500), (downlink.Rules[0].RateMbps, downlink.Rules[0].StorageGigabytes));
    }

    [Theory]
    [InlineData("eye-1-1,2024-10-02T03:00:00Z,4", "outside the horizon")]
    [InlineData("eye-1-2,2024-10-01T03:00:00Z,4", "There is no satellite 'eye-1-2'")]
    [InlineData("eye-1-1,2024-10-01T03:00:00Z,-4", "must be above zero")]
    public void A_bad_collect_is_refused_at_its_file_and_line(string row, string words)
    {
        var table = $"satellite,time,gigabytes\neye-1-1,2024-10-01T01:00:00Z,1\n{row}\n";

        var error = Assert.Single(Assert.Throws<BadInputException>(() => Read(table)).Errors);

        Assert.Equal(("collects.csv", 3), (error.Place.File, error.Place.Line));
        Assert.Contains(words, error.Message);
    }

    private static Scenario Read(string collects)
    {
        var rules = Upload.Text("rules.csv", "Satellites,Rate (Gbit/s),Storage (TB)\neye,1.2,0.5\n");
        var files = new UploadedFiles([Upload.Text("s.yaml", Yaml), rules, Upload.Text("collects.csv", collects)]);
        return ScenarioFile.Read("s.yaml", files).Validate(new ScenarioValidator().Validate).Message;
    }
}
