using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TaskRequests;

public sealed class FlexibleRequestTests
{
    [Fact]
    public void A_first_plan_squeezes_a_train_of_neighbours_to_let_a_request_in()
    {
        // The two long ones come first and leave 20 minutes. Only both together can spare the other 20.
        var scenario = Asking(
            Request("a", 60, Window(0, 120)).With(one => (one.MinDuration, one.Profit) = (Minutes(50), 100)),
            Request("b", 60, Window(0, 120)).With(one => (one.MinDuration, one.Profit) = (Minutes(50), 100)),
            Request("c", 40, Window(100, 140)));
        var problem = new TimelineProblem(NetworkSamples.Compile(scenario));
        var walk = problem.CreateNeighbourhood();
        walk.Aim([1]);

        walk.Construct(new Rng(1));

        Assert.Equal([40, 50, 50], problem.Decode(walk.Snapshot().Genes).Select(link => link.Seconds / 60).Order());
    }

    [Fact]
    public void The_bounds_count_the_set_ups_that_crowd_an_antenna()
    {
        // Ten hours hold five hours of links with an hour's set-up each, and the first set-up may lie before the window.
        var scenario = Asking([.. Enumerable.Range(0, 20).Select(i =>
            Request($"r{i}", 60, Window(60, 600)).With(one => one.Setup = Minutes(60)))]);

        var bounds = NetworkSamples.Plan(scenario).Bounds.ToDictionary(bound => bound.Score, bound => bound.Value);

        Assert.InRange(bounds["hours"], 5, 6);
        Assert.Equal(5, bounds["profit"]);
    }

    [Fact]
    public void A_request_stays_in_pieces_where_joining_them_would_cost_another_its_time()
    {
        var scenario = Asking(
            Request("a", 60, Window(0, 60), Window(180, 210)).With(one => one.MinPiece = Minutes(30)),
            Request("b", 60, Window(30, 90)).With(one => one.MinDuration = Minutes(30)));
        var network = NetworkSamples.Compile(scenario);
        var problem = new TimelineProblem(network);
        Link[] links = [Piece(task: 0, 0, 30), Piece(task: 1, 30, 90), Piece(task: 0, 180, 210)];

        Assert.Equal(links, problem.Decode(problem.Encode(links).Genes).OrderBy(link => link.Start));

        static Link Piece(int task, int fromMinute, int toMinute) => new(Link.None, 0, task, 60 * fromMinute, 60 * toMinute);
    }

    [Fact]
    public void A_huge_profit_has_no_bound_above_what_all_requests_earn()
    {
        var scenario = Asking([.. "abc".Select(id => Request($"{id}", 10, Window(0, 600)).With(one => one.Profit = 1e9))]);

        Assert.Equal(3e9, NetworkSamples.Compile(scenario).CheapBounds.Single(bound => bound.Score == "profit").Value);
    }

    [Theory]
    [InlineData("hours")]
    [InlineData("profit")]
    [InlineData("scheduled")]
    public void No_search_beats_a_bound(string score)
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var scenario = new TimelineSamples(seed).Requests(14);
            scenario.Search = new SearchSettings { Objectives = { score }, Evaluations = 2000 };
            var bound = NetworkSamples.Compile(scenario).CheapBounds.Single(one => one.Score == score).Value;

            Assert.InRange(NetworkSamples.Plan(scenario).Plans[0].Scores[score], 0, bound + 1e-6);
        }
    }
}
