using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;
using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster;

[Collection(RealProcesses.Name), Trait(RealProcesses.Speed, RealProcesses.Slow)]
public sealed class RepeatabilityTests
{
    [Fact]
    public async Task A_seed_and_a_budget_give_the_same_plans_on_one_core_or_two_and_through_a_server()
    {
        using var scratch = new ScratchFolder();
        var scenario = scratch.Write("scenario.yaml", Workload.Yaml);
        using var server = new Deployment();
        await server.StartSqliteServerAsync();

        // They run at once, as no two could if the embedded silo had a fixed port.
        var results = await Task.WhenAll(
            PlanAsync("one", cores: 1, seed: 7),
            PlanAsync("two", cores: 2, seed: 7),
            PlanAsync("remote", cores: 2, seed: 7, "--server", server.Address),
            PlanAsync("other", cores: 2, seed: 8, "--server", server.Address));

        Assert.Equal(results[0].Plans, results[1].Plans);
        Assert.Equal(results[0].Plans, results[2].Plans);
        Assert.NotEqual(results[0].Plans, results[3].Plans);
        Assert.All(results, result => Assert.Equal(100_000, result.Run.Evaluations));

        async Task<Result> PlanAsync(string folder, int cores, int seed, params string[] more)
        {
            var path = scratch.PathOf(folder);
            string[] plan = ["plan", scenario, "--seed", $"{seed}", "--evaluations", "1e5", "--out", path, .. more];
            (await ChildProcess.RunGscAsync(plan, ("DOTNET_PROCESSOR_COUNT", $"{cores}"))).Expect(0);
            return ResultFile.Read(path);
        }
    }
}
