using System.Text.Json;
using System.Text.Json.Nodes;
using Gsc.Formats.Documents;
using Gsc.Formats.Schemas;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.V1;
using Json.Schema;

namespace Gsc.Formats.Tests.Schemas;

public sealed class DialectSchemaTests
{
    private static readonly JsonSchema ForScenarios = JsonSchema.FromText(DialectSchema.Of(Scenario.Descriptor));
    private static readonly JsonSchema ForSweeps = JsonSchema.FromText(DialectSchema.Of(Sweep.Descriptor));

    [Theory]
    [InlineData("sites: sites.csv\npasses: passes.csv\npassSharing:", true)]
    [InlineData("sites: [{ file: a.json, include: 'S*', defaults: { mask: m.csv } }, { name: b }]", true)]
    [InlineData("constellations: [{ elements: g.tle, include: [25544] }]", true)]
    [InlineData("testCampaign: { tests: [{ placement: wholePass, duration: 45m }] }", true)]
    [InlineData("testCampaign: { tests: [{ placement: somewhere }] }", false)]
    [InlineData("testCampaign: { tests: [{ duration: 45 }] }", false)]
    [InlineData("sites: [{ antennas: [{ setpu: 15m }] }]", false)]
    [InlineData("search: { islands: 1.5 }", false)]
    public void The_schema_takes_the_dialect_and_refuses_slips(string scenario, bool isValid) =>
        Assert.Equal(isValid, Accepts(Upload.Text("s.yaml", scenario)));

    [Fact]
    public void Every_example_fits_its_schema()
    {
        var examples = Directory.GetFiles(Repository.PathOf("examples"), "*.yaml", SearchOption.AllDirectories);

        Assert.NotEmpty(examples);
        Assert.All(examples, path => Assert.True(Accepts(new SourceFile(path, File.ReadAllBytes(path))), path));
    }

    [Fact]
    public void Keys_are_described_by_the_protos_comments_in_the_files_spelling()
    {
        var site = JsonNode.Parse(DialectSchema.Of(Scenario.Descriptor))["definitions"]["Site"]["properties"];

        Assert.Contains("`minElevationDeg`", (string)site["mask"]["description"]);
        Assert.All(site.AsObject(), key => Assert.NotEmpty((string)key.Value["description"]));
    }

    private static bool Accepts(SourceFile file)
    {
        var root = (MapNode)Document.Parse(file, new FindingList());
        var schema = root["scenario"] is null ? ForScenarios : ForSweeps;
        return schema.Evaluate(JsonSerializer.SerializeToElement(AsAnEditorSees(root))).IsValid;
    }

    private static object AsAnEditorSees(Node node) => node switch
    {
        ScalarNode { Text: "true" or "false" } truth => truth.Text == "true",
        ScalarNode scalar => double.TryParse(scalar.Text, out var number) ? number : scalar.Text,
        ListNode list => list.Items.Select(AsAnEditorSees).ToList(),
        MapNode map => map.Entries.ToDictionary(entry => entry.Key, entry => AsAnEditorSees(entry.Value)),
        _ => null,
    };
}
