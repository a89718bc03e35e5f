using Gsc.Formats.Results;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Results;

/// <summary>A table of bookings beside its result. A recorder holds 80 GB, and its passes carry 30 and 12.</summary>
public sealed class PlanFileTests : IDisposable
{
    private const string Passes = """
        satellite,site,start,end
        A,redu,2024-10-01T00:10:00Z,2024-10-01T00:15:00Z
        A,redu,2024-10-01T03:10:00Z,2024-10-01T03:12:00Z
        """;

    private readonly ScratchFolder _scratch = new();
    private readonly Result _first = Plan("00:00", baseline: null);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("confirmed", 50)]
    [InlineData("failed", 80)]
    public void A_replan_from_the_table_starts_from_the_fills_of_its_result(string status, double gigabytes)
    {
        var table = Read($"{RowOf(0)},{status}", RowOf(1));

        var result = Plan("01:00", table.BaselineOf(table.Result.Plans[0], now: null));

        Assert.Equal(gigabytes, result.Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]);
        Assert.Empty(result.Warnings);
        Assert.False(table.HasStaleFills);
    }

    [Fact]
    public void The_table_keeps_its_results_compromise_and_states_no_scores()
    {
        _first.RecommendsCompromise = true;

        var table = Read(RowOf(0), RowOf(1));

        var baseline = table.BaselineOf(table.Result.Plans[0], now: null);
        Assert.Equal((_first.DemandDigest, _first.Plans[0].Scores), (baseline.DemandDigest, baseline.Compromise));
        Assert.Empty(table.Result.Plans[0].Scores);
    }

    [Fact]
    public void A_row_that_was_taken_out_leaves_the_fills_stale() => Assert.True(Read(RowOf(1)).HasStaleFills);

    [Fact]
    public void A_table_that_a_replan_kept_goes_with_the_result_that_it_kept()
    {
        _scratch.Write("result.previous.json", $"{new Result(_first) { Revision = 4 }}");
        _scratch.Write(ResultFile.Name, $"{new Result(_first) { Revision = 5 }}");
        var table = _scratch.Write("bookings.previous.csv", $"id,satellite,antenna,start,end\n{RowOf(0)}\n");

        Assert.Equal(4, PlanFile.Read(table, new FindingList()).Result.Revision);
    }

    [Fact]
    public void A_result_beside_the_table_that_cannot_be_read_is_warned_of()
    {
        var findings = new FindingList();
        _scratch.Write(ResultFile.Name, $"{_first}"[..100]);

        PlanFile.Read(_scratch.Write("bookings.csv", $"id,satellite,antenna,start,end\n{RowOf(0)}\n"), findings);

        Assert.Contains("result.json", $"{Assert.Single(findings.Warnings)}");
        Assert.False(findings.HasErrors);
    }

    [Fact]
    public void A_status_in_a_result_that_is_not_known_is_warned_of()
    {
        var findings = new FindingList();
        _first.Plans[0].Bookings[0].Status = BookingStatus.Refused;

        PlanFile.Read(_scratch.Write(ResultFile.Name, $"{_first}".Replace("BOOKING_STATUS_REFUSED", "refussed")), findings);

        Assert.Contains("plans[0].bookings[0].status: 'refussed' is not one of", $"{Assert.Single(findings.Warnings)}");
    }

    private static Result Plan(string start, Baseline baseline)
    {
        var scenario = new Upload(
            $$"""
            horizon: { start: 2024-10-01T{{start}}:00Z, end: 2024-10-01T06:00:00Z }
            passes: own.csv
            sites: [{ name: redu, antennas: [{ name: redu-1 }] }]
            dataDownlink: { rules: [{ rateMbps: 800, initialGigabytes: 80 }] }
            search: { algorithm: greedy }
            """,
            ("own.csv", Passes)).Valid();
        scenario.Baseline = baseline;
        return LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);
    }

    private string RowOf(int position)
    {
        var booking = _first.Plans[0].Bookings[position];
        return $"{booking.Id},A,redu-1,{booking.Start.ToDateTime():s},{booking.End.ToDateTime():s}";
    }

    private PlanFile Read(params string[] rows)
    {
        File.WriteAllText(_scratch.PathOf(ResultFile.Name), $"{_first}");
        File.WriteAllLines(_scratch.PathOf("bookings.csv"), ["id,satellite,antenna,start,end,status", .. rows]);
        return PlanFile.Read(_scratch.PathOf("bookings.csv"), new FindingList());
    }
}
