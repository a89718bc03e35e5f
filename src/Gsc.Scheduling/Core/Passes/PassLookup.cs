using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Passes;

internal static class PassLookup
{
    /// <summary>The pass that holds a link; else, as when it has shifted, the one around the link's middle; else -1.</summary>
    public static int PassAround(this World world, Link link)
    {
        var middle = link.Start + (link.Seconds / 2);
        return world.PassOf(link) is >= 0 and var pass ? pass : world.PassOf(link with { Start = middle, End = middle });
    }
}
