using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>History and pins: the links that no search may touch.</summary>
internal static class FixedLinks
{
    /// <summary>
    /// A pin's own time if a window holds it; else the nearest that one does, since fresh elements shift passes.
    /// </summary>
    public static TimeWindow? TimeOf(Link pin, IReadOnlyList<TimeWindow> windows, int shortestSeconds) =>
        windows.Any(window => window.Contains(pin.Window))
            ? pin.Window
            : windows.Select(window => OldPlan.Nearest(pin, window, shortestSeconds)).FirstOrDefault(time => time is not null);

    /// <summary>The rules that they break by themselves, which no plan can then keep.</summary>
    public static Infeasibility? FindObstacle(Demand demand, Link[] links, Predicate<Breach>? mayYetBeMended = null)
    {
        var breaches = links.Length == 0 ? [] : PlanChecker.Check(demand, links).Breaches;
        var causes = breaches.Where(breach => mayYetBeMended?.Invoke(breach) != true).Select(breach => breach.Message).ToList();
        return causes.Count == 0
            ? null
            : new Infeasibility { Proven = true, Causes = { causes }, Remedies = { "Move or remove the pins that are named." } };
    }
}
