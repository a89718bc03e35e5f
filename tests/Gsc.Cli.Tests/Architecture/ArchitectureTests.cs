using System.Text.RegularExpressions;
using System.Xml.Linq;
using Gsc.Scheduling.Kinds;

namespace Gsc.Cli.Tests.Architecture;

public sealed class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayReferTo = new()
    {
        ["Text"] = [],
        ["Search"] = [],
        ["Protocol"] = [],
        ["Orbits"] = ["Text"],
        ["Scheduling"] = ["Orbits", "Search", "Protocol"],
        ["Exact"] = ["Scheduling"],
        ["Learning"] = ["Scheduling"],
        ["Report"] = ["Scheduling"],
        ["Formats"] = ["Report"],
        ["Grains"] = ["Scheduling"],
        ["Gateway"] = ["Grains", "Formats"],
        ["Cli"] = ["Gateway", "Exact", "Learning"],
    };

    [Fact]
    public void A_project_refers_only_to_the_ones_beneath_it()
    {
        var projects = Directory.GetDirectories(Repository.PathOf("src")).Select(ShortName).ToList();

        Assert.Equal(MayReferTo.Keys.Order(), projects.Order());
        Assert.All(projects, project => Assert.Empty(ReferencesOf(project).Except(Beneath(project))));
    }

    [Theory]
    [InlineData("Search")]
    [InlineData("Report")]
    [InlineData("Grains")]
    [InlineData("Gateway")]
    [InlineData("Cli")]
    public void No_kind_of_demand_is_named_in_the_code_of(string project)
    {
        var kind = new Regex($@"\b({string.Join('|', DemandKinds.Names.Select(name => char.ToUpper(name[0]) + name[1..]))})s?\b");
        var files = Directory.GetFiles(Repository.PathOf($"src/Gsc.{project}"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}"))
            .ToList();

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => kind.IsMatch(File.ReadAllText(file)));
    }

    private static string ShortName(string path) => Path.GetFileName(path).Split('.')[1];

    private static IEnumerable<string> Beneath(string project) =>
        MayReferTo[project].SelectMany(next => Beneath(next).Append(next));

    private static IEnumerable<string> ReferencesOf(string project) =>
        XDocument.Load(Repository.PathOf($"src/Gsc.{project}/Gsc.{project}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => ShortName((string)reference.Attribute("Include")));
}
