using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TaskRequests;

public sealed class RequestRulesTests
{
    private readonly Scenario _scenario = Asking(
        Request("whole", 60, Window(0, 200)).With(request => (request.Satellite, request.MinDuration) = ("alpha", Minutes(30))),
        Request("split", 60, Window(0, 200, "redu-2")).With(request => (request.MinPiece, request.Profit) = (Minutes(20), 4)),
        Request("array", 60, Window(300, 400, "redu-2", "redu-1"))
            .With(request => (request.Satellite, request.Setup, request.Latest) = ("alpha", Minutes(110), At(390))));

    [Fact]
    public void Scores_count_an_array_once_and_weigh_each_owner_alike()
    {
        var verdict = Judge(
            Booking("alpha", 0, 30, "whole"), Booking("alpha", 300, 360, "array"), Booking("alpha", 300, 360, "array", "redu-2"));

        Assert.Empty(verdict.BrokenRules);
        Assert.Equal((2, 2, 1.5), (verdict.Scores["profit"], verdict.Scores["scheduled"], verdict.Scores["hours"]));
        Assert.Equal(1, verdict.Scores["unmetMax"]);
        Assert.Equal(Math.Sqrt(((0.25 * 0.25) + 1) / 2), verdict.Scores["unmetRms"], tolerance: 1e-12);
    }

    [Theory]
    [InlineData("alpha", 0, 29, "tooShort")]
    [InlineData("alpha", 0, 61, "tooLong")]
    [InlineData("alpha", 170, 201, "outsideWindow")]
    [InlineData("", 0, 60, "wrongSatellite")]
    public void One_booking_breaks(string satellite, double from, double to, string rule) =>
        Assert.Equal([rule], Rules(Booking(satellite, from, to, "whole")));

    [Fact]
    public void Only_a_request_with_a_least_piece_is_split_and_into_no_shorter_ones()
    {
        Assert.Empty(Rules(Booking("", 0, 20, "split", "redu-2"), Booking("", 50, 90, "split", "redu-2")));
        Assert.Equal(["shortPiece"], Rules(Booking("", 0, 19, "split", "redu-2"), Booking("", 50, 91, "split", "redu-2")));
        Assert.Equal(["split"], Rules(Booking("alpha", 0, 30, "whole"), Booking("alpha", 50, 80, "whole")));
    }

    [Fact]
    public void An_array_needs_all_its_antennas() => Assert.Equal(["outsideWindow"], Rules(Booking("alpha", 300, 360, "array")));

    [Fact]
    public void The_latest_end_cuts_a_window() => Assert.Equal(
        ["outsideWindow"], Rules(Booking("alpha", 340, 400, "array"), Booking("alpha", 340, 400, "array", "redu-2")));

    [Fact]
    public void A_requests_own_set_up_holds_the_antenna() => Assert.Equal(["antennaClash"], Rules(
        Booking("alpha", 140, 200, "whole"), Booking("alpha", 300, 360, "array"), Booking("alpha", 300, 360, "array", "redu-2")));

    [Fact]
    public void History_that_is_too_little_breaks_no_rule_and_earns_no_profit()
    {
        var begun = Booking("", 0, 20, "split", "redu-2");
        _scenario.Baseline = new Baseline { Bookings = { begun }, Now = At(10) };

        var verdict = Judge(begun);

        Assert.True(verdict.Feasible);
        Assert.Equal((0, 1 / 3.0), (verdict.Scores["profit"], verdict.Scores["hours"]));
    }

    private IEnumerable<string> Rules(params Booking[] bookings) => Judge(bookings).BrokenRules.Select(broken => broken.Rule);

    private PlanVerdict Judge(params Booking[] bookings)
    {
        var valid = new ScenarioValidator().Validate(_scenario);
        return PlanChecker.Judge(valid.Compile(valid.GivenPasses), bookings);
    }
}
