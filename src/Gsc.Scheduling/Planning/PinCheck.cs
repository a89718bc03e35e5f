using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Finds pins that no plan can keep, whatever else it holds.</summary>
internal static class PinCheck
{
    public static Infeasibility? FindObstacle(Demand demand)
    {
        var commitments = demand.World.Commitments;
        var breaches = new Breaches(demand.World.Names);
        if (commitments.Pins.Count > 0)
        {
            Link[] links = [.. commitments.Pins.Select(pin => WithinPass(demand, pin)), .. commitments.Frozen];
            Array.Sort(links, Link.Compare);
            new SharedRules(demand, breaches).Check(links);
        }

        return breaches.All.Count == 0 ? null : new Infeasibility
        {
            Proven = true,
            Causes = { breaches.All.Select(breach => $"The pins break a rule: {breach.Message}") },
            Remedies = { "Move or remove those pins." },
        };
    }

    /// <summary>Fresh elements may have shifted a pin's pass by a few seconds.</summary>
    private static Link WithinPass(Demand demand, Link pin)
    {
        var world = demand.World;
        var pass = world.Passes.Find(pin.Satellite, world.Antennas[pin.Antenna].Site, pin.Window, LinkMatcher.ToleranceSeconds);
        var window = pass >= 0 && demand.NeedsPass(pin) ? pin.Window.Intersect(world.Passes[pass].Window) : pin.Window;
        return pin with { Start = window.Start, End = window.End };
    }
}
