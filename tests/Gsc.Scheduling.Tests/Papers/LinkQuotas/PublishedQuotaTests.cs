using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Scheduling.Papers.LinkQuotas;
using Gsc.Scheduling.Tests.Planning.Algorithms;
using Gsc.Search.Problems;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Papers.LinkQuotas;

public sealed class PublishedQuotaTests
{
    [Fact]
    public void Events_score_as_the_paper_defines_and_decode_to_those_that_keep_the_rules()
    {
        var scenario = Scenario(Pass("a", 0, 100), Pass("b", 50, 200));
        scenario.Search.Operators = Operators.Published;
        scenario.LinkQuotas = new() { Quotas = { Quota("a", 120), Quota("b", 120) } };
        var job = scenario.Compile();
        var genes = new int[EventCode.GeneCount];

        // Each is on or off, satellite, antenna, start, and minutes less one. Two clash, and the third lies in no pass.
        new[] { 1, 0, 0, 0, 99, 1, 1, 0, 80, 39, 1, 0, 0, 300, 23, 0, 1, 0, 120, 79 }.CopyTo(genes, 0);
        var events = new Link[EventCode.Events];
        var count = new EventCode(job.Network.World).Read(genes, events);
        var scorer = new SoftScorer(job.Network.Only<QuotaDemand>(), new AccessWindows(job.Network.World));

        Assert.Equal(new(200 / 3.0, 200 / 3.0, 50, 5, 3), scorer.Score(events.AsSpan(0, count)));
        Assert.Equal([new Link(0, 0, Link.None, 0, 6000)], job.Problem.Decode(genes));
    }

    [Fact]
    public void Any_string_of_bits_decodes_to_a_feasible_plan()
    {
        var job = Crowded.Of("linkQuotas", operators: Operators.Published).Compile();
        var (code, random, genes) = (new EventCode(job.Network.World), new Rng(1), new int[EventCode.GeneCount]);
        var bookings = 0;
        for (var round = 0; round < 300; round++)
        {
            for (var flip = 0; flip < 1000; flip++)
            {
                code.Flip(genes, random.Next(code.BitCount));
            }

            var plan = PlanChecker.Check(job.Network, job.Problem.Decode(genes));
            Assert.Empty(plan.Breaches);
            bookings += plan.Links.Length;
        }

        Assert.NotEqual(0, bookings);
    }

    [Fact]
    public void Crossover_takes_half_of_the_events_that_differ_and_takes_them_whole()
    {
        var (child, other) = (new int[EventCode.GeneCount], new int[EventCode.GeneCount]);
        Array.Fill(other, 1, 0, 40 * EventCode.GenesPerEvent);

        EventBreeder.Cross(child, other, new Rng(1));

        var taken = child.Chunk(EventCode.GenesPerEvent).Select(numbers => numbers.Sum());
        Assert.Equal(Enumerable.Repeat(5, 20), taken.Where(sum => sum > 0));
    }

    [Fact]
    public void Pins_are_refused_since_no_string_is_sure_to_keep_them()
    {
        var scenario = Crowded.Of("linkQuotas", operators: Operators.Published);
        var pass = scenario.Passes.Rows[0];
        scenario.Pins.Add(new Booking { Satellite = pass.Satellite, Antenna = "redu-1", Start = pass.Start, End = pass.End });

        Assert.Contains("cannot keep pins", Assert.Throws<BadInputException>(scenario.Compile).Message);
    }

    private static LinkQuota Quota(string satellite, int minutes) =>
        new() { Satellite = satellite, Start = At(0), End = At(1440), Duration = Minutes(minutes) };
}
