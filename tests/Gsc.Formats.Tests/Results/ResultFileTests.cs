using System.Text.Json;
using Google.Protobuf;
using Gsc.Formats.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Results;

public sealed class ResultFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_result_reads_back_whole_here_and_with_protobufs_own_parser()
    {
        ResultFolder.Write(_folder.Root, SampleResult.Create(), network: null);

        Assert.Equal(SampleResult.Create(), ResultFile.Read(_folder.Root));
        Assert.Equal(SampleResult.Create(), JsonParser.Default.Parse<Result>(File.ReadAllText(_folder.PathOf("result.json"))));
        Assert.Equal(
            SampleResult.Create().Plans[0].Bookings,
            PlanFile.Read(_folder.PathOf("bookings.csv"), new FindingList()).Result.Plans[0].Bookings);
        Assert.Equal(
            "antenna,start,end,days,cost,currency\nredu-1,2024-10-01T00:00:00Z,2024-10-01T01:00:00Z,0,456.5,EUR\n",
            File.ReadAllText(_folder.PathOf("slots.csv")));
    }

    [Fact]
    public void A_result_with_no_plan_says_so_and_leaves_no_stale_booking()
    {
        ResultFolder.Write(_folder.Root, SampleResult.Create(), network: null);
        ResultFolder.Write(_folder.Root, new Result { FormatVersion = 1 }, network: null);
        using var json = JsonDocument.Parse(File.ReadAllText(_folder.PathOf("result.json")));

        Assert.Equal(0, json.RootElement.GetProperty("plans").GetArrayLength());
        Assert.Single(File.ReadAllLines(_folder.PathOf("bookings.csv")));
    }

    [Fact]
    public void Another_programs_file_needs_only_bookings_and_may_hold_more()
    {
        var result = ResultFile.Read(_folder.Write("peer.json", """
            { "tool": { "a": [1] }, "run": { "stopReason": "STOP_REASON_LUNCH" }, "plans": [{ "bookings": [
              { "start": "2024-10-01T00:00:00+00:00", "end": "2024-10-01T00:45:00+00:00", "antenna": "a",
                "task": null, "x": 1 } ] }] }
            """));

        Assert.Equal(
            new Booking { Antenna = "a", Start = SampleResult.At(0), End = SampleResult.At(45) }, result.Plans[0].Bookings[0]);
    }

    [Theory]
    [InlineData("{ \"formatVersion\": 2, \"plans\": 7 }", ":1: formatVersion: The result has format 2")]
    [InlineData("{ \"horizon\": {} }", "This is not a result")]
    [InlineData(
        "{ \"plans\": [{ \"bookings\": [\n{ \"start\": \"2024-10-01\" }] }] }",
        ":2: plans[0].bookings[0]: A start and an end are needed.")]
    [InlineData(
        "{ \"plans\": [{ \"bookings\": [\n{ \"start\": \"x\" }] }] }",
        ":2: plans[0].bookings[0].start: 'x' is not a time.")]
    public void What_cannot_be_used_is_refused(string json, string error) =>
        Assert.Contains(
            error,
            $"{Assert.Single(Assert.Throws<BadInputException>(() => ResultFile.Read(_folder.Write("r", json))).Errors)}");

    [Fact]
    public void Plans_are_counted_from_one_and_alternatives_follow()
    {
        var result = new Result { Plans = { new Plan() }, Alternatives = { new Plan() } };

        Assert.Same(result.Alternatives[0], ResultFile.PlanOf(result, 2));
        Assert.Same(result.Alternatives[0], ResultFile.PlanOf(result, "a1", default));
        Assert.All(["0", "3", "A2", "A", "best"], tag => Assert.EndsWith(
            "has plan 1, and alternative A1.",
            Assert.Throws<BadInputException>(() => ResultFile.PlanOf(result, tag, default)).Message));
    }
}
