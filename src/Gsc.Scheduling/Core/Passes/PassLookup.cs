using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Passes;

internal static class PassLookup
{
    // The horizon hides when its first passes began. No satellite sets and rises again over one site in this time.
    private const int SamePassSeconds = 30 * Seconds.PerMinute;

    /// <summary>Whether a pass that is under way when the horizon starts had a booking before that.</summary>
    public static bool WasBooked(this World world, VisiblePass pass) => world.Commitments.Past.Any(link =>
        link.End > -SamePassSeconds && link.Satellite == pass.Satellite && world.Antennas[link.Antenna].Site == pass.Site);

    /// <summary>The pass that holds a link; else, as when it has shifted, the one around the link's middle; else -1.</summary>
    public static int PassAround(this World world, Link link)
    {
        var middle = link.Start + (link.Seconds / 2);
        return world.PassOf(link) is >= 0 and var pass ? pass : world.PassOf(link with { Start = middle, End = middle });
    }

    /// <summary>The whole of a pass, on each antenna of its site that has what its satellite needs.</summary>
    public static IEnumerable<Link> WholeLinksOf(this World world, VisiblePass pass) => world.Sites[pass.Site].Antennas
        .Where(antenna => world.CanServe(antenna, pass.Satellite))
        .Select(antenna => new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End));

    /// <summary>The time in which a booking is surely of one pass. What two rows of a table share is the later one's.</summary>
    public static TimeWindow OwnWindowOf(this World world, int position)
    {
        var (pass, next) = (world.Passes[position], world.Passes[Math.Min(position + 1, world.Passes.Count - 1)]);
        var isFollowed = position + 1 < world.Passes.Count && (next.Satellite, next.Site) == (pass.Satellite, pass.Site);
        return pass.Window with { End = isFollowed ? Math.Min(pass.End, next.Start) : pass.End };
    }

    /// <summary>For each pass, the position of the first of those rows of a table that overlap it, or overlap in turn.</summary>
    public static int[] FirstRows(this PassIndex passes)
    {
        var (first, end) = (new int[passes.Count], 0);
        for (var i = 0; i < first.Length; i++)
        {
            var continues = i > 0 && (passes[i].Satellite, passes[i].Site) == (passes[i - 1].Satellite, passes[i - 1].Site)
                && passes[i].Start < end;
            (first[i], end) = continues ? (first[i - 1], Math.Max(end, passes[i].End)) : (i, passes[i].End);
        }

        return first;
    }
}
