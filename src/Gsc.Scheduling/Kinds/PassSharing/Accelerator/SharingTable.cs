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

    public IEnumerable<SharingCandidate> CandidatesOf(int pass) =>
        new ArraySegment<SharingCandidate>(Candidates, Passes[pass].Candidates.From, Passes[pass].Candidates.Count);

    /// <summary>By pass: null where it is cancelled.</summary>
    public static SharingBooking?[] BookingsOf(int[] genes) =>
    [
        .. genes.Chunk(GenesPerPass).Select(own => own[0] < 0 ? null : (SharingBooking?)new(own[0], own[1], own[2])),
    ];

    public Link[] LinksOf(IEnumerable<SharingBooking?> bookings) =>
    [
        .. FixedLinks,
        .. Passes.Zip(bookings, (pass, booking) => booking is { } booked
            ? new Link(pass.Satellite, Candidates[booked.Candidate].Antenna, Link.None, booked.Start, booked.End)
            : (Link?)null).OfType<Link>(),
    ];
}
