using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Tests;
using Gsc.Search.Problems;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests.Kinds;

public sealed class PassSharingTests
{
    private const double Rounding = 1e-6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exact_and_the_default_find_what_enumeration_finds(int seed)
    {
        var random = new Rng(seed);
        var scenario = Sharing(random, passes: 5, longestMinutes: 4, canSlew: false);
        var every = Enumerate(Compile(scenario), WholeMinutesIn).Select(plan => plan.Scores).ToList();

        var exact = Plan(scenario.With("exact"), Unaided.Solver);
        var (forMerit, usual) = (Plan(scenario.With("nsga3", "merit")), Plan(scenario.With("nsga3")));

        var merit = every.Max(scores => scores["merit"]);
        Assert.Equal(merit, exact.Plans[0].Scores["merit"], Rounding);
        Assert.Equal(merit, exact.Bounds.Single(bound => bound.Score == "merit").Value, Rounding);
        Assert.Equal(merit, forMerit.Plans[0].Scores["merit"], Rounding);
        Assert.Equal(every.Min(scores => scores["cancelled"]), usual.Plans.Min(plan => plan.Scores["cancelled"]));
        Assert.Equal(every.Max(scores => scores["connectedHours"]), usual.Plans.Max(plan => plan.Scores["connectedHours"]));
        Assert.All(usual.Bounds, bound => Assert.All(every, scores =>
            Assert.True((bound.Score == "cancelled" ? -1 : 1) * (bound.Value - scores[bound.Score]) >= -Rounding, bound.Score)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exact_and_the_default_agree_under_pins_and_in_a_replan(int seed)
    {
        var random = new Rng(seed);
        var scenario = Sharing(random, passes: 7, longestMinutes: 8, canSlew: true).Committed(random);

        var exact = Plan(scenario.With("exact"), Unaided.Solver).Plans[0].Scores;
        var search = Plan(scenario.With("nsga3", "merit")).Plans[0];

        Assert.Equal(exact.GetValueOrDefault("changed"), search.Scores.GetValueOrDefault("changed"));
        Assert.True(exact["merit"] >= search.Scores["merit"] - Rounding);

        // Where antennas slew, the search runs on the shared timeline, which never lengthens a booking that it keeps, though the
        // rules allow a few seconds. So there exact is held to the same bookings.
        if (scenario.Baseline is { } old && scenario.Sites.Any(site => site.Antennas.Any(antenna => antenna.Slew is not null)))
        {
            var kept = search.Bookings.Select(PlaceOf).ToHashSet();
            scenario.Pins.Add(
                old.Bookings.Where(booking => booking.Start >= old.Now && kept.Contains(PlaceOf(booking))).ToList());
            exact = Plan(scenario.With("exact"), Unaided.Solver).Plans[0].Scores;
        }

        Assert.Equal(exact["merit"], search.Scores["merit"], Rounding);

        static object PlaceOf(V1.Booking booking) => (booking.Satellite, booking.Antenna, booking.Start, booking.End);
    }

    [Fact]
    public void Cancellations_are_shared_out_among_the_satellites()
    {
        var starts = Enumerable.Range(0, 6).Select(i => 10 * i);
        var scenario = Scenario([.. starts.SelectMany(t => new[] { Pass("A", t, t + 3), Pass("B", t, t + 3) })]);
        scenario.PassSharing = new() { MinDuration = Minutes(2) };

        var omissions = Plan(scenario.With("exact"), Unaided.Solver).Plans[0].Omissions;

        Assert.Equal([3, 3], omissions.CountBy(omission => omission.Satellite).Select(count => count.Value));
    }

    // Where every limit is a whole minute, so is every time of some best plan.
    private static IEnumerable<Link> WholeMinutesIn(Link pass) =>
        from start in Enumerable.Range(0, pass.Seconds / 60)
        from end in Enumerable.Range(start + 1, (pass.Seconds / 60) - start)
        select pass with { Start = pass.Start + (60 * start), End = pass.Start + (60 * end) };

    [Fact]
    public void No_bound_denies_a_plan_that_books_the_tail_of_a_row_with_another_inside_it()
    {
        var scenario = Scenario(Pass("A", 200, 300), Pass("A", 220, 230));
        scenario.PassSharing = new();
        var byHand = PlanChecker.Judge(Compile(scenario), [Booking("A", 200, 300)]);

        var bounds = Plan(scenario.With("exact", "connectedHours"), Unaided.Solver).Bounds;

        Assert.True(byHand.Feasible);
        Assert.True(bounds.Single(bound => bound.Score == "connectedHours").Value >= byHand.Scores["connectedHours"] - Rounding);
    }
}
