using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>
/// Opens, closes or swaps a whole site or provider. A fee is paid by a site's first booking and saved only with its last, so
/// moves of single bookings would hardly ever change which sites are in use.
/// </summary>
internal sealed class SiteMoves
{
    private readonly WorkingPlan _plan;
    private readonly NetworkMoves _moves;
    private readonly PriceLedger _prices;
    private readonly OpeningTable _table;
    private readonly GroundSite[] _sites;

    // For each site, one opening of each subject that it could serve.
    private readonly Opening[][] _subjectsAt;
    private readonly List<int> _opened = [];
    private readonly List<int> _closed = [];
    private readonly bool[] _isReconsidered;
    private readonly (int Bookings, int Site)[] _byUse;

    public SiteMoves(WorkingPlan plan, NetworkMoves moves)
    {
        (_plan, _moves, _prices, _table) = (plan, moves, plan.Prices!, plan.Timeline.Table);
        (_sites, _isReconsidered) = ([.. _table.World.Sites], new bool[_table.SubjectCount]);
        _byUse = new (int, int)[_sites.Length];
        var bySite = _table.Openings.ToLookup(opening => plan.SiteOf(opening.Antennas[0]));
        _subjectsAt = [.. _sites.Select((_, site) => bySite[site].DistinctBy(_table.SubjectOf).ToArray())];
    }

    /// <summary>That a move is one of these.</summary>
    public double Chance => MoveTuning.SiteMovesPerPlan / (_plan.Timeline.FreeCount + MoveTuning.SiteMovePadding);

    /// <returns>A site that the move was about.</returns>
    public int Move(Rng random)
    {
        var before = _plan.Scorer.Energy;

        // A quarter of the moves only open, a quarter only close, and the rest swap.
        var (kind, isProvider) = (random.Next(4), random.Chance(MoveTuning.ProviderShare));
        var closed = kind == 0 ? -1 : Draw(inUse: true, random);
        var opened = kind == 1 ? -1 : Draw(inUse: false, random);
        Gather(_closed, closed, isProvider, inUse: true);
        Gather(_opened, opened, isProvider && random.Chance(0.5), inUse: false);
        BarIdleSites(_closed.Count > 0 && random.Chance(MoveTuning.ClosingAloneShare));
        SetUnderWay(true);

        Array.Clear(_isReconsidered);
        foreach (var site in _opened)
        {
            OfferToAll(site, random);
        }

        foreach (var site in _closed)
        {
            Vacate(site, random);
        }

        _moves.Recreate(random);
        for (var i = 0; i < MoveTuning.MendingRounds && IsWorthMending(before); i++)
        {
            _moves.Mend(random);
        }

        SetUnderWay(false);
        if (_opened.Count > 1)
        {
            CloseThoseThatDoNotPay(random);
        }

        return Math.Max(0, Math.Max(closed, opened));
    }

    /// <summary>Whether the move saves something, and would be turned down only for what it leaves short.</summary>
    private bool IsWorthMending(Energy before) => _plan.Scorer.Energy is var now && now > before && now.Value < before.Value;

    /// <summary>A random site that some subject could use, or -1.</summary>
    private int Draw(bool inUse, Rng random)
    {
        var (drawn, seen) = (-1, 0);
        for (var site = 0; site < _sites.Length; site++)
        {
            drawn = _subjectsAt[site].Length > 0 && _prices.IsInUse(site) == inUse && random.Next(++seen) == 0 ? site : drawn;
        }

        return drawn;
    }

    private void Gather(List<int> sites, int drawn, bool withItsProvider, bool inUse)
    {
        sites.Clear();
        for (var site = 0; site < _sites.Length && drawn >= 0; site++)
        {
            if (site == drawn
                || (withItsProvider && _sites[site].Provider == _sites[drawn].Provider && _prices.IsInUse(site) == inUse))
            {
                sites.Add(site);
            }
        }
    }

    /// <summary>Else a subject that loses its site would sooner open another than take time from a neighbour.</summary>
    private void BarIdleSites(bool isWanted)
    {
        for (var site = 0; site < _sites.Length && isWanted; site++)
        {
            if (!_prices.IsInUse(site) && !_opened.Contains(site))
            {
                _closed.Add(site);
            }
        }
    }

    private void SetUnderWay(bool isUnderWay)
    {
        foreach (var site in _closed)
        {
            _plan.SetBarred(site, isUnderWay);
        }

        foreach (var site in _opened)
        {
            _prices.SetOnTrial(site, isUnderWay);
        }
    }

    /// <summary>A provider's sites open all at once, and take bookings whatever their fees. Few are worth keeping.</summary>
    private void CloseThoseThatDoNotPay(Rng random)
    {
        for (var site = 0; site < _sites.Length; site++)
        {
            _byUse[site] = (BookingsAt(site), site);
        }

        Array.Sort(_byUse);
        foreach (var (bookings, site) in _byUse)
        {
            if (bookings > 0)
            {
                var attempt = _plan.Attempt();
                _plan.SetBarred(site, true);
                Vacate(site, random);
                _moves.Recreate(random);
                _plan.SetBarred(site, false);
                attempt.KeepIfItPays();
            }
        }
    }

    private int BookingsAt(int site)
    {
        var bookings = 0;
        foreach (var antenna in _sites[site].Antennas)
        {
            bookings += _plan.Timeline.Rows.CountOf(antenna);
        }

        return bookings;
    }

    private void Vacate(int site, Rng random)
    {
        var timeline = _plan.Timeline;
        foreach (var antenna in _sites[site].Antennas)
        {
            while (timeline.LastFreePieceOn(antenna) is not Timeline.None and var piece)
            {
                Reconsider(timeline.OpeningOf(piece), random);
            }
        }
    }

    private void OfferToAll(int site, Rng random)
    {
        var subjects = _subjectsAt[site];
        var first = random.Next(subjects.Length);
        for (var i = 0; i < subjects.Length; i++)
        {
            if (subjects[(first + i) % subjects.Length] is var opening && !_isReconsidered[_table.SubjectOf(opening)])
            {
                Reconsider(opening, random);
            }
        }
    }

    /// <summary>
    /// Has an opening's subject leave the sites that close, and choose afresh. One subject moves at a time, so that each finds
    /// the scores near their limits, and can judge what its own bookings are worth.
    /// </summary>
    private void Reconsider(Opening opening, Rng random)
    {
        var (owner, pieces) = (_plan.Demands[opening.Demand], _plan.Timeline.PiecesOf(opening.Demand, opening.Subject));
        var (vacancies, lost) = (_plan.Vacancies.Count, default(PlacedLink?));
        for (var i = pieces.Count - 1; i >= 0; i--)
        {
            if (_plan.IsBarred(_plan.Timeline.OpeningOf(pieces[i])))
            {
                _plan.Remove(pieces[i]);
                lost = _plan.Vacancies[^1];
            }
        }

        // Nobody may take that time.
        CollectionsMarshal.SetCount(_plan.Vacancies, vacancies);
        owner.Settle(opening.Subject);
        _isReconsidered[_table.SubjectOf(opening)] = true;
        var attempt = _plan.Attempt();
        owner.Reconsider(opening.Subject, random);
        attempt.KeepIfItPays();
        if (lost is { } link && owner.NeedOf(opening.Subject) != Need.None)
        {
            _plan.NoteLoss(link);
        }
    }
}
