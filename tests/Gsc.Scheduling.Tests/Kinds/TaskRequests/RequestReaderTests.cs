using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TaskRequests;

public sealed class RequestReaderTests
{
    [Fact]
    public void Every_fault_is_refused_at_once_by_its_field()
    {
        var scenario = Asking(
            Request("a", 10, Window(0, 20)),
            Request("a", 10, Window(0, 20, "redu-3"), Window(30, 20), Window(0, 20, "redu-1", "redu-1")),
            Request("c", 10, Window(0, 20)).With(request => (request.MinDuration, request.Profit) = (Minutes(11), -1)),
            Request("d", 0).With(request => (request.Earliest, request.Latest, request.MinPiece) = (At(5), At(5), Minutes(0))));

        string[] fields =
        [
            "[1].id", "[1].windows[0].antennas[0]", "[1].windows[1].end", "[1].windows[2].antennas[1]",
            "[2].minDuration", "[2].profit", "[3].duration", "[3].latest", "[3].minPiece", "[3].satellite",
        ];
        Assert.Equal(
            fields.Select(field => $"taskRequests.requests{field}"), FieldsAtFault(scenario).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void No_request_at_all_is_refused() => Assert.Equal(["taskRequests.requests"], FieldsAtFault(Asking()));

    [Fact]
    public void A_request_without_windows_needs_a_satellite_that_has_passes()
    {
        var scenario = Scenario(Pass("alpha", 0, 10));
        scenario.TaskRequests = new() { Requests = { Request("a", 5).With(request => request.Satellite = "alpah") } };

        Assert.Equal(["taskRequests.requests[0].satellite"], FieldsAtFault(scenario));
    }

    [Fact]
    public void A_need_that_no_antenna_offers_is_warned_of_once()
    {
        var scenario = Asking(Request("a", 5, Window(0, 9)), Request("b", 5, Window(0, 9)));
        scenario.Sites[0].Antennas[0].Capabilities.Add("X-band");
        scenario.TaskRequests.Requests.ToList().ForEach(request => request.Needs.Add("x-band"));

        Assert.Contains("'X-band'", Assert.Single(new ScenarioValidator().Validate(scenario).Warnings).Message);
    }

    private static IEnumerable<string> FieldsAtFault(Scenario scenario) =>
        Assert.Throws<BadInputException>(() => new ScenarioValidator().Validate(scenario)).Errors.Select(
            error => error.Place.Field);
}
