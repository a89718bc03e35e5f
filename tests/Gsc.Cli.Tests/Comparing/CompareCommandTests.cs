using System.Text.Json.Nodes;
using Gsc.Cli.Tests.Cluster;
using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Cli.Tests.Comparing;

[Collection(RealProcesses.Name)]
public sealed class CompareCommandTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_comparison_names_the_better_algorithm_and_finds_the_same_on_a_server()
    {
        using var server = new Deployment();
        await server.StartSqliteServerAsync();
        string[] options = ["--algorithms", "nsga3,nsga2:published", "--runs", "4", "--evaluations", "4000"];

        var here = (await CompareAsync("here", options)).Expect(0);
        var there = (await CompareAsync("there", [.. options, "--server", server.Address])).Expect(0);

        // Four wins in four is 2 of the 70 orders of eight runs; ties among the winners move that a little.
        Assert.Matches(@"nsga3 +nsga2:published +1\.00 +0\.0[23]\d +0\.125 +nsga3\n", here.Output);
        Assert.Equal(here.Output, there.Output);
        Assert.Equal(1 + 8, File.ReadAllLines(_scratch.PathOf("here/comparison.csv")).Length);
        Assert.Contains("boxPlot", File.ReadAllText(_scratch.PathOf("here/comparison.html")));

        var ours = JsonNode.Parse(File.ReadAllText(_scratch.PathOf("there/comparison.json")))["algorithms"][0];
        Assert.Equal([1, 2, 3, 4], ours["runs"].AsArray().Select(run => (int)run["seed"]));
        Assert.Equal(4000, (double)ours["curve"].AsArray()[^1]["moment"]);
    }

    [Theory]
    [InlineData("nsga3", "two algorithms or more")]
    [InlineData("nsga3,nsga3:default", "listed twice")]
    [InlineData("nsga3,nsga2:publshed", "'published'?")]
    [InlineData("nsag3,learned", "'nsag3' is not an algorithm for testCampaign", "'learned' is not")]
    public async Task A_bad_list_of_algorithms_exits_2_with_every_error(string algorithms, params string[] errors)
    {
        var outcome = (await CompareAsync("out", ["--algorithms", algorithms])).Expect(2);

        Assert.All(errors, error => Assert.Contains(error, outcome.Errors));
        Assert.Contains("error: --algorithms: ", outcome.Errors);
    }

    private Task<Outcome> CompareAsync(string folder, string[] options) => ChildProcess.RunGscAsync(
        ["compare", _scratch.Write("scenario.yaml", Workload.Yaml), "--out", _scratch.PathOf(folder), .. options]);
}
