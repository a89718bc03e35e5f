using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>All that is left to decide once history and pins have taken their time. It is immutable.</summary>
/// <param name="Passes">In order of site, then start.</param>
/// <param name="OfSite">Each site's part of the passes.</param>
/// <param name="FixedLinks">History and pins, which every plan has and no candidate comes near.</param>
internal sealed record SharingTable(
    SharingDemand Demand, SharedPass[] Passes, SharingCandidate[] Candidates, PositionRange[] OfSite, Link[] FixedLinks)
{
    /// <summary>Genes hold so many numbers for each pass: its candidate or -1, its start and its end.</summary>
    public const int GenesPerPass = 3;

    public bool HasRivals { get; } = Array.Exists(Passes, pass => pass.Rivals.Length > 0);

    public Link[] LinksOf(int[] genes) =>
    [
        .. FixedLinks,
        .. from own in Passes.Zip(genes.Chunk(GenesPerPass), (pass, numbers) => (pass.Satellite, Genes: numbers))
           where own.Genes[0] >= 0
           select new Link(own.Satellite, Candidates[own.Genes[0]].Antenna, Link.None, own.Genes[1], own.Genes[2]),
    ];
}
