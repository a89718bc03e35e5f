using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>All that a plan of freely placed links is made from. Its genes are an opening, a start and an end for each.</summary>
internal sealed class OpeningTable
{
    private const int GenesPerPlacement = 3;

    private readonly WindowIndex<int>[] _byRow;

    public OpeningTable(World world, Opening[] openings, Link[] fixedLinks)
    {
        (Openings, FixedLinks) = (openings, fixedLinks);
        var claims = openings.SelectMany((opening, i) => opening.Claims.Select(claim => (claim.Row, opening.Window, i))).ToList();
        var sharedRows = OpeningFinder.RowOfSatellite(world, world.Satellites.Count);
        RowCount = claims.Select(claim => claim.Row + 1).Append(sharedRows).Max();
        MostClaims = openings.Select(opening => opening.Claims.Length).Append(1).Max();
        _byRow = WindowIndex.ByKey(RowCount, claims);
        OldPlan = new OldPlan(world.Commitments, this);
    }

    public Opening[] Openings { get; }

    /// <summary>History and pins, which are in every plan, and which the openings keep clear of.</summary>
    public Link[] FixedLinks { get; }

    public int RowCount { get; }

    public int MostClaims { get; }

    public OldPlan OldPlan { get; }

    /// <summary>The openings that claim a row.</summary>
    public WindowIndex<int> On(int row) => _byRow[row];

    /// <summary>Equal plans get equal genes.</summary>
    public static int[] GenesOf(Span<PlacedLink> placements)
    {
        placements.Sort((a, b) => a.Opening != b.Opening ? a.Opening - b.Opening : a.Window.Start - b.Window.Start);
        var genes = new int[placements.Length * GenesPerPlacement];
        var next = 0;
        foreach (var (opening, window) in placements)
        {
            (genes[next++], genes[next++], genes[next++]) = (opening, window.Start, window.End);
        }

        return genes;
    }

    public static PlacedLink[] PlacementsOf(ReadOnlySpan<int> genes)
    {
        var placements = new PlacedLink[genes.Length / GenesPerPlacement];
        for (var i = 0; i < placements.Length; i++)
        {
            var own = genes.Slice(i * GenesPerPlacement, GenesPerPlacement);
            placements[i] = new PlacedLink(own[0], new TimeWindow(own[1], own[2]));
        }

        return placements;
    }

    /// <summary>The whole plan, with its history and its pins.</summary>
    public Link[] LinksOf(IEnumerable<PlacedLink> placements) =>
        [.. FixedLinks, .. placements.SelectMany(placement => Openings[placement.Opening].LinksAt(placement.Window))];
}
