using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

/// <summary>
/// The contacts that could move to a pass over another site, between their satellite's contacts before and after, with no hard
/// rule broken and no other booking touched. History cannot move. Their share is a plan's robustness.
/// </summary>
/// <param name="links">In order of time.</param>
internal sealed class MovableContacts(World world, IReadOnlyList<ContactLimits> limits, IReadOnlyList<Link> links)
{
    private readonly SparePasses _spare = new(world, limits, links);

    public int Count()
    {
        var rows = Array.FindAll(_spare.BySatellite, row => row.Length > 0);
        var idle = default(Cores).Map(world.Sites.Count, site => new IdleTimes(world.Sites[site].Antennas.SelectMany(GapsOf)));
        return default(Cores).Map(rows.Length, i => CountIn(rows[i], idle)).Sum();
    }

    /// <param name="idle">By site.</param>
    private int CountIn(Link[] row, IdleTimes[] idle)
    {
        var (limit, isMovable) = (limits[row[0].Satellite], new bool[row.Length]);
        foreach (ref readonly var pass in world.Passes.Of(row[0].Satellite))
        {
            // On a crowded network few passes have an idle antenna, and that is quick to ask.
            if (pass.PeaksBelow(limit.MinPeakElevationDeg) || !idle[pass.Site].Holds(pass.Window))
            {
                continue;
            }

            // It can replace a contact only where the next starts after it, and the one before has ended.
            var guarded = pass.Window.Widen(limit.MinGapSeconds, limit.MinGapSeconds);
            var first = Math.Max(0, SparePasses.CountBefore(row, guarded.End) - 1);
            for (var i = first; i < row.Length && (i == 0 || row[i - 1].End <= guarded.Start); i++)
            {
                isMovable[i] = isMovable[i] || CanMove(row[i], pass);
            }
        }

        return isMovable.AsSpan().Count(true);
    }

    private bool CanMove(Link contact, VisiblePass pass) =>
        contact.Start >= world.Commitments.Now
        && pass.Site != world.Antennas[contact.Antenna].Site
        && _spare.HindranceOf(pass, replaced: contact) == Hindrance.None;

    /// <summary>When a contact would leave time to set up and tear down. Turning may need more.</summary>
    private IEnumerable<TimeWindow> GapsOf(int antenna)
    {
        var turnaround = world.Antennas[antenna].TurnaroundSeconds;
        return new TimeSet(_spare.ByAntenna[antenna].Select(link => link.Window.Widen(turnaround, turnaround)))
            .GapsWithin(world.Horizon.Window);
    }
}
