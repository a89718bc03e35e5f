using System.Runtime.InteropServices;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>The genes of a plan on the timeline: an opening's id, a start and an end for each link that is not fixed.</summary>
internal static class PlanGenes
{
    private const int PerLink = 3;

    /// <summary>Equal plans get equal genes.</summary>
    /// <param name="links">In openings by id. They are put in order.</param>
    public static int[] Of(Span<PlacedLink> links)
    {
        links.Sort((a, b) => a.Opening != b.Opening ? a.Opening - b.Opening : a.Window.Start - b.Window.Start);
        return MemoryMarshal.Cast<PlacedLink, int>(links).ToArray();
    }

    /// <returns>In openings by id.</returns>
    public static PlacedLink[] Read(ReadOnlySpan<int> genes) => MemoryMarshal.Cast<int, PlacedLink>(genes).ToArray();

    public static int LinkCount(int[] genes) => genes.Length / PerLink;
}
