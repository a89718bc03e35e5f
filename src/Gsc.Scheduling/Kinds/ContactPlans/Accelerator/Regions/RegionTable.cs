using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Cooperation;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>A region as a small table of its own, which an island searches as it would a whole one.</summary>
internal sealed class RegionTable
{
    private readonly CandidateTable _whole;
    private readonly RegionContext _context;
    private readonly SatelliteShares _shares;

    public RegionTable(CandidateTable whole, Region region)
    {
        (_whole, _context) = (whole, RegionContext.FromBytes(region.Context));
        _shares = _context.Satellites;

        // By the region's own ranks, which count the entries of its list.
        int[] wholePositions = [.. _shares.Ranks.Select(rank => whole.BySatellite[rank])];
        var candidates = Renumbered(wholePositions);
        var contactRanks = MarkContacts(region.Genes, wholePositions, candidates);
        var surroundings = SurroundingsOf(contactRanks.Select(rank => candidates[rank]));

        Array.Sort(wholePositions, candidates);
        ContactLimits[] limits = [.. _shares.Satellites.Select(satellite => whole.Limits[satellite])];
        Table = new CandidateTable(whole.World, limits, candidates, surroundings, IsEligible, cores: default)
        {
            WholePositions = wholePositions,
            Bearings = whole.Bearings.Length == 0 ? [] : Array.ConvertAll(wholePositions, position => whole.Bearings[position]),
        };
        Genes = [.. region.Genes];
        foreach (var (contact, rank) in contactRanks.Index())
        {
            Genes[2 * contact] = Table.BySatellite[rank];
        }

        bool IsEligible(int position, int antenna)
        {
            ref readonly var candidate = ref candidates[position];
            return candidate.IsFixed
                ? antenna == candidate.FixedAntenna
                : whole.IsEligible(wholePositions[position], antenna)
                    && _context.AntennaWindows[antenna].Contains(candidate.Window.Widen(0, whole.Antennas[antenna].ReachSeconds));
        }
    }

    public CandidateTable Table { get; }

    /// <summary>The region's contacts, by their positions in its table.</summary>
    public int[] Genes { get; }

    private ContactCandidate[] Renumbered(int[] wholePositions)
    {
        var candidates = new ContactCandidate[wholePositions.Length];
        for (var (rank, satellite) = (0, 0); rank < candidates.Length; rank++)
        {
            ref readonly var candidate = ref _whole.All[wholePositions[rank]];
            while (_shares.Satellites[satellite] < candidate.Satellite)
            {
                satellite++;
            }

            candidates[rank] = candidate with { Satellite = satellite, Rank = rank };
        }

        return candidates;
    }

    /// <summary>Fixes the contacts that must stay, and gives every contact's rank. Genes are in order of rank.</summary>
    private int[] MarkContacts(int[] genes, int[] wholePositions, ContactCandidate[] candidates)
    {
        var ranks = new int[genes.Length / 2];
        for (var (contact, rank, held) = (0, 0, 0); contact < ranks.Length; contact++)
        {
            rank = ranks[contact] = Array.IndexOf(wholePositions, genes[2 * contact], rank);
            if (held < _shares.HeldRanks.Count && _shares.HeldRanks[held] == _shares.Ranks[rank])
            {
                candidates[rank] = candidates[rank] with { FixedAntenna = genes[(2 * contact) + 1] };
                held++;
            }
        }

        return ranks;
    }

    /// <summary>Each day is credited with what leaves it just its share to spare, or to make up.</summary>
    private Surroundings SurroundingsOf(IEnumerable<ContactCandidate> contacts)
    {
        var (dayCount, satellites) = (_whole.DayCount, _shares.Satellites);
        var (days, spans, own) =
            (new DayTerms[satellites.Count * dayCount], new TimeWindow[satellites.Count], new int[satellites.Count * dayCount]);
        foreach (var contact in contacts)
        {
            own[_whole.SatelliteDayOf(contact)]++;
        }

        for (var (satellite, nextShare, nextSpan) = (0, 0, 0); satellite < satellites.Count; satellite++)
        {
            var limits = _whole.Limits[satellites[satellite]];
            spans[satellite] = limits.MaxGapsSeconds.Length > 0 ? _shares.Spans[nextSpan++] : default;
            for (var day = 0; day < dayCount; day++)
            {
                var share = day >= _context.Days.From && day < _context.Days.To ? _shares.Days[nextShare++] : default;
                var (place, count) =
                    (_whole.SatelliteDay(satellite, day), share.Spare + (day < dayCount - 1 ? limits.MostNeededPerDay : 0));
                days[place] = new DayTerms(count - own[place], count + share.Room, share.Price / Guidance.PriceScale);
            }
        }

        return new Surroundings(days, spans, _context.ContactsOutside, _context.ElevationOutsideMicroDeg);
    }
}
