using Google.Protobuf;
using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Client;
using Gsc.Formats.Results;
using Gsc.Gateway.Access;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;

namespace Gsc.Cli.Tests.Cluster;

[Collection(Name)]
public sealed class RequestTests
{
    [Fact]
    public async Task A_campaign_and_a_sweep_know_their_creator_and_each_change_is_logged_with_its_caller()
    {
        using var server = Deploy(needsRedis: false);
        var (day, night) = (ApiKeyHash.Generate("day", AccessRole.Planner), ApiKeyHash.Generate("night", AccessRole.Planner));
        server.Variables["GSC_API_KEY_HASHES"] = $"{day.Hash},{night.Hash}";
        await server.StartSqliteServerAsync();
        using var maker = new GscClient(new Uri(server.Address), new() { ApiKey = day.Key });
        using var other = new GscClient(new Uri(server.Address), new() { ApiKey = night.Key });
        var otherSweeps = new GscSweepClient(other.Connection);

        var campaign = await maker.CreateAsync(Workload.Endless(islands: 1), Patiently());
        var sweep = await new GscSweepClient(maker.Connection).CreateAsync(new() { Sweep = Workload.Sweep(1, 100) }, Patiently());
        Assert.Equal(("day", "day"), (campaign.Creator, sweep.Creator));
        await other.ExtendAsync(campaign.Name, new() { Evaluations = 1 }, Patiently());
        await other.CancelAsync(campaign.Name, Patiently());
        await other.EndOfAsync(campaign.Name);
        await other.DeleteAsync(campaign.Name, Patiently());
        await otherSweeps.WatchAsync(sweep.Name, Patiently()).LastAsync(Patiently());
        await otherSweeps.DeleteAsync(sweep.Name, Patiently());

        await server.Front.WaitForTextAsync($"night deleted {sweep.Name}");
        Assert.All(
            ["day created", "night extended", "night cancelled", "night deleted"],
            change => Assert.Contains($"{change} {campaign.Name}", server.Front.Errors));
        Assert.Contains($"{sweep.Name} created campaigns/", server.Front.Errors);
    }

    [Fact]
    public async Task A_repeated_request_is_the_same_whatever_the_order_of_a_map()
    {
        using var server = Deploy(needsRedis: false);
        await server.StartSqliteServerAsync();
        (string, double)[] rates = [("USD", 0.9), ("GBP", 1.2)];

        Assert.Equal(await CreateAsync(rates), await CreateAsync([rates[1], rates[0]]));
        var refusal = await Assert.ThrowsAsync<RpcException>(() => CreateAsync([rates[0], ("GBP", 1.3)]));
        Assert.Equal(StatusCode.AlreadyExists, refusal.StatusCode);

        async Task<(string Campaign, string Sweep)> CreateAsync((string Currency, double Rate)[] entries)
        {
            var scenario = new Scenario(Workload.Quick()) { Currency = "EUR" };
            Array.ForEach(entries, entry => scenario.ExchangeRates.Add(entry.Currency, entry.Rate));
            var sweep = new Sweep { Scenario = scenario, Seeds = { 1, 2 } };
            var run = await server.Sweeps.CreateAsync(new() { Sweep = sweep, RequestId = "once" }, Patiently());
            var request = new CreateCampaignRequest { Scenario = scenario, RequestId = "once" };
            return ((await server.Client.CreateAsync(request, Patiently())).Name, run.Name);
        }
    }

    [Fact, Trait(Speed, Slow)]
    public async Task Auto_islands_are_the_threads_of_all_silos_and_a_repeated_request_keeps_its_number()
    {
        using var scratch = new ScratchFolder();
        using var cluster = Deploy();
        var scenario = scratch.Write("scenario.yaml", Workload.Yaml);
        await cluster.StartClusterAsync(silos: 1, threads: 3);
        var alone = await PlanAsync("first");

        await cluster.StartSiloAsync(threads: 4);

        Assert.Equal((3, 3, 7), (alone, await PlanAsync("first"), await PlanAsync("second")));

        async Task<int> PlanAsync(string requestId)
        {
            string[] plan = ["plan", scenario, "--evaluations", "2000", "--islands", "auto", "--out", scratch.Root];
            (await ChildProcess.RunGscAsync([.. plan, "--server", cluster.Address, "--request-id", requestId])).Expect(0);
            return ResultFile.Read(scratch.Root).Run.Search.Islands;
        }
    }

    [Fact]
    public async Task Plan_refuses_at_once_what_can_never_fit()
    {
        using var scratch = new ScratchFolder();
        var json = JsonFormatter.Default.Format(Workload.Fleet(satellites: 40_000, days: 730));

        var outcome = await ChildProcess.RunGscAsync(["plan", scratch.Write("huge.json", json), "--out", scratch.Root]);

        Assert.Contains("GiB of memory", outcome.Expect(2).Errors);
    }
}
