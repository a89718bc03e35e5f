using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Gsc.Cli.Tests.Architecture;

public sealed partial class LayoutTests
{
    private const string Scheduling = "src/Gsc.Scheduling";

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Repository.PathOf("src")).Select(folder => Path.GetFileName(folder))];

    public static TheoryData<string> Kinds =>
        [.. Directory.GetDirectories(Repository.PathOf($"{Scheduling}/Kinds")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_project_opens_its_internals_to_another(string project)
    {
        var friends =
            AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);

        Assert.All(friends, friend => Assert.Matches(@"^Gsc\.(Bench|\w+\.Tests)$", friend));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_type_name_stands_twice_in_a_project(string project)
    {
        var types = AssemblyOf(project).GetTypes()
            .Where(type => type.Namespace?.StartsWith("Gsc.", StringComparison.Ordinal) == true && !IsGenerated(type))
            .Select(type => (type.Namespace, type.DeclaringType, Name: type.Name.Split('`')[0]))
            .Distinct()
            .ToList();

        Assert.NotEmpty(types);
        Assert.Empty(types.CountBy(type => type.Name).Where(name => name.Value > 1).Select(name => name.Key));
    }

    [Fact]
    public void The_core_knows_nothing_that_is_built_on_it() => Assert.Equal(["Core"], PartsNamedIn($"{Scheduling}/Core"));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_kind_knows_only_the_core_and_itself(string kind) =>
        Assert.Equal(["Core", $"Kinds.{kind}"], PartsNamedIn($"{Scheduling}/Kinds/{kind}"));

    [Theory]
    [InlineData($"{Scheduling}/Planning")]
    [InlineData($"{Scheduling}/Studies")]
    [InlineData("src/Gsc.Exact")]
    public void No_kind_is_known_in(string folder) =>
        Assert.DoesNotContain(PartsNamedIn(folder), part => part.StartsWith("Kinds.", StringComparison.Ordinal));

    [Fact]
    public void Only_the_list_of_algorithms_knows_the_papers() => Assert.Equal(
        ["AlgorithmCatalogue.cs"],
        FilesIn("src").Where(file => !file.Contains($"{Path.DirectorySeparatorChar}Papers{Path.DirectorySeparatorChar}"))
            .Where(file => PartsNamedBy(file).Contains("Papers"))
            .Select(Path.GetFileName));

    private static Assembly AssemblyOf(string project) => Assembly.Load(project == "Gsc.Cli" ? "gsc" : project);

    // The compiler's types have a bracket in their names, and protoc gives many messages a nested Types.
    private static bool IsGenerated(Type type) =>
        type.FullName!.Contains('<') || (type.IsNested && type.Namespace == typeof(V1.Scenario).Namespace);

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}"));

    private static IEnumerable<string> PartsNamedIn(string folder) => FilesIn(folder).SelectMany(PartsNamedBy).Distinct().Order();

    private static IEnumerable<string> PartsNamedBy(string file) =>
        Part().Matches(File.ReadAllText(file)).Select(name => name.Value);

    /// <summary>A namespace of the scheduling project, in a using or before a type.</summary>
    [GeneratedRegex(@"(?<=Gsc\.Scheduling\.|[ (<])(Kinds\.[A-Z]\w+(?=[.;])|(Core|Papers|Planning|Studies)(?=\.[A-Z]|;))")]
    private static partial Regex Part();
}
