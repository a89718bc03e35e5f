using Gsc.Cli.Tests.Cluster;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;

namespace Gsc.Cli.Tests.Campaigns;

[Collection(RealProcesses.Name)]
public sealed class CampaignsCommandTests
{
    [Fact]
    public async Task A_detached_campaign_is_followed_extended_fetched_and_deleted()
    {
        using var scratch = new ScratchFolder();
        using var server = new Deployment();
        await server.StartSqliteServerAsync();

        var scenario = scratch.Write("scenario.yaml", Workload.Yaml);
        var id = (await GscAsync("plan", scenario, "--evaluations", "2000", "--detach")).Expect(0).Output.Trim();
        Assert.Matches("^[0-9a-f]{16}$", id);
        Assert.Matches("state +succeeded", (await GscAsync("campaigns", "watch", id)).Expect(0).Output);

        (await GscAsync("campaigns", "extend", id, "--evaluations", "1000")).Expect(0);
        Assert.Contains(
            "Recommended timetable",
            (await GscAsync("campaigns", "result", id, "--out", scratch.PathOf("out"))).Expect(0).Output);
        Assert.Equal(3000, ResultFile.Read(scratch.PathOf("out")).Run.Evaluations);
        Assert.True(File.Exists(scratch.PathOf("out/report.html")));
        Assert.Matches(
            $"{id} +succeeded +two-fleets",
            (await GscAsync("campaigns", "list", "--state", "failed,succeeded")).Expect(0).Output);

        (await GscAsync("campaigns", "delete", id)).Expect(0);
        Assert.Contains("There is no campaign", (await GscAsync("campaigns", "show", id)).Expect(2).Errors);

        Task<Outcome> GscAsync(params string[] arguments) => ChildProcess.RunGscAsync([.. arguments, "--server", server.Address]);
    }
}
