using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>The passes of each satellite over each site, found with no search, since every event asks for them.</summary>
internal sealed class AccessWindows
{
    private readonly int[] _siteOf;
    private readonly TimeWindow[][][] _windows;

    public AccessWindows(World world)
    {
        var passes = world.Passes.All.ToArray().ToLookup(pass => (pass.Satellite, pass.Site), pass => pass.Window);
        _siteOf = [.. world.Antennas.Select(antenna => antenna.Site)];
        _windows =
        [
            .. Enumerable.Range(0, world.Satellites.Count).Select(satellite =>
                Enumerable.Range(0, world.Sites.Count).Select(site => passes[(satellite, site)].ToArray()).ToArray()),
        ];
    }

    public bool Hold(Link link)
    {
        var isHeld = false;
        foreach (var window in _windows[link.Satellite][_siteOf[link.Antenna]])
        {
            // Both differences are positive or 0 only inside the window. A branch here would often be mispredicted.
            isHeld |= ((link.Start - window.Start) | (window.End - link.End)) >= 0;
        }

        return isHeld;
    }
}
