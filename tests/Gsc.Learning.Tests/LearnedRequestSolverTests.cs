using Google.Protobuf;
using Gsc.Learning.Networks;
using Gsc.Learning.Policies;
using Gsc.Learning.Training;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Kinds.TaskRequests;
using Gsc.Search.Problems;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Learning.Tests;

public sealed class LearnedRequestSolverTests
{
    private static readonly ScenarioValidator Validator = new(LearnedSolvers.All);

    [Theory]
    [InlineData(60, 1)]
    [InlineData(200, 4)]
    [InlineData(1000, 20)]
    public void It_beats_greedy_on_any_number_of_antennas(int requests, int antennas)
    {
        var scenario = InstanceGenerator.Generate(requests, antennas, new Rng(7));

        Assert.True(Plan(scenario).Scores["profit"] > Plan(scenario, "greedy").Scores["profit"]);
    }

    [Fact]
    public void The_unit_of_profit_is_of_no_account()
    {
        var scenario = InstanceGenerator.Generate(100, 2, new Rng(7));
        var plain = Plan(scenario);
        scenario.TaskRequests.Requests.ToList().ForEach(request => request.Profit *= 1 << 20);

        Assert.Equal(plain.Bookings.Select(WithoutId), Plan(scenario).Bookings.Select(WithoutId));

        // An id is drawn from the scenario, which differs.
        static Booking WithoutId(Booking booking) => new(booking) { Id = "" };
    }

    [Fact]
    public void A_given_policy_takes_the_place_of_the_built_in_one()
    {
        var scenario = InstanceGenerator.Generate(200, 4, new Rng(7));
        var untrained = Policy.Untrained(new NetworkShape(Width: 6, Heads: 3), new Rng(1));

        Assert.True(Plan(scenario, policy: untrained.ToBytes()).Scores["profit"] < Plan(scenario).Scores["profit"]);
    }

    [Fact]
    public void A_damaged_policy_is_refused()
    {
        var scenario = Asking(Request("a", 10, Window(0, 10)));

        var refusal = Assert.Throws<BadInputException>(() => Plan(scenario, policy: Policy.BuiltIn.ToBytes()[..^1]));

        Assert.Contains("cannot be used. The policy is damaged or cut short", Assert.Single(refusal.Errors).Message);
    }

    [Fact]
    public void With_nothing_to_choose_the_plan_is_empty() =>
        Assert.Empty(Plan(Asking(Request("a", 30, Window(0, 10)))).Bookings);

    [Fact]
    public void Flexible_requests_get_what_room_there_is_and_long_ones_are_split()
    {
        var plan = Plan(Asking(
            Request("flexible", 60, Window(0, 45)).With(request => request.MinDuration = Minutes(20)),
            Request("long", 60, Window(100, 130), Window(200, 230)).With(request => request.MinPiece = Minutes(15))));

        Assert.Equal((2, 1.75), (plan.Scores["scheduled"], plan.Scores["hours"]));
    }

    [Fact]
    public void A_replan_keeps_pins_history_and_old_bookings()
    {
        var scenario = Asking(
            Request("past", 30, Window(0, 30)),
            Request("pinned", 30, Window(100, 130)),
            Request("old", 30, Window(200, 260)),
            Request("rich", 30, Window(100, 130), Window(300, 330)).With(request => request.Profit = 9));
        scenario.Pins.Add(Booking("", 100, 130, "pinned"));
        scenario.Baseline = new() { Now = At(50), Bookings = { Booking("", 0, 30, "past"), Booking("", 220, 250, "old") } };

        Assert.Equal(
            [("past", At(0)), ("pinned", At(100)), ("old", At(220)), ("rich", At(300))],
            Plan(scenario).Bookings.Select(booking => (booking.Task, booking.Start)).OrderBy(booking => booking.Start));
    }

    [Fact]
    public void Plans_keep_every_rule_with_play_arrays_satellites_and_outages_even_when_cut_short()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var demand = Validator.Validate(Tangle(new Rng(seed))).Compile(new PassIndex([]));
            var brief = new SolverBrief([], new SearchSettings(), TimeLimit: null);

            var links = LearnedSolvers.All[0].Solve(demand, brief, new CancellationToken(canceled: seed % 10 == 0)).Plans[0];

            Assert.NotEmpty(links);
            Assert.Empty(PlanChecker.Check(demand, links).Breaches);
        }
    }

    private static Scenario Tangle(Rng random)
    {
        string[][] places = [["redu-1"], ["redu-2"], ["redu-1", "redu-2"]];
        var scenario = Asking([.. Enumerable.Range(0, 60).Select(number => Request($"r{number}", random.Next(10, 40)))]);
        scenario.Sites[0].Antennas[0].Teardown = Minutes(3);
        scenario.Sites[0].Antennas[1].Unavailable.Add(Between(200, 240));
        foreach (var request in scenario.TaskRequests.Requests)
        {
            (request.Profit, request.Satellite) = (random.Next(10), $"s{random.Next(4)}");
            request.Setup = Minutes(random.Next(15));
            request.MinDuration = random.Chance(0.2) ? Minutes(8) : null;
            request.MinPiece = random.Chance(0.2) ? Minutes(5) : null;
            request.Windows.Add(Enumerable.Range(0, 2).Select(_ => random.Next(400))
                .Select(start => Window(start, start + random.Next(20, 200), places[random.Next(places.Length)])));
        }

        return scenario;
    }

    private static Plan Plan(Scenario scenario, string algorithm = "learned", byte[]? policy = null)
    {
        scenario.Search = new SearchSettings { Algorithm = algorithm, Policy = ByteString.CopyFrom(policy ?? []) };
        return LocalPlanner.Plan(Validator.Validate(scenario), TestContext.Current.CancellationToken).Plans[0];
    }
}
