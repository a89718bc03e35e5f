using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>
/// Shares out satellites among a plan's regions, one at a time: its time, its candidates and its days' budgets.
/// </summary>
internal sealed class SatelliteDivider(PlanDivider plan, Rng random)
{
    private readonly CandidateTable _table = plan.Problem.Table;
    private readonly Fences _fences = new(plan.Cuts);
    private readonly SatelliteShares[] _shares = Array.ConvertAll(plan.Cuts, _ => new SatelliteShares());

    // The satellite's candidates that lie in some region, in order of time.
    private readonly List<RankedCandidate> _entries = [];

    // By region, then day.
    private readonly DayShare[] _days = new DayShare[plan.Cuts.Length * plan.Problem.Table.DayCount];
    private readonly List<int> _movableRegions = [];
    private readonly List<int> _freeRegions = [];

    private enum Role
    {
        Free,
        Movable,
        Held,
    }

    private bool IsWhole => plan.Cuts.Length == 1;

    /// <returns>By region.</returns>
    public SatelliteShares[] Divide(PositionRange satellites)
    {
        for (var satellite = satellites.From; satellite < satellites.To; satellite++)
        {
            DrawFences(satellite);
            GatherEntries(satellite);
            ShareDays(satellite);
            for (var (region, from) = (0, 0); region < _shares.Length; region++)
            {
                from = Hand(satellite, region, from);
            }
        }

        return _shares;
    }

    private TimeWindow HeldBy(in ContactCandidate candidate) =>
        candidate.Window.Widen(0, _table.Limits[candidate.Satellite].MinGapSeconds);

    private ref DayShare ShareOf(int region, int day) => ref _days[(region * _table.DayCount) + day];

    private void DrawFences(int satellite)
    {
        _fences.Clear();
        foreach (ref readonly var contact in plan.Contacts.AsSpan(plan.ContactsOfSatellite[satellite].Range))
        {
            _fences.Add(plan.RegionAt(contact.Start), HeldBy(contact));
        }

        if (_table.Limits[satellite].MaxGapsSeconds.Length > 0)
        {
            _fences.DrawAtContacts(random);
        }
        else
        {
            _fences.Draw(plan.MeanContactSeconds + _table.Limits[satellite].MinGapSeconds, random);
        }
    }

    private void GatherEntries(int satellite)
    {
        var (ranks, (contact, lastContact)) = (_table.OfSatellite[satellite], plan.ContactsOfSatellite[satellite]);
        var (stride, isReplan) = (plan.Problem.UnpromisingStride, _table.Previous.Length > 0);
        _entries.Clear();
        for (var (rank, region, drawn) = (ranks.From, 0, ranks.From + random.Next(stride)); rank < ranks.To; rank++)
        {
            var isContact = contact < lastContact && plan.Contacts[contact].Rank == rank;
            var isWanted = rank == drawn || plan.Guidance.IsPromising(rank);
            drawn += rank == drawn ? stride : 0;
            if (!isContact && !isWanted && !isReplan)
            {
                continue;
            }

            ref readonly var candidate = ref _table.All[_table.BySatellite[rank]];
            while (region + 1 < plan.Cuts.Length && plan.Cuts[region + 1] <= candidate.Start)
            {
                region++;
            }

            var fits = _fences[region].Contains(HeldBy(candidate));
            if (isContact)
            {
                var role = plan.FitsAntenna(contact++, region) && fits && !candidate.IsFixed ? Role.Movable : Role.Held;
                _entries.Add(new RankedCandidate(rank, region, Days.Of(candidate.Start), role));
            }
            else if (fits && (isWanted || candidate.PreviousAntenna != Link.None))
            {
                _entries.Add(new RankedCandidate(rank, region, Days.Of(candidate.Start), Role.Free));
            }
        }
    }

    /// <summary>
    /// What a day has to spare goes to regions that can drop a contact, and its room or need to those that can add one.
    /// </summary>
    private void ShareDays(int satellite)
    {
        var limits = _table.Limits[satellite];
        Array.Clear(_days);
        for (var (day, next) = (0, 0); day < _table.DayCount; day++)
        {
            var contacts = 0;
            _movableRegions.Clear();
            _freeRegions.Clear();
            for (; next < _entries.Count && _entries[next].Day == day; next++)
            {
                var (_, region, _, role) = _entries[next];
                contacts += role == Role.Free ? 0 : 1;
                (role switch { Role.Free => _freeRegions, Role.Movable => _movableRegions, _ => null })?.Add(region);
            }

            var spare = contacts - (day < _table.DayCount - 1 ? limits.MostNeededPerDay : 0);
            var room = Math.Min(limits.MaxPerDay - contacts, _freeRegions.Count);
            if (IsWhole)
            {
                ShareOf(0, day) = new DayShare(spare, room, 0);
            }
            else
            {
                Lend(day, spare, room);
            }
        }
    }

    private void Lend(int day, int spare, int room)
    {
        random.Shuffle(CollectionsMarshal.AsSpan(_movableRegions));
        for (var i = 0; i < Math.Min(spare, _movableRegions.Count); i++)
        {
            ref var share = ref ShareOf(_movableRegions[i], day);
            share = share with { Spare = share.Spare + 1 };
        }

        // A region that is given a need is given the room for it too.
        var free = CollectionsMarshal.AsSpan(_freeRegions);
        for (var i = 0; i < room; i++)
        {
            var drawn = random.Next(i, free.Length);
            (free[i], free[drawn]) = (free[drawn], free[i]);
            ref var share = ref ShareOf(free[i], day);
            share = share with { Room = share.Room + 1, Spare = share.Spare - (i < -spare ? 1 : 0) };
        }
    }

    /// <summary>Adds the entries from a place on that are a region's, and gives the place after them.</summary>
    private int Hand(int satellite, int region, int from)
    {
        var (shares, to) = (_shares[region], from);
        for (; to < _entries.Count && _entries[to].Region == region; to++)
        {
            shares.Ranks.Add(_entries[to].Rank);
            if (_entries[to].Role == Role.Held)
            {
                shares.HeldRanks.Add(_entries[to].Rank);
            }
        }

        // A whole plan's scores must be true, so it has even the satellites with no candidate.
        if (to > from || IsWhole)
        {
            shares.Satellites.Add(satellite);
            for (var (day, end) = plan.DaysOf(region); day < end; day++)
            {
                shares.Days.Add(ShareOf(region, day) with { Price = plan.Guidance.PriceOf(_table.SatelliteDay(satellite, day)) });
            }

            if (_table.Limits[satellite] is { MaxGapsSeconds.Length: > 0 } limits)
            {
                var span = _fences[region].Widen(limits.MinGapSeconds, 0).Intersect(_table.World.Horizon.Window);
                shares.Spans.Add(span.Start > 0 ? span : span with { Start = limits.FirstGapStart });
            }
        }

        return to;
    }

    private readonly record struct RankedCandidate(int Rank, int Region, int Day, Role Role);
}
