using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>Says which passes a plan cancels, and why.</summary>
internal static class Cancellations
{
    /// <summary>Satellite by satellite, each with its satellite's count.</summary>
    public static IEnumerable<Omission> Of(SharingDemand demand, IReadOnlyList<Link> links, Rivals rivals)
    {
        var world = demand.World;
        var served = links.Select(world.PassAround).ToHashSet();
        var rows = links.ToLookup(link => link.Satellite);
        foreach (var (position, satellite) in world.Satellites.Index())
        {
            var passes = world.Passes.PositionsOf(position).ToList();
            var cancelled = passes.Where(pass => !served.Contains(pass)).OrderBy(pass => world.Passes[pass].Start).ToList();
            foreach (var pass in cancelled)
            {
                var window = world.Passes[pass].Window;
                var wanted = world.Sites[world.Passes[pass].Site].Antennas
                    .Select(antenna => new Link(position, antenna, Link.None, window.Start, window.End));
                var busyAt = rows[position].Where(link => link.Window.Overlaps(window))
                    .Select(link => world.Antennas[link.Antenna].Site)
                    .ToList();
                var cause = WhyUnusable(demand, pass)
                    ?? (busyAt.Contains(world.Passes[pass].Site) ? "its time is booked under an overlapping row of the pass table"
                        : busyAt.Count > 0 ? "the satellite is linked to another site"
                        : rivals.Blocking(wanted) is { } others ? $"the time goes to the {others}"
                        : rivals.IsThrifty
                            ? "other passes have the antennas, or the plan's objectives or limits do better without it"
                        : "other passes have the antennas");
                yield return new Omission
                {
                    Satellite = satellite.Name,
                    Interval = world.Horizon.IntervalOf(window),
                    Reason = $"The pass over {world.Sites[world.Passes[pass].Site].Name} is cancelled: {cause}. "
                        + $"The satellite loses {cancelled.Count} of {passes.Count}.",
                };
            }
        }
    }

    /// <summary>Why no plan can give a pass a new booking; null where one can.</summary>
    private static string? WhyUnusable(SharingDemand demand, int pass) => UsablePasses.FaultOf(demand, pass) switch
    {
        PassFault.TooShort => $"it lasts {Durations.Format(demand.World.Passes[pass].Window.Seconds)}, "
            + $"and the least of use is {Durations.Format(demand.Terms[pass].MinSeconds)}",
        PassFault.NoCapableAntenna => "no antenna there has what the satellite needs",
        PassFault.Past => "it is in the past",
        PassFault.Unavailable => "outages and blackouts leave too little of it",
        _ => null,
    };
}
