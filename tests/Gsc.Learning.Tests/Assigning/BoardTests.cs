using Gsc.Learning.Assigning;
using Gsc.Learning.Training;
using Gsc.Scheduling.Tests.Kinds.TaskRequests;
using Gsc.Search.Problems;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Learning.Tests.Assigning;

public sealed class BoardTests
{
    [Fact]
    public void A_rival_presses_harder_as_it_loses_its_alternatives()
    {
        var board = InstanceGenerator.BoardOf(Asking(
            Request("a", 30, Window(0, 30)),
            Request("b", 30, Window(10, 40), Window(100, 130, "redu-2")),
            Request("c", 30, Window(110, 140, "redu-2"))));
        board.Reset();
        var before = board.Contention.Pressure(0);

        board.Take(board.Queues[1], 3);

        Assert.Equal([0.51, 1.01], [Math.Round(before, 9), Math.Round(board.Contention.Pressure(0), 9)]);
        Assert.Equal([0, 1], Assert.Single(board.Queues).Shortlist.ToArray().Select(offer => board.Graph.Offers[offer].Task));
    }

    [Fact]
    public void An_offer_with_play_slides_and_closes_only_when_no_room_is_left()
    {
        var scenario = Asking([.. "abc".Select(id => Request($"{id}", 30, Window(0, 99)))]);
        scenario.Sites[0].Antennas[0].Setup = Minutes(5);
        var board = InstanceGenerator.BoardOf(scenario);
        board.Reset();

        board.Take(board.Queues[0], 0);
        Assert.Equal([1, 2], board.Queues[0].Shortlist.ToArray());
        board.Take(board.Queues[0], 2);

        Assert.True(board.IsFinished);
    }

    [Fact]
    public void The_chosen_times_stand_where_the_order_of_profit_would_lose_a_task()
    {
        var board = InstanceGenerator.BoardOf(
            Asking(Request("tight", 30, Window(0, 30)), Request("loose", 30, Window(0, 60)).With(request => request.Profit = 2)));
        board.Reset();

        board.Take(board.Queues[0], 0);
        board.Take(board.Queues[0], 1);

        Assert.Equal([(0, 0), (1, 1800)], board.Conclude().Select(link => (link.Task, link.Start)).Order());
    }

    [Fact]
    public void Contention_that_is_kept_up_step_by_step_is_what_a_fresh_count_gives()
    {
        var random = new Rng(1);
        var board = InstanceGenerator.BoardOf(InstanceGenerator.Generate(60, 3, random, minutes: 400));
        int[] offers = [.. Enumerable.Range(0, board.Graph.Offers.Length)];
        for (board.Reset(); !board.IsFinished;)
        {
            var fresh = new Contention(board.Graph);
            fresh.OpenAll();
            Array.ForEach(Array.FindAll(offers, offer => !board.Contention.IsOpen(offer)), fresh.Close);
            fresh.Refresh();
            Assert.Equal(Figures(fresh), Figures(board.Contention));

            var queue = board.Queues[random.Next(board.Queues.Count)];
            board.Take(queue, random.Pick(queue.Shortlist));
        }

        IEnumerable<(double, double)> Figures(Contention of) =>
            offers.Where(of.IsOpen).Select(offer => (of.Pressure(offer), of.Stake(offer)));
    }

    [Fact]
    public void A_crowd_in_one_window_has_few_rivals_each()
    {
        var graph = InstanceGenerator.BoardOf(
            Asking([.. Enumerable.Range(0, 500).Select(number => Request($"r{number}", 10, Window(0, 1000)))])).Graph;

        Assert.All(graph.Rivals, rivals => Assert.InRange(rivals.Length, 16, 32));
        Assert.Equal(20.0 / (2 * 990), graph.Rivals[0][0].Clash, 1e-4);
    }
}
