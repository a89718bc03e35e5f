using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Carries a plan into the next replan.</summary>
public static class Baselines
{
    /// <summary>Copies one of a result's plans, with the past and the refusals that it was made with.</summary>
    /// <param name="now">Where it is null, what was history to that result still is.</param>
    public static Baseline Of(Result result, Plan plan, Timestamp? now)
    {
        var changes = plan.Changes ?? new Changes();
        var own = plan.Bookings.Select(booking => booking.Id).Where(id => id != "").ToHashSet();
        var baseline = new Baseline
        {
            Bookings = { plan.Bookings },
            Earlier = { changes.Past.Concat(changes.Refused).Concat(changes.Failed).Where(old => !own.Contains(old.Id)) },
            Now = now ?? result.Now,
            Revision = result.Revision,
            HorizonStart = plan.Downlinks.Count > 0 ? result.Horizon?.Start : null,
            HorizonEnd = result.Horizon?.End,
            Downlinks = { plan.Downlinks },
            DemandDigest = result.DemandDigest,

            // To pick another plan than the recommended one is to choose a compromise too.
            Compromise = { result.RecommendsCompromise || result.Plans.IndexOf(plan) > 0 ? plan.Scores : [] },
        };
        return baseline.Clone();
    }

    /// <summary>
    /// What a replan's own plan is checked against: its history, its past, its refusals and its first fills. Null where it has
    /// none of these.
    /// </summary>
    public static Baseline? ContextOf(Result result, Interval horizon)
    {
        var whole = Of(result, result.Plans.FirstOrDefault() ?? new Plan(), now: null);
        var context = new Baseline
        {
            Bookings = { whole.Bookings.Where(old => !old.IsVoid && old.Start >= horizon.Start) },
            Earlier = { whole.Earlier.Where(old => old.IsVoid || old.Start < horizon.Start) },
            Now = whole.Now,
            HorizonStart = whole.HorizonStart,
            Downlinks = { whole.Downlinks.Where(outcome => outcome.Recorders.Any(log => log.CarriedOver)) },
        };
        return context is { Earlier.Count: 0, Downlinks.Count: 0 } && (context.Now is null || context.Now <= horizon.Start)
            ? null
            : context;
    }

    /// <summary>The plan's bookings that have begun.</summary>
    public static IEnumerable<Booking> History(this Baseline baseline) =>
        baseline.Bookings.Where(booking => baseline.Now is not null && booking.Start < baseline.Now);

    /// <summary>All of its bookings, the plan's own first, each with an id.</summary>
    internal static List<Booking> Identified(this Baseline? baseline) =>
        BookingIds.Completed([.. baseline?.Bookings ?? [], .. baseline?.Earlier ?? []]);
}
