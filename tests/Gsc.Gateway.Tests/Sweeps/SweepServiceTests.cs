using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Gsc.Client;
using Gsc.Grains.Sweeps;
using Gsc.V1;

namespace Gsc.Gateway.Tests.Sweeps;

public class SweepServiceTests(TestServer server) : IClassFixture<TestServer>
{
    private readonly GscClient _campaigns = server.Client();
    private readonly GscSweepClient _sweeps = new(server.Client().Connection);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>Its second value is longer than any pass, so those rows have no plan.</summary>
    public static Sweep Small() => new()
    {
        Scenario = Scenarios.Small("what-if"),
        Vary =
        {
            new Factor
            {
                Name = "length",
                Path = "testCampaign.tests[SQM].duration",
                Values = { Value.ForString("30m"), Value.ForString("9h") },
            },
        },
        Seeds = { 1, 2 },
        RankBy = "cost",
    };

    [Fact]
    public async Task An_infeasible_row_has_its_reason_and_the_rest_go_on()
    {
        var run = await FinishAsync(Small());

        var result = await _sweeps.GetResultAsync(run.Id, Token);
        var direct = await _campaigns.GetResultAsync(result.Rows[1].Campaign, Token);
        var csv = (await _sweeps.ExportAsync(run.Name, ExportFormat.Csv, Token)).Data.ToStringUtf8().Split('\n');
        Assert.Equal((SweepState.Finished, 2, 2), (run.State, run.DoneRows, run.InfeasibleRows));
        Assert.Equal(direct.Plans[0].Scores, result.Rows[1].Scores);
        Assert.Equal(2, direct.Run.Search.Seed);
        Assert.Contains("SQM", result.Rows[2].Reason);
        Assert.Equal(["30m"], Assert.Single(result.Summary.Ranking).Values);
        Assert.Equal(
            ["length,seed,status", "30m,1,done", "30m,2,done", "9h,1,infeasible", "9h,2,infeasible"],
            csv[..^1].Select(line => string.Join(',', line.Split(',')[..3])));
    }

    [Fact]
    public async Task A_downlinks_rate_is_swept_and_the_faster_link_wins()
    {
        var rate = new Factor { Path = "dataDownlink.rules[0].rateMbps" };
        rate.Values.Add([Value.ForNumber(400), Value.ForNumber(800)]);

        var run = await FinishAsync(new Sweep { Scenario = Scenarios.Downlink(), Vary = { rate } });

        var result = await _sweeps.GetResultAsync(run.Id, Token);
        Assert.Equal([21, 42], result.Rows.Select(row => row.Scores["deliveredGigabytes"]));
        Assert.Equal(["800"], result.Summary.Ranking[0].Values);
    }

    [Fact]
    public async Task Rows_run_a_few_at_a_time_at_low_priority_until_the_sweep_is_cancelled()
    {
        var run = await _sweeps.CreateAsync(
            new() { Sweep = new() { Scenario = Scenarios.Endless(), Seeds = { 1, 2, 3, 4, 5 }, Concurrency = 2 } }, Token);
        while ((await RowsOfAsync(run)).Count < 2)
        {
            await Task.Delay(20, Token);
        }

        var refusal = await Assert.ThrowsAsync<RpcException>(() => _sweeps.DeleteAsync(run.Name, Token));
        await _sweeps.CancelAsync(run.Name, Token);
        var ended = await _sweeps.WatchAsync(run.Name, Token).LastAsync(Token);

        Assert.Equal(StatusCode.FailedPrecondition, refusal.StatusCode);
        Assert.Equal((SweepState.Cancelled, 0), (ended.State, ended.EndedRows));
        Assert.Equal(
            [(CampaignState.Cancelled, Priority.Low), (CampaignState.Cancelled, Priority.Low)],
            (await RowsOfAsync(run)).Select(row => (row.State, row.Priority)));
    }

    [Fact]
    public async Task A_row_whose_campaign_is_stopped_fails_alone()
    {
        var sweep = new Sweep
        {
            Scenario = Scenarios.Endless(),
            Vary = { new Factor { Path = "search.evaluations", Values = { Value.ForNumber(1e12), Value.ForNumber(500) } } },
            Concurrency = 1,
        };
        var run = await _sweeps.CreateAsync(new() { Sweep = sweep }, Token);
        while (await RowsOfAsync(run) is [])
        {
            await Task.Delay(20, Token);
        }

        await _campaigns.CancelAsync((await RowsOfAsync(run))[0].Name, Token);
        var ended = await _sweeps.WatchAsync(run.Name, Token).LastAsync(Token);

        Assert.Equal((SweepState.Finished, 1), (ended.State, ended.FailedRows));
        Assert.Equal("Its campaign was cancelled.", (await _sweeps.GetResultAsync(run.Name, Token)).Rows[0].Reason);
    }

    [Fact]
    public async Task One_bad_variation_refuses_the_whole_sweep()
    {
        var sweep = Small();
        sweep.Vary[0].Values.Add(Value.ForString("-5m"));

        var refusal = await Assert.ThrowsAsync<RpcException>(() => _sweeps.CreateAsync(new() { Sweep = sweep }, Token));

        Assert.Equal("vary[0].values[2]", Assert.Single(refusal.GetFieldViolations()).Field);
    }

    [Fact]
    public async Task A_value_that_names_a_file_never_opens_the_servers_own()
    {
        using var folder = new ScratchFolder();
        var sweep = Small();
        sweep.Vary.Add(
            new Factor
            {
                Path = "sites[0].mask",
                Values = { Value.ForString(folder.Write("mask.csv", "azimuthDeg,elevationDeg\n0,3\n")) },
            });

        var refusal = await Assert.ThrowsAsync<RpcException>(() => _sweeps.CreateAsync(new() { Sweep = sweep }, Token));

        Assert.Contains("was not sent", refusal.Status.Detail);
    }

    [Fact]
    public async Task A_request_id_finds_its_sweep_again_and_takes_no_other()
    {
        var first = await _sweeps.CreateAsync(new() { Sweep = Small(), RequestId = "night" }, Token);
        var again = await _sweeps.CreateAsync(new() { Sweep = Small(), RequestId = "night" }, Token);

        var other = await Assert.ThrowsAsync<RpcException>(
            () => _sweeps.CreateAsync(new() { Sweep = new(Small()) { Seeds = { 3 } }, RequestId = "night" }, Token));

        Assert.Equal(first.Name, again.Name);
        Assert.Equal(StatusCode.AlreadyExists, other.StatusCode);
    }

    [Fact]
    public async Task Sweeps_are_listed_by_pages_until_they_are_deleted_with_their_campaigns()
    {
        var (older, newer) = (await FinishAsync(Small()), await FinishAsync(Small()));
        var first = await _sweeps.ListAsync(new() { PageSize = 1 }, Token);
        var second = await _sweeps.ListAsync(new() { PageSize = 1, PageToken = first.NextPageToken }, Token);

        await _sweeps.DeleteAsync(newer.Name, Token);

        Assert.Equal([newer.Name, older.Name], first.Sweeps.Concat(second.Sweeps).Select(run => run.Name));
        Assert.Equal(older.Name, (await _sweeps.ListAsync(new(), Token)).Sweeps[0].Name);
        Assert.Equal(
            StatusCode.NotFound, (await Assert.ThrowsAsync<RpcException>(() => _sweeps.GetAsync(newer.Name, Token))).StatusCode);
        Assert.Empty(await RowsOfAsync(newer));
    }

    private async Task<SweepRun> FinishAsync(Sweep sweep) =>
        await _sweeps.WatchAsync((await _sweeps.CreateAsync(new() { Sweep = sweep }, Token)).Name, Token).LastAsync(Token);

    private async Task<List<Campaign>> RowsOfAsync(SweepRun run) =>
        await _campaigns.ListAsync(new() { Parent = run.Name }, Token).ToListAsync(Token);
}
