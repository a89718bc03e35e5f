using System.Text.Json.Nodes;
using Gsc.Formats.Exports;
using Gsc.Formats.Scenarios;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Imports;

public sealed class SatnetTests
{
    // 1727740800 is 2024-10-01T00:00:00Z.
    private const string Problems = """
        { "W40_2024": [{ "subject": 77, "user": "77_0", "duration": 8.0, "duration_min": 6.4, "track_id": "ab-1",
            "setup_time": 60, "teardown_time": 15, "time_window_start": 1727740800, "time_window_end": 1727827200,
            "resources": [["DSS-1", "DSS-2"]], "resource_vp_dict": { "DSS-1_DSS-2": [
              { "RISE": 1727744000, "SET": 1727780000, "TRX ON": 1727748000, "TRX OFF": 1727776800 }] } }],
          "W50_2024": [{ "subject": 78, "duration": 1.0, "duration_min": 1.0, "track_id": "cd-1", "setup_time": 0,
            "teardown_time": 0, "time_window_start": 1733702400, "time_window_end": 1733788800, "resource_vp_dict": {} }] }
        """;

    private const string Maintenance = """
        week,year,starttime,endtime,antenna
        40.0,2024,1727774100,1727800000,DSS-2
        41.0,2024,1728400000,1728410000,DSS-1
        """;

    [Fact]
    public void The_horizons_week_is_planned_round_its_maintenance_and_written_as_tracks()
    {
        var scenario = Read("2024-10-01", "2024-10-03");
        scenario.Search = new SearchSettings { Evaluations = 2000, Objectives = { "hours" } };
        var result = LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);
        using var output = new MemoryStream();

        PlanFormat.Named("satnet").Write(output, result, result.Plans[0], DateTimeOffset.UnixEpoch);

        var request = Assert.Single(scenario.TaskRequests.Requests);
        Assert.Equal((28_800, 23_040, 14_400), (request.Duration.Seconds, request.MinDuration.Seconds, request.MinPiece.Seconds));
        var tracks = JsonNode.Parse(output.ToArray()).AsArray();
        Assert.Equal(["DSS-1", "DSS-2"], tracks.Select(track => (string)track["RESOURCE"]));
        Assert.Equal(
            """{"RESOURCE":"DSS-1","SC":77,"START_TIME":1727744400,"TRACKING_ON":1727748000,"TRACKING_OFF":1727773200,"""
                + """ "END_TIME":1727774100,"TRACK_ID":"ab-1"}""".Trim(),
            tracks[0].ToJsonString());
    }

    [Theory]
    [InlineData("\"subject\": 77", "\"subject\": 77.0")]
    [InlineData("1727740800", "1727740800000")]
    [InlineData("1727740800", "\"2024-10-01T00:00:00Z\"")]
    public void A_file_that_another_program_saved_gives_the_same_requests(string clean, string saved) =>
        Assert.Equal(Read("2024-10-01", "2024-10-03"), Read("2024-10-01", "2024-10-03", Problems.Replace(clean, saved)));

    [Fact]
    public void A_broken_time_is_an_error_and_does_not_drop_its_week() => Assert.Contains(
        "earliest: 'soon'",
        Assert.Throws<BadInputException>(() => Read("2024-10-01", "2024-12-11", Problems.Replace("1727740800", "\"soon\"")))
            .Message);

    [Fact]
    public void A_horizon_that_holds_no_week_is_told_the_weeks() => Assert.Contains(
        "W50_2024 lasts from 2024-12-09T00:00:00Z to 2024-12-10T00:00:00Z",
        Assert.Throws<BadInputException>(() => Read("2024-11-01", "2024-11-03")).Message);

    [Theory]
    [InlineData(10, "2018-03-05")]
    [InlineData(20, "2018-05-14")]
    [InlineData(40, "2018-10-01")]
    public void A_real_week_agrees_with_an_independent_conversion(int week, string monday)
    {
        var (problems, maintenance) = (TextOf("problems.json"), TextOf("maintenance.csv"));
        var expected = ScenarioFile.Read(PublicData.PathOrSkip($"cases/requests-dsn-week{week}.json")).Scenario;

        var actual = Read(monday, $"{expected.Horizon.End.ToDateTime():s}", problems, maintenance);

        foreach (var request in actual.TaskRequests.Requests)
        {
            (request.Satellite, request.Earliest, request.Latest) = ($"mission-{request.Satellite}", null, null);
        }

        Assert.Equal(expected.TaskRequests.Requests, actual.TaskRequests.Requests);
        Assert.Empty(OutagesOf(expected).Except(OutagesOf(actual)));

        static string TextOf(string name) => File.ReadAllText(PublicData.PathOrSkip($"data/satnet/{name}"));

        static IEnumerable<(string, Interval)> OutagesOf(Scenario scenario) =>
            scenario.Sites[0].Antennas.SelectMany(antenna => antenna.Unavailable, (antenna, outage) => (antenna.Name, outage));
    }

    private static Scenario Read(string start, string end, string problems = Problems, string maintenance = Maintenance) =>
        new Upload(
            $"horizon: {{ start: {start}, end: {end} }}\nsites: maintenance.csv\ntaskRequests: {{ requests: problems.json }}",
            ("problems.json", problems),
            ("maintenance.csv", maintenance)).File.Validate(new ScenarioValidator().Validate).Message;
}
