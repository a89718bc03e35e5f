using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Client;
using Gsc.Formats.Results;
using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>The failures befall one cluster in turn, which is mended in between.</summary>
[Collection(RealProcesses.Name), Trait(RealProcesses.Speed, RealProcesses.Slow)]
public sealed class FailureTests(FailureTests.SharedCluster shared) : IClassFixture<FailureTests.SharedCluster>
{
    // A few seconds' work, so that a campaign is still running when the blow falls.
    private const long Evaluations = 320_000;

    private static readonly Lazy<Task<Result>> Undisturbed = new(PlanEmbeddedAsync);

    public static TheoryData<string> Disturbances => [.. Disturbance.All.Select(disturbance => disturbance.Name)];

    [Theory]
    [MemberData(nameof(Disturbances))]
    public async Task The_plans_are_those_of_an_undisturbed_run_though(string what)
    {
        var disturbance = Disturbance.All.Single(candidate => candidate.Name == what);
        RealProcesses.SkipWithoutRedis(disturbance.NeedsRedis);
        var expected = await Undisturbed.Value;
        using var patience = new CancellationTokenSource(ChildProcess.Patience);
        using var own = disturbance.NeedsRedis ? null : new Deployment();
        var deployment = own ?? shared.Deployment;
        using var logs = RealProcesses.ShowLogsOnExit(deployment);
        await disturbance.DeployAsync(deployment);
        var scenario = Workload.Scenario(new() { Evaluations = Evaluations, Islands = 4 });
        var name = (await deployment.Client.CreateAsync(scenario, patience.Token)).Name;

        var (seen, struckAt) = (new List<Campaign>(), (DateTime?)null);
        await foreach (var campaign in deployment.Client.WatchAsync(name, cancellation: patience.Token))
        {
            seen.Add(campaign);
            if (struckAt is null && disturbance.IsDue(campaign))
            {
                struckAt = DateTime.UtcNow;
                await disturbance.StrikeAsync(deployment, campaign.Progress);
            }
        }

        var result = await deployment.Client.GetResultAsync(name, patience.Token);
        Assert.True(struckAt < seen[^1].EndTime.ToDateTime(), "The campaign ended before it could be disturbed.");
        Assert.Equal(CampaignState.Succeeded, seen[^1].State);
        Assert.Equal(expected.Plans, result.Plans);
        Assert.Equal(expected.Run.Convergence, result.Run.Convergence);
        Assert.Equal(seen.Select(campaign => campaign.Sequence).Distinct().Order(), seen.Select(campaign => campaign.Sequence));
    }

    [Fact]
    public async Task A_new_silo_takes_islands_and_new_work_is_refused_while_Redis_is_down()
    {
        using var cluster = RealProcesses.Deploy();
        using var patience = new CancellationTokenSource(ChildProcess.Patience);
        await cluster.StartClusterAsync(silos: 1);
        var name = (await cluster.Client.CreateAsync(Workload.Endless(), patience.Token)).Name;
        await cluster.Client.WatchAsync(name, 0, patience.Token)
            .FirstAsync(campaign => campaign.Progress?.Epochs > 0, patience.Token);

        await cluster.StartSiloAsync();
        var spread = await cluster.Client.WatchAsync(name, 0, patience.Token)
            .FirstAsync(campaign => campaign.Progress.Silos.Count > 1, patience.Token);
        cluster.Redis.Kill();
        using var hasty = new GscClient(new Uri(cluster.Address), new GscClientOptions { Patience = TimeSpan.Zero });
        var refusal = await Assert.ThrowsAsync<RpcException>(() => hasty.CreateAsync(Workload.Endless(), patience.Token));

        Assert.Equal(cluster.Silos.Keys.Order(), spread.Progress.Silos);
        Assert.Equal(StatusCode.Unavailable, refusal.StatusCode);
        Assert.Contains("store is down", refusal.Status.Detail);
    }

    private static async Task<Result> PlanEmbeddedAsync()
    {
        using var scratch = new ScratchFolder();
        var scenario = scratch.Write("scenario.yaml", Workload.Yaml);
        string[] plan = ["plan", scenario, "--evaluations", $"{Evaluations}", "--islands", "4", "--out", scratch.Root];
        (await ChildProcess.RunGscAsync(plan)).Expect(0);
        return ResultFile.Read(scratch.Root);
    }

    public sealed class SharedCluster : IDisposable
    {
        internal Deployment Deployment { get; } = new();

        public void Dispose() => Deployment.Dispose();
    }
}
