using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>All that is left to decide once history and pins have taken their time. It is immutable.</summary>
/// <param name="Claims">In order of site, then start.</param>
/// <param name="OfSite">Each site's part of the claims.</param>
/// <param name="FixedLinks">History and pins, which every plan has and no berth comes near.</param>
internal sealed record ClaimTable(SharingDemand Demand, Claim[] Claims, Berth[] Berths, PositionRange[] OfSite, Link[] FixedLinks)
{
    /// <summary>Genes hold so many numbers for each claim: its berth or -1, its start and its end.</summary>
    public const int GenesPerClaim = 3;

    public bool HasRivals { get; } = Array.Exists(Claims, claim => claim.Rivals.Length > 0);

    public IEnumerable<Berth> BerthsOf(int claim) =>
        new ArraySegment<Berth>(Berths, Claims[claim].Berths.From, Claims[claim].Berths.Count);

    /// <summary>By claim: null where it is cancelled.</summary>
    public static Stay?[] StaysOf(int[] genes) =>
        [.. genes.Chunk(GenesPerClaim).Select(own => own[0] < 0 ? (Stay?)null : new Stay(own[0], own[1], own[2]))];

    public Link[] LinksOf(IEnumerable<Stay?> stays) =>
    [
        .. FixedLinks,
        .. Claims.Zip(stays, (claim, stay) => stay is { } booked
            ? new Link(claim.Satellite, Berths[booked.Berth].Antenna, Link.None, booked.Start, booked.End)
            : (Link?)null).OfType<Link>(),
    ];
}
