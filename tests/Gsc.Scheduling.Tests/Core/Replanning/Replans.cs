using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Tests.Kinds.TestCampaigns;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Core.Replanning;

internal static class Replans
{
    public static Booking As(this Booking booking, BookingStatus status, string? id = null) =>
        new(booking) { Status = status, Id = id ?? booking.Id };

    public static Plan ReplannedFrom(this Scenario scenario, params Booking[] old) => scenario.ReplannedAt(0, old);

    /// <summary>The recommended plan, which must also pass a check that knows only the scenario and the result.</summary>
    public static Plan ReplannedAt(this Scenario scenario, double nowMinutes, params Booking[] old)
    {
        var result = new Scenario(scenario) { Baseline = new() { Bookings = { old }, Now = Sample.At(nowMinutes) } }.Planned();
        Assert.True(result.Plans.Count > 0, $"{result.Infeasibility} {result.Warnings}");
        if (scenario.Passes is not null)
        {
            AssertPassesCheck(scenario, result);
        }

        return result.Plans[0];
    }

    public static void AssertPassesCheck(Scenario scenario, Result result)
    {
        var asChecked = new Scenario(scenario) { Baseline = Baselines.ContextOf(result, scenario.Horizon) };
        Assert.Empty(result.Plans.SelectMany(plan => asChecked.Judge(plan.Bookings).BrokenRules));
    }
}
