using Google.Protobuf;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;

namespace Gsc.Cli.Tests.Checking;

public sealed class CheckCommandTests : IDisposable
{
    private const string Scenario = """
        horizon: { start: 2024-10-01, end: 2024-10-02 }
        passes: passes.csv
        sites: [{ name: redu, antennas: [{ name: redu-1, setup: 15m, tariff: { hourly: 100.25 } }] }]
        testCampaign: { tests: [{ name: SQM, placement: anywhere, duration: 45m }] }
        """;

    private const string Clashing = """
        October's tests
        Satellite;Test;Antenna;Start (UTC);End (UTC)
        A;SQM;redu-1;01.10.2024 01:15;01.10.2024 02:00

        '=B;SQM;redu-1;01.10.2024 02:05;01.10.2024 02:50
        """;

    private const string Feasible = """
        { "plans": [{ "scores": { "cost": 1 }, "bookings": [
          { "satellite": "A", "antenna": "redu-1", "task": "SQM", "start": "2024-10-01T01:15Z", "end": "2024-10-01T02:00Z" },
          { "satellite": "=B", "antenna": "redu-1", "task": "SQM", "start": "2024-10-01T02:15Z", "end": "2024-10-01T03:00Z" }
          ] }] }
        """;

    private readonly ScratchFolder _folder = new();
    private readonly string _scenario;

    public CheckCommandTests()
    {
        _folder.Write("passes.csv", "satellite,site,start,end\nA,redu,2024-10-01,2024-10-02\n=B,redu,2024-10-01,2024-10-02\n");
        _folder.Write("mine.csv", Clashing);
        _folder.Write("result.json", Feasible);
        _scenario = _folder.Write("s.yaml", Scenario);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_spreadsheet_is_told_its_broken_rules_by_line_beside_our_scores_in_any_locale()
    {
        string[] check = ["check", _scenario, _folder.PathOf("mine.csv"), "--against", _folder.Root];
        var plain = await ChildProcess.RunGscAsync(check, ("LC_ALL", "C"), ("TZ", "UTC"));
        var abroad = await ChildProcess.RunGscAsync(check, ("LC_ALL", "de_DE.UTF-8"), ("TZ", "Asia/Kathmandu"));

        Assert.Contains(
            "antennaClash (lines 3, 5): SQM of A on redu-1 at 2024-10-01T01:15:00Z and SQM of =B", plain.Expect(1).Output);
        Assert.Matches(@"\n1 +1 broken .*\nagainst 1 +kept .* 200\.5 ", plain.Output);
        Assert.Equal(plain, abroad);
    }

    [Fact]
    public async Task A_plan_whose_seconds_a_spreadsheet_dropped_gets_one_message()
    {
        _folder.Write("s.yaml", Scenario.Replace("anywhere, duration: 45m", "wholePass"));
        _folder.Write("passes.csv", """
            satellite,site,start,end
            A,redu,2024-10-01 01:15:42,2024-10-01 02:00:09
            B,redu,2024-10-01 04:05:17,2024-10-01 04:50:51
            """);
        var plan = _folder.Write("mine.csv", """
            satellite,task,antenna,start,end
            A,SQM,redu-1,10/1/2024 1:15,10/1/2024 2:00
            B,SQM,redu-1,10/1/2024 4:05,10/1/2024 4:50
            """);

        var outcome = await ChildProcess.RunGscAsync(["check", _scenario, plan]);

        Assert.Contains("a spreadsheet dropped the seconds", Assert.Single(outcome.Expect(2).Errors.TrimEnd().Split('\n')));
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public async Task A_result_is_scored_afresh_and_an_untrue_score_is_warned_of()
    {
        var outcome = await ChildProcess.RunGscAsync(["check", _scenario, _folder.PathOf("result.json"), "--json"]);
        var plan = Assert.Single(JsonParser.Default.Parse<Verdict>(outcome.Expect(0).Output).Plans);

        Assert.Equal((true, 200.5), (plan.Feasible, plan.Scores["cost"]));
        Assert.Contains("Plan 1 states cost 1, but scores 200.5", outcome.Errors);
    }

    [Fact]
    public async Task A_plan_may_come_through_a_pipe()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a shell.");
        const string Pipeline = "cat \"$1\" | dotnet \"$2\" check \"$3\" /dev/stdin";

        using var shell =
            new ChildProcess("sh", ["-c", Pipeline, "sh", _folder.PathOf("result.json"), ChildProcess.GscPath, _scenario]);

        Assert.Matches(@"\n1 +kept ", (await shell.WaitForExitAsync()).Expect(0).Output);
    }

    [Fact]
    public async Task Errors_in_the_scenario_and_in_the_plan_come_at_once()
    {
        _folder.Write("s.yaml", Scenario.Replace("15m", "15"));
        var plan = _folder.Write("mine.csv", Clashing.Replace("01:15", "1h"));
        var outcome = await ChildProcess.RunGscAsync(["check", _scenario, plan]);

        Assert.Collection(
            outcome.Expect(2).Errors.TrimEnd().Split('\n'),
            error => Assert.Contains("s.yaml:3: sites[0].antennas[0].setup: '15' has no unit", error),
            error => Assert.Contains("mine.csv:3: start: '01.10.2024 1h' is not a time", error));
        Assert.Empty(outcome.Output);
    }
}
