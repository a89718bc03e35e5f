using Gsc.Cli.Tests.Cluster;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;
using Gsc.V1;

namespace Gsc.Cli.Tests.Planning;

[Collection(RealProcesses.Name)]
public sealed class PlanCommandTests : IDisposable
{
    private const string TwoTests = """
        horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-02T00:00:00Z }
        passes: passes.csv
        sites: [{ name: redu, antennas: [{ name: redu-1, tariff: { hourly: 100 }, unavailable: [OUTAGE] }] }]
        testCampaign: { tests: [{ name: sweep, placement: wholePass }] }
        search: { evaluations: 5000 }
        """;

    private const string Passes = """
        satellite,site,start,end
        A,redu,2024-10-01T01:00:00Z,2024-10-01T02:00:00Z
        B,redu,2024-10-01T02:00:00Z,2024-10-01T03:00:00Z
        B,redu,2024-10-01T20:00:00Z,2024-10-01T21:00:00Z
        """;

    private readonly ScratchFolder _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_replan_round_an_outage_says_what_moved_and_keeps_the_old_result()
    {
        var first = (await ChildProcess.RunGscAsync(["plan", Scenario(), "--out", Out])).Expect(0);
        var old = File.ReadAllText(Path.Combine(Out, "result.json"));
        var outage = Scenario("{ start: 2024-10-01T02:30:00Z, end: 2024-10-01T08:00:00Z }");

        string[] replan = ["replan", outage, "--from", Out, "--now", "2024-10-01 01:30", "--out", Out];
        var second = (await ChildProcess.RunGscAsync(replan)).Expect(0);

        Assert.Contains("2024-10-01 02:00:00  1h      redu-1   sweep  B", first.Output);
        Assert.Contains("Changes: 1 kept, 1 moved, 0 dropped, 0 added", second.Output);
        Assert.Contains("→ redu-1 at 2024-10-01 20:00:00", second.Output);
        Assert.Equal(old, File.ReadAllText(Path.Combine(Out, "result.previous.json")));
        Assert.DoesNotContain('\e', first.Output + first.Errors);
    }

    [Fact]
    public async Task A_downlink_that_has_moved_past_a_collect_is_replanned_from_its_table_and_passes_its_check()
    {
        var (table, scenario) = (Path.Combine(Out, "bookings.csv"), Scenario());
        var downlink = File.ReadAllText(scenario).Replace(
            "testCampaign: { tests: [{ name: sweep, placement: wholePass }] }",
            "dataDownlink: { rules: [{ rateMbps: 8 }], collects: [{ satellite: A, time: 2024-10-01T00:30Z, gigabytes: 5 }] }");
        File.WriteAllText(scenario, downlink);
        (await ChildProcess.RunGscAsync(["plan", scenario, "--algorithm", "greedy", "--out", Out])).Expect(0);
        File.WriteAllText(scenario, downlink.Replace("start: 2024-10-01T00:00", "start: 2024-10-01T00:45"));

        (await ChildProcess.RunGscAsync(["replan", scenario, "--from", table, "--out", Out])).Expect(0);
        var check = (await ChildProcess.RunGscAsync(["check", scenario, table, "--json"])).Expect(0);

        var (plan, verdict) = (ResultFile.Read(Out).Plans[0], Verdict.Parser.ParseJson(check.Output));
        Assert.Equal(5, plan.Downlinks[0].Recorders[0].FillGigabytes[0]);
        Assert.Equal(plan.Scores["meanLatencyMinutes"], verdict.Plans[0].Scores["meanLatencyMinutes"]);
    }

    [Fact]
    public async Task Statuses_typed_into_the_table_carry_through_days_of_replans_that_pass_their_check()
    {
        var (table, scenario) = (Path.Combine(Out, "bookings.csv"), Scenario());
        (await ChildProcess.RunGscAsync(["plan", scenario, "--out", Out])).Expect(0);
        var rows = File.ReadAllLines(table);
        File.WriteAllLines(table, [rows[0], rows[1].Replace("proposed", "Confirmed"), rows[2].Replace("proposed", "refused")]);

        var elsewhere = Path.Combine(Out, "elsewhere");
        var deaf = (await ChildProcess.RunGscAsync(["replan", scenario, "--from", Out, "--out", elsewhere])).Expect(0);
        var second = (await ChildProcess.RunGscAsync(["replan", scenario, "--from", table, "--out", Out])).Expect(0);

        Assert.Contains("2 of its statuses differ from the result's", deaf.Errors);
        Assert.Contains("0 to cancel, 1 to ask for", second.Output);
        Assert.StartsWith("ask,B,redu-1,sweep,2024-10-01T20:00:00Z", File.ReadAllLines(Path.Combine(Out, "actions.csv"))[1]);
        Assert.Contains("refused", File.ReadAllText(Path.Combine(Out, "bookings.previous.csv")));

        // The test of A is now before the horizon, and only the result remembers the refusal.
        File.WriteAllText(scenario, File.ReadAllText(scenario).Replace("start: 2024-10-01T00:00", "start: 2024-10-01T01:59"));
        (await ChildProcess.RunGscAsync(["replan", scenario, "--from", table, "--out", Out])).Expect(0);

        var third = ResultFile.Read(Out);
        Assert.Equal((3, "B"), (third.Revision, third.Plans[0].Bookings.Single().Satellite));
        Assert.Equal((1, 1), (third.Plans[0].Changes.Past.Count, third.Plans[0].Changes.Refused.Count));
        (await ChildProcess.RunGscAsync(["check", scenario, Out])).Expect(0);
        (await ChildProcess.RunGscAsync(["check", scenario, table])).Expect(0);
    }

    [Fact]
    public async Task A_replan_from_a_table_that_lost_its_seconds_says_so_once()
    {
        var scenario = Scenario();
        var hours = Enumerable.Range(10, 12).ToList();
        _scratch.Write("passes.csv", string.Concat(hours
            .Select(hour => $"S{hour},redu,2024-10-01T{hour}:00:{hour + 25}Z,2024-10-01T{hour}:10:07Z\n")
            .Prepend("satellite,site,start,end\n")));
        var table = _scratch.Write("saved.csv", string.Concat(hours
            .Select(hour => $"S{hour},redu-1,sweep,01/10/2024 {hour}:00,01/10/2024 {hour}:10\n")
            .Prepend("satellite,antenna,task,start,end\n")));

        var outcome = (await ChildProcess.RunGscAsync(["replan", scenario, "--from", table, "--out", Out])).Expect(2);

        Assert.Contains("a spreadsheet dropped the seconds", Assert.Single(outcome.Errors.Trim().Split('\n')));
    }

    [Fact]
    public async Task A_test_that_no_pass_can_hold_exits_1_and_is_named()
    {
        var scenario = Scenario("{ start: 2024-10-01T00:30:00Z, end: 2024-10-01T01:30:00Z }");

        var outcome = (await ChildProcess.RunGscAsync(["plan", scenario, "--out", Out])).Expect(1);

        Assert.Contains("No plan can exist", outcome.Output);
        Assert.Contains("sweep", outcome.Output);
        Assert.Empty(ResultFile.Read(Out).Plans);
    }

    [Fact]
    public async Task An_interruption_keeps_the_best_plans_so_far()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs signals.");
        using var plan = ChildProcess.Gsc(
            ["plan", _scratch.Write("large.yaml", Workload.Yaml), "--time-limit", "1h", "--out", Out]);
        await plan.WaitForTextAsync("best");

        // A shell that runs the tests in the background has its children ignore SIGINT. Both signals take the same path.
        plan.Signal("TERM");

        Assert.Contains("it was cancelled", (await plan.WaitForExitAsync()).Expect(0).Output);
        Assert.NotEmpty(ResultFile.Read(Out).Plans);
        Assert.Equal(StopReason.Cancelled, ResultFile.Read(Out).Run.StopReason);
    }

    [Theory]
    [InlineData("--time-limit 10", "--time-limit: '10'")]
    [InlineData("--evaluations 1.5", "'1.5' is not a whole number")]
    [InlineData("--operators publishd", "'published'")]
    [InlineData("--islands 99999", "--islands")]
    [InlineData("--detach", "Add --server")]
    [InlineData("--server ftp://localhost", "no server's address")]
    public async Task A_wrong_option_exits_2_and_writes_nothing(string options, string message)
    {
        var outcome = (await ChildProcess.RunGscAsync(["plan", Scenario(), "--out", Out, .. options.Split(' ')])).Expect(2);

        Assert.Contains(message, outcome.Errors);
        Assert.False(Path.Exists(Out));
    }

    [Theory]
    [InlineData("plan --priority urgent --request-id a --api-key b", "--api-key --priority --request-id")]
    [InlineData("plan --detach --server 127.0.0.1:0 --out there", "--out")]
    [InlineData("sweep --token a", "--token")]
    public async Task An_option_that_has_no_effect_is_warned_of(string commandLine, string idle)
    {
        var outcome = await ChildProcess.RunGscAsync([.. commandLine.Split(' '), _scratch.PathOf("absent.yaml")]);

        var warnings = outcome.Errors.Split('\n').Select(line => line.Split(": ")).Where(parts => parts[0] == "warning");
        Assert.Equal(idle.Split(' '), warnings.Select(parts => parts[1]).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_is_refused_before_the_search()
    {
        var outcome = (await ChildProcess.RunGscAsync(["plan", Scenario(), "--out", _scratch.Write("taken", "")])).Expect(2);

        Assert.StartsWith("error: --out: ", outcome.Errors);
    }

    private string Scenario(string outage = "")
    {
        _scratch.Write("passes.csv", Passes);
        return _scratch.Write("scenario.yaml", TwoTests.Replace("OUTAGE", outage));
    }
}
