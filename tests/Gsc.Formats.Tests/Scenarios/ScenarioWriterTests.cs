using System.Text;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Kinds;
using Gsc.V1;

namespace Gsc.Formats.Tests.Scenarios;

public sealed class ScenarioWriterTests
{
    public static TheoryData<string> Kinds => [.. DemandKinds.Names];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_starter_reads_back_the_same(string kind)
    {
        var scenario = Read([Upload.Text("s.yaml", StarterFiles.Of(kind))]);

        Assert.Equal(scenario, Read(ScenarioWriter.Write(scenario)));
    }

    [Fact]
    public void Awkward_names_long_tables_and_files_of_one_name_read_back_the_same()
    {
        var names = SampleResult.AwkwardNames.Concat(["null", "a: b", "#1"]).ToList();
        var passes = Enumerable.Range(0, 200).Select(i => new Pass
        {
            Satellite = names[i % names.Count],
            Site = "redu",
            Start = SampleResult.At(i),
            End = SampleResult.At(i + 1),
        });
        var scenario = new Scenario
        {
            Sites = { names.Select(name => new Site { Name = name, LatitudeDeg = 0, AltitudeM = 1e-7, Refraction = true }) },
            Passes = new PassTable { Rows = { passes } },
            Constellations = { Fleet("old/fleet.tle", "one"), Fleet("new/fleet.tle", "two") },
            ExchangeRates = { ["USD"] = 0.9 },
            Search = new SearchSettings { Seed = long.MaxValue, TimeLimit = new() { Nanos = 500_000_000 } },
            PassSharing = new PassSharing(),
        };

        var files = ScenarioWriter.Write(scenario);

        (scenario.Constellations[0].Elements.Name, scenario.Constellations[1].Elements.Name) = ("fleet.tle", "2-fleet.tle");
        Assert.Equal(["scenario.yaml", "fleet.tle", "2-fleet.tle", "passes.csv"], files.Select(file => file.Name));
        Assert.Equal(scenario, Read(files));

        static Constellation Fleet(string file, string text) => new() { Elements = new TextFile { Name = file, Text = text } };
    }

    [Fact]
    public void It_writes_as_people_do() => Assert.Contains(
        "- {name: SQM, placement: peak, duration: 45m}\n",
        Encoding.UTF8.GetString(ScenarioWriter.Write(Read([Upload.Text("s.yaml", StarterFiles.Of("testCampaign"))]))[0].Bytes));

    private static Scenario Read(IReadOnlyList<SourceFile> files) =>
        ScenarioFile.Read(files[0].Name, new UploadedFiles(files)).Scenario;
}
