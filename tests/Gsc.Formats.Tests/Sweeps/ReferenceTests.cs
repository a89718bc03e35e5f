using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Formats.Sweeps;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Findings;

namespace Gsc.Formats.Tests.Sweeps;

/// <summary>The scenario as it stands, and the variants that leave one thing out of it.</summary>
public sealed class ReferenceTests
{
    private const string Scenario = """
        scenario:
          horizon: { start: 2024-10-01, end: 2024-10-02 }
          sites:
            - { name: north, provider: polar, antennas: [{ name: n1, setup: 5m }, { name: n2 }] }
            - { name: south, provider: polar, antennas: [{ name: s1 }] }
            - { name: home, antennas: [{ name: h1 }] }
          taskRequests:
            requests:
              - { id: r, duration: 1h, windows: [{ antennas: s1, start: 2024-10-01T05:00:00Z, end: 2024-10-01T06:00:00Z }] }

        """;

    [Theory]
    [InlineData("sites", "as it stands:", "without north:n1 n2", "without south:s1", "without home:h1")]
    [InlineData("antennas", "as it stands:", "without n1:n1", "without n2:n2", "without s1:s1", "without h1:h1")]
    [InlineData("providers", "as it stands:", "without polar:n1 n2 s1")]
    public void Leaving_one_out_closes_its_antennas_whatever_the_factors_set(string part, params string[] closed)
    {
        var sweep = Read(
            Scenario + $"leaveOneOut: {part}\n" + """vary: [{ path: "sites[*].antennas[*].unavailable", values: [[]] }]""");

        Assert.Equal(closed, sweep.CreateTable().Rows.Select(row =>
        {
            var scenario = sweep.ScenarioOf(row.Number);
            var antennas = scenario.Sites.SelectMany(site => site.Antennas)
                .Where(one => one.Unavailable.Contains(scenario.Horizon));
            return $"{row.Values[0]}:{string.Join(' ', antennas.Select(antenna => antenna.Name))}";
        }));
    }

    [Fact]
    public void Leaving_out_providers_needs_some() => Assert.Contains(
        "No site has a provider",
        Assert.Throws<BadInputException>(() => Read(Scenario.Replace("provider: polar, ", "") + "leaveOneOut: providers"))
            .Message);

    [Theory]
    [InlineData("""{ path: "sites[north].antennas[n1].setup", values: [1m, 5m] }""", "3 4", 0)]
    [InlineData("""{ path: "sites[north].antennas[n1].setup", values: [1m, 9m] }""", "5 6", 2)]
    [InlineData("{ path: search.islands, values: [1, 2] }", "", 0)]
    public void The_scenario_as_it_stands_is_planned_apart_only_where_no_row_is_it(string factor, string references, int added)
    {
        var sweep = ValidSweep.FromBytes(Read(Scenario + $"seeds: [4, 5]\nvary: [{factor}]").ToBytes());
        var table = sweep.CreateTable();

        Assert.Equal((4, added), (sweep.RowCount, table.ReferenceRows.Count));
        Assert.Equal(references, string.Join(' ', table.AllRows.Where(row => row.Reference).Select(row => row.Number)));
        Assert.All(table.ReferenceRows, row => Assert.Equal(row.Seed, sweep.ScenarioOf(row.Number).Search.Seed));
        Assert.All(table.ReferenceRows, row =>
            Assert.Equal(300, sweep.ScenarioOf(row.Number).Sites[0].Antennas[0].Setup.Seconds));
    }

    [Fact]
    public void The_starter_needs_no_other_file() => Assert.Equal(12, Read(StarterFiles.Of("sweep")).RowCount);

    private static ValidSweep Read(string text) =>
        SweepFile.Read("w.yaml", new UploadedFiles([Upload.Text("w.yaml", text)]), new ScenarioValidator().Validate).Valid;
}
