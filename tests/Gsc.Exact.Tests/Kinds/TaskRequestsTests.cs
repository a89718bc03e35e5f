using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests.Kinds;

public sealed class TaskRequestsTests
{
    [Fact]
    public void It_proves_that_only_two_of_three_fit_where_the_cheap_bound_cannot()
    {
        double[] profits = [0.1, 0.25, 0.7];
        var result = Plan(Asking(
            [.. profits.Select(profit => Request($"r{profit}", 40, Window(0, 110)).With(request => request.Profit = profit))]));

        var bound = result.Bounds.Single(bound => bound.Score == "profit");
        Assert.Equal(["r0.25", "r0.7"], result.Plans[0].Bookings.Select(booking => booking.Task).Order());
        Assert.Equal(("CP-SAT", 0), (bound.Method, bound.Gap));
    }

    [Fact]
    public void Requests_with_no_bearing_are_the_longest_turn_apart()
    {
        var scenario = Asking(Request("a", 10, Window(0, 10)), Request("b", 10, Window(11, 21)));
        scenario.Sites[0].Antennas[0].Slew = new Slew { AzimuthDegPerSecond = 1, ElevationDegPerSecond = 1 };

        var result = Plan(scenario);

        Assert.Equal((1, 1), (result.Plans[0].Scores["profit"], result.Bounds.Single(bound => bound.Score == "profit").Value));
    }

    [Fact]
    public void It_proves_that_two_pinned_requests_cannot_both_be_made_up()
    {
        var scenario = Asking(Splittable("a"), Splittable("b"));
        scenario.Pins.Add([Booking("a", 0, 30, "a"), Booking("b", 30, 60, "b")]);

        var result = Plan(scenario);

        Assert.Empty(result.Plans);
        Assert.True(result.Infeasibility.Proven);

        static TaskRequest Splittable(string id) =>
            Request(id, 60, Window(0, 100)).With(request => (request.Satellite, request.MinPiece) = (id, Minutes(30)));
    }

    private static Result Plan(Scenario scenario)
    {
        scenario.Search.Algorithm = "exact";
        var valid = new ScenarioValidator(Unaided.Solver).Validate(scenario);
        return LocalPlanner.Plan(valid, TestContext.Current.CancellationToken);
    }
}
