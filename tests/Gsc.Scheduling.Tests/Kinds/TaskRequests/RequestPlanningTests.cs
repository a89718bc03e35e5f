using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TaskRequests;

public sealed class RequestPlanningTests
{
    [Theory]
    [InlineData("greedy", 5)]
    [InlineData("nsga3", 6)]
    public void Greedy_takes_the_most_profitable_first_and_the_search_looks_further(string algorithm, double profit)
    {
        var scenario = Asking(
            Request("big", 60, Window(0, 60)).With(request => request.Profit = 5),
            Request("early", 30, Window(0, 30)).With(request => request.Profit = 3),
            Request("late", 30, Window(30, 60)).With(request => request.Profit = 3));
        scenario.Search.Algorithm = algorithm;

        Assert.Equal(profit, Plan(scenario).Plans[0].Scores["profit"]);
    }

    [Fact]
    public void Greedy_takes_the_earliest_free_time_of_any_window()
    {
        var scenario = Asking(Request("a", 50, Window(0, 50)), Request("b", 10, Window(0, 100), Window(40, 90, "redu-2")));
        scenario.Search.Algorithm = "greedy";

        var second = Plan(scenario).Plans[0].Bookings.Single(booking => booking.Task == "b");

        Assert.Equal(("redu-2", At(40)), (second.Antenna, second.Start));
    }

    [Fact]
    public void A_search_that_meets_the_bound_stops_with_no_gap()
    {
        var scenario = Asking(Request("a", 60, Window(0, 60)), Request("b", 60, Window(30, 90)));
        scenario.Search.Evaluations = long.MaxValue / 10_000;

        var result = Plan(scenario);

        Assert.Equal(StopReason.Complete, result.Run.StopReason);
        Assert.Equal(
            (1, 0), result.Bounds.Where(bound => bound.Score == "profit").Select(bound => (bound.Value, bound.Gap)).Single());
    }

    [Fact]
    public void Passes_stand_in_for_windows_and_a_long_request_is_split_over_them()
    {
        var scenario = Scenario(Pass("alpha", 0, 10), Pass("alpha", 100, 110), Pass("alpha", 200, 210), Pass("alpha", 300, 310));
        var request = Request("dump", 30)
            .With(one => (one.Satellite, one.MinPiece, one.Earliest) = ("alpha", Minutes(5), At(50)));
        scenario.TaskRequests = new() { Requests = { request } };

        Assert.Equal([At(100), At(200), At(300)], Plan(scenario).Plans[0].Bookings.Select(booking => booking.Start));
    }

    [Fact]
    public void Requests_get_all_their_time_where_profit_alone_would_not_ask_for_it()
    {
        var requests = Enumerable.Range(0, 6).Select(i => Request($"r{i}", 60, Window(0, 180), Window(0, 180, "redu-2")));
        var scenario = Asking([.. requests.Select(request => request.With(one => one.MinDuration = Minutes(5)))]);

        Assert.Equal(6, Plan(scenario).Plans[0].Scores["hours"]);
    }

    [Fact]
    public void Each_refusal_has_its_cause_and_the_rest_are_planned()
    {
        var scenario = Asking(
            Request("winner", 60, Window(0, 60)).With(request => request.Profit = 9),
            Request("loser", 30, Window(10, 50)),
            Request("long", 30, Window(100, 120)),
            Request("late", 30, Window(5000, 5100)),
            Request("picky", 30, Window(200, 300)).With(request => request.Needs.Add("Ka-band")),
            Request("unlucky", 30, Window(0, 60, "redu-2")));
        scenario.Sites[0].Antennas[1].Unavailable.Add(Between(20, 40));

        var result = Plan(scenario);

        Assert.Equal("winner", Assert.Single(result.Plans[0].Bookings).Task);
        Assert.Equal(
            [
                "loser: Its windows are held by winner on redu-1.",
                "long: Its windows are too short: it needs 30m, and the longest lasts 20m.",
                "late: It has no windows in the time that is open to it.",
                "picky: The antennas of its windows do not offer Ka-band.",
                "unlucky: Outages, blackouts or the past leave its windows less than the 30m that it needs.",
            ],
            result.Plans[0].Omissions.Select(omission => $"{omission.Task}: {omission.Reason}"));
        Assert.Contains("long, late, picky and unlucky", Assert.Single(result.Notes));
    }

    [Fact]
    public void A_scenario_in_which_nothing_fits_has_an_empty_plan() =>
        Assert.Empty(Assert.Single(Plan(Asking(Request("long", 30, Window(0, 20)))).Plans).Bookings);

    [Fact]
    public void A_pin_on_one_piece_of_an_array_is_completed_even_at_a_loss()
    {
        var scenario = Asking(
            Request("array", 60, Window(0, 30, "redu-1", "redu-2"), Window(100, 130))
                .With(request => request.MinPiece = Minutes(30)),
            Request("rich", 30, Window(100, 130)).With(request => request.Profit = 100));
        scenario.Pins.Add(Booking("", 0, 30, "array"));

        Assert.Equal(["array", "array", "array"], Plan(scenario).Plans[0].Bookings.Select(booking => booking.Task));
    }

    [Fact]
    public void A_pin_outside_its_windows_is_the_proven_cause_of_having_no_plan()
    {
        var scenario = Asking(Request("a", 30, Window(0, 60)));
        scenario.Pins.Add(Booking("", 100, 130, "a"));

        var infeasibility = Plan(scenario).Infeasibility;

        Assert.True(infeasibility.Proven);
        Assert.Contains("none of its request's windows", Assert.Single(infeasibility.Causes));
    }

    [Fact]
    public void A_replan_moves_only_what_an_outage_hits_though_a_new_request_pays_more()
    {
        var scenario = Asking(
            Request("stays", 30, Window(0, 200)),
            Request("moves", 30, Window(0, 200), Window(0, 200, "redu-2")),
            Request("new", 30, Window(20, 50)).With(request => request.Profit = 100));
        scenario.Baseline = new Baseline { Bookings = { Booking("", 17, 47, "stays"), Booking("", 100, 130, "moves") } };
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(90, 200));

        var plan = Plan(scenario).Plans[0];

        Assert.Equal((1, 2), (plan.Scores["changed"], plan.Scores["profit"]));
        Assert.Equal(At(17), plan.Bookings.Single(booking => booking.Task == "stays").Start);
    }

    private static Result Plan(Scenario scenario) =>
        LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);
}
