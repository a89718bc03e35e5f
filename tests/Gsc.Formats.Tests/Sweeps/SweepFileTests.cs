using System.Text;
using Google.Protobuf;
using Gsc.Formats.Sources;
using Gsc.Formats.Sweeps;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Sweeps;

public class SweepFileTests
{
    private const string Base = """
        name: base
        horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z }
        constellations: [{ name: ring, walker: { satellites: 3, planes: 1, inclinationDeg: 56, altitudeKm: 23222 } }]
        sites:
          - { name: redu, latitudeDeg: 50, longitudeDeg: 5, antennas: [{ name: redu-1, setup: 15m }, { name: redu-2 }] }
          - { name: "St. John's [east]", latitudeDeg: 47, longitudeDeg: -52, antennas: [{ name: john-1 }] }
        testCampaign: { tests: [{ name: SQM, placement: peak, duration: 45m }] }
        search: { seed: 7, timeLimit: 10s, objectives: [cost, slots] }
        """;

    private static readonly ScenarioValidator Validator = new();

    [Fact]
    public void Every_combination_is_a_row_and_the_seed_changes_fastest()
    {
        var sweep = Read("""
            vary:
              - { path: "sites[redu].antennas[redu-1].setup", values: [10m, 30m] }
              - { path: "sites[redu].minElevationDeg", values: [5, 10], name: mask }
            seeds: [1, 2]
            """).Valid;

        var table = sweep.CreateTable();
        Assert.Equal(["sites[redu].antennas[redu-1].setup", "mask"], table.Axes.Select(axis => axis.Name));
        Assert.Equal(
            ["10m 5 1", "10m 5 2", "10m 10 1", "10m 10 2", "30m 5 1", "30m 5 2", "30m 10 1", "30m 10 2"],
            table.Rows.Select(row => $"{string.Join(' ', row.Values)} {row.Seed}"));
        var sixth = sweep.ScenarioOf(6);
        Assert.Equal((1800, 5, 2), (sixth.Sites[0].Antennas[0].Setup.Seconds, sixth.Sites[0].MinElevationDeg, sixth.Search.Seed));
    }

    [Theory]
    [InlineData("sites[redu].minElevationDeg", "from: 0.1, to: 0.3, step: 0.1", "0.1 0.2 0.3")]
    [InlineData("search.islands", "from: 1, to: 6, step: 2", "1 3 5")]
    [InlineData("sites[*].antennas[*].setup", "from: 30m, to: 1h30m, step: 30m", "30m 1h 1h30m")]
    [InlineData("horizon.end", "from: 2024-10-02, to: 2024-10-03, step: 1d", "2024-10-02T00:00:00Z 2024-10-03T00:00:00Z")]
    public void A_range_is_spelt_out_in_its_fields_own_units(string path, string range, string values) =>
        Assert.Equal(
            values.Split(' '),
            Read($$"""vary: [{ path: "{{path}}", range: { {{range}} } }]""").Valid.CreateTable().Axes[0].Values);

    [Fact]
    public void Any_field_can_be_set_be_it_in_a_list_or_a_map_or_not_there_yet()
    {
        var scenario = Read("""
            variants:
              - name: all
                set:
                  sites[*].antennas[*].teardown: 2m
                  sites[St. John's [east]].altitudeM: 60
                  sites[0].antennas[redu-1].setup: null
                  sites[redu].antennas[redu-1].tariff.hourly: 400
                  sites[redu].antennas[redu-2]: { name: redu-3 }
                  search.objectives: [spanHours]
                  search.weights.cost: 2
                  testCampaign.tests[SQM].placement: anywhere
            """).Valid.ScenarioOf(1);

        Assert.Equal((120, 60), (scenario.Sites[1].Antennas[0].Teardown.Seconds, scenario.Sites[1].AltitudeM));
        Assert.Equal((null, 400), (scenario.Sites[0].Antennas[0].Setup, scenario.Sites[0].Antennas[0].Tariff.Hourly));
        Assert.Equal(new Antenna { Name = "redu-3" }, scenario.Sites[0].Antennas[1]);
        Assert.Equal(["spanHours"], scenario.Search.Objectives);
        Assert.Equal((2, Placement.Anywhere), (scenario.Search.Weights["cost"], scenario.TestCampaign.Tests[0].Placement));
    }

    [Fact]
    public void Variants_add_remove_and_shift_and_a_factor_may_reach_what_only_one_of_them_has()
    {
        var sweep = Read("""
            variants:
              - name: as it is
              - name: changed
                remove: { sites: ["St. John's [east]"], antennas: [redu-2] }
                add: { antennas: [{ site: redu, antenna: { name: redu-9 } }] }
                shiftHorizon: 7d
            vary: [{ path: "sites[redu].antennas[redu-9].setup", values: [1m] }]
            """).Valid;

        var (same, changed) = (sweep.ScenarioOf(1), sweep.ScenarioOf(2));
        Assert.Equal(
            ["redu-1", "redu-2", "john-1"], same.Sites.SelectMany(site => site.Antennas).Select(antenna => antenna.Name));
        Assert.Equal(
            [("redu-1", 900), ("redu-9", 60)],
            Assert.Single(changed.Sites).Antennas.Select(antenna => (antenna.Name, antenna.Setup.Seconds)));
        Assert.Equal(7 * 86400, changed.Horizon.End.Seconds - same.Horizon.End.Seconds);
    }

    [Fact]
    public void The_sweeps_search_replaces_the_budget_and_lists_and_keeps_the_rest()
    {
        var sweep = Read("vary: [{ path: name, values: [a] }]\nsearch: { evaluations: 500, objectives: [fituse] }").Valid;

        Assert.Equal(new SearchSettings { Seed = 7, Evaluations = 500, Objectives = { "fituse" } }, sweep.ScenarioOf(1).Search);
    }

    [Fact]
    public void A_server_makes_the_same_sweep_of_the_message_with_no_disk()
    {
        var file = Read("""vary: [{ path: "sites[redu].mask", values: [skyline.csv] }]""");

        var sent = new SweepReader(Validator.Validate).Read(Sweep.Parser.ParseFrom(file.Message.ToByteArray()));

        Assert.Equal(file.Valid.ToBytes(), sent.ToBytes());
        Assert.Equal(12, ValidSweep.FromBytes(sent.ToBytes()).ScenarioOf(1).Sites[0].Mask[1].ElevationDeg);
    }

    [Theory]
    [InlineData("vary: [{ path: 'sites[redu].minElevaton', values: [5] }]", "vary[0].path", "Did you mean 'minElevationDeg'?")]
    [InlineData(
        "vary: [{ path: 'sites[reddu].altitudeM', values: [5, 6] }]",
        "vary[0].path",
        "no 'reddu' in sites. Did you mean 'redu'?")]
    [InlineData("vary: [{ path: 'sites.altitudeM', values: [5] }]", "vary[0].path", "is a list. Name an item")]
    [InlineData("vary: [{ path: 'sites[redu', values: [5] }]", "vary[0].path", "is not a path")]
    [InlineData("vary: [{ path: 'passSharing.gamma', values: [1] }]", "vary[0].path", "has testCampaign, not passSharing")]
    [InlineData("vary: [{ path: 'sites[0].antennas[0].setup', values: [5m, 10] }]", "vary[0].values[1]", "'10'")]
    [InlineData(
        "vary: [{ path: 'sites[0].latitudeDeg', values: [5, 95] }, { path: name, values: [a, b] }]",
        "vary[0].values[1]",
        "= '95'")]
    [InlineData("vary: [{ path: name, values: [a, a] }]", "vary[0].values[1]", "given twice")]
    [InlineData("vary: [{ path: name }]", "vary[0]", "either 'values' or a 'range'")]
    [InlineData("vary: [{ path: 'sites[0].altitudeM', range: { from: 1, to: 2, step: 0 } }]", "vary[0].range", "above zero")]
    [InlineData("vary: [{ path: 'sites[0].altitudeM', range: { from: 0, to: 1e9, step: 1 } }]", "vary[0].range", "longer step")]
    [InlineData(
        "variants: [{ name: less, remove: { antennas: [redu-7] } }]", "variants[0].remove.antennas[0]", "no 'redu-7' to remove")]
    [InlineData("seeds: [1, 1]", "seeds", "given twice")]
    [InlineData("{ seeds: [1], rankBy: kost }", "rankBy", "Did you mean 'cost'?")]
    [InlineData("{ seeds: [1], search: { islands: 0 } }", "search.islands", "0")]
    public void A_mistake_is_reported_once_at_its_line(string line, string field, string words)
    {
        var text = line.StartsWith('{') ? line[2..^2].Replace("], ", "]\n") : line;

        var error = Assert.Single(Assert.Throws<BadInputException>(() => Read(text)).Errors);

        Assert.Equal(new Place(field, "sweep.yaml", Line: 2 + text.Count('\n')), error.Place);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void No_damage_to_a_sweep_file_gives_anything_but_an_error_of_input()
    {
        const string Sample = """
            scenario: base.yaml
            variants: [{ name: b, remove: { antennas: [redu-2] }, shiftHorizon: 1d, set: { "search.weights[cost]": 2 } }]
            vary:
              - { path: "sites[*].antennas[0].setup", range: { from: 5m, to: 10m, step: 5m } }
              - { path: "search.objectives[0]", values: [fituse, null] }
            """;

        var outcomes = Fuzz.Mutants(Sample, 400).Select(bytes => Record.Exception(() => Read(bytes))).ToList();

        Assert.All(outcomes.OfType<Exception>(), outcome => Assert.IsType<BadInputException>(outcome));
    }

    [Theory]
    [InlineData("scenario: other.yaml\nseeds: [1]", "sweep.yaml:2: 'scenario' is given twice")]
    [InlineData("vary: [{ path: search, values: [{ seed: 1, seed: 2 }] }]", "vary[0].values[0]: 'seed' is given twice")]
    public void A_key_that_is_given_twice_is_refused(string sweep, string error) =>
        Assert.Contains(error, $"{Assert.Single(Assert.Throws<BadInputException>(() => Read(sweep)).Errors)}");

    private static SweepFile Read(string sweep) => Read(Encoding.UTF8.GetBytes($"scenario: base.yaml\n{sweep}"));

    private static SweepFile Read(byte[] sweep) => SweepFile.Read(
        "sweep.yaml",
        new UploadedFiles(
            [
                new("sweep.yaml", sweep),
                new("base.yaml", Encoding.UTF8.GetBytes(Base)),
                new("skyline.csv", [.. "azimuthDeg,elevationDeg\n0,3\n180,12\n"u8]),
            ]),
        Validator.Validate);
}
