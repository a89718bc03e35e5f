using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

public sealed class ReplanPropertyTests
{
    private const int Seeds = 30;

    private static readonly BookingStatus[] Statuses =
        [BookingStatus.Proposed, BookingStatus.Confirmed, BookingStatus.Confirmed, BookingStatus.Refused, BookingStatus.Failed];

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Any_demands_under_any_statuses_keep_the_rules_and_account_for_every_id(int demands)
    {
        var replans = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (scenario, random) = (new TimelineSamples(seed).Mix(demands), new Rng(seed));
            scenario.Search.Evaluations = 600;
            scenario.Search.Objectives.Add(demands == 1 && seed % 2 == 0 ? ["cost"] : []);
            var result = scenario.Planned();
            for (var step = 1; step <= 3 && result.Plans.Count > 0; step++)
            {
                Disturb(scenario, result, step, random);
                result = scenario.Planned();
                Assert.DoesNotContain(result.Warnings, warning => warning.Contains("failed its check"));
                Replans.AssertPassesCheck(scenario, result);
                foreach (var plan in result.Plans)
                {
                    AssertHeeds(scenario.Baseline, plan);
                }

                replans += Math.Sign(result.Plans.Count);
            }
        }

        Assert.InRange(replans, 2 * Seeds, 3 * Seeds);
    }

    private static void Disturb(Scenario scenario, Result result, int step, Rng random)
    {
        scenario.Horizon.Start = At(step * 20);
        scenario.Baseline = Baselines.Of(result, result.Plans[0], At((step * 20) + random.Next(20)));
        foreach (var booking in scenario.Baseline.Bookings)
        {
            booking.Status = random.Pick(Statuses);
        }

        var outage = random.Next(200);
        scenario.Sites[0].Antennas[random.Next(2)].Unavailable.Add(Between(outage, outage + 10));
        foreach (var pass in scenario.Passes.Rows.Where(_ => random.Chance(0.3)))
        {
            var seconds = random.Next(-8, 9);
            (pass.Start.Seconds, pass.End.Seconds) = (pass.Start.Seconds + seconds, pass.End.Seconds + seconds);
        }
    }

    private static void AssertHeeds(Baseline old, Plan plan)
    {
        var changes = plan.Changes;
        List<string> ids = [.. new[] { plan.Bookings, changes.Dropped, changes.Past, changes.Refused, changes.Failed }
            .SelectMany(bookings => bookings, (_, booking) => booking.Id)];
        Assert.Distinct(ids);
        Assert.Empty(old.Bookings.Select(booking => booking.Id).Except(ids));

        var cancelled = changes.Actions.SelectMany(actions => actions.Cancel).Select(booking => booking.Id).ToHashSet();
        foreach (var booking in old.Bookings.Where(one => one.Status == BookingStatus.Confirmed && one.Start >= old.Now))
        {
            var isKept = plan.Bookings.Any(now => (now.Id, now.Antenna, now.Start, now.End, now.Status)
                .Equals((booking.Id, booking.Antenna, booking.Start, booking.End, booking.Status)));
            Assert.True(isKept != cancelled.Contains(booking.Id), $"{booking}");
        }

        Assert.Empty(plan.Bookings.IntersectBy(old.Bookings.Where(one => one.IsVoid).Select(one => one.Id), one => one.Id));
        Assert.Empty(
            from refused in old.Bookings.Concat(old.Earlier)
            from booking in plan.Bookings
            where refused.Status == BookingStatus.Refused && booking.Antenna == refused.Antenna
            where booking.Start < refused.End && refused.Start < booking.End
            select booking);
    }
}
