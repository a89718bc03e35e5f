using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>
/// The one move across demands: a demand forces a piece in, each victim's owner repairs its loss, and the time that falls
/// free is offered to all. Every move leaves a plan with no clash.
/// </summary>
internal sealed class NetworkMoves
{
    private readonly WorkingPlan _plan;
    private readonly Timeline _timeline;
    private readonly OpeningTable _table;
    private readonly SiteMoves? _sites;
    private readonly bool _hasPlay;
    private readonly double _hopelessRise;

    public NetworkMoves(WorkingPlan plan)
    {
        (_plan, _timeline, _table) = (plan, plan.Timeline, plan.Timeline.Table);
        _sites = plan.Scorer.WeighsSites ? new SiteMoves(plan, this) : null;
        _hasPlay = Array.Exists(_table.Openings, opening => opening.Window.Seconds > opening.ShortestSeconds);

        // Where bookings have a price, freed time may be worth anything.
        _hopelessRise = plan.Scorer.IsThrifty ? double.PositiveInfinity : _table.Models.Max(model => model.HopelessRise);
    }

    /// <summary>How far a subject may go to make up a loss.</summary>
    private enum Recovery
    {
        None,
        Repair,
        Force,
    }

    /// <summary>On an empty timeline, places what comes before any objective: old bookings, and what is required.</summary>
    public void Begin(Rng random)
    {
        foreach (var home in _table.Homes)
        {
            OwnerOf(home).Restore(home, random);
            _plan.NoteLoss(home);
        }

        SettleLosses(Recovery.Repair, random);
        foreach (var demand in _plan.Demands)
        {
            demand.Require(random);
        }

        Conclude(random);
    }

    /// <param name="chosen">Openings to fill before all else, as far as they fit.</param>
    public void Construct(Rng random, ReadOnlySpan<int> chosen = default)
    {
        _timeline.Load([]);
        foreach (var position in chosen)
        {
            var window = _table[position].Window;
            if (_plan.Fitter.LongestIn(position, window, window, window.Seconds) is var room && room.Time == window)
            {
                _plan.Fitter.Insert(room);
            }
        }

        Begin(random);
        foreach (var demand in _plan.Demands)
        {
            demand.Fill(random);
        }

        Conclude(random);
    }

    /// <returns>A number for what the move was about.</returns>
    public int Move(Rng random)
    {
        if (_table.Openings.Length == 0)
        {
            return 0;
        }

        var before = double.IsFinite(_hopelessRise) ? _plan.Scorer.Energy : (Energy?)null;
        var subject = Disturb(random);
        SettleLosses(Recovery.Force, random);
        var isHopeless = before is { } energy && _plan.Scorer.Energy.RiseFrom(energy) is var rise
            && double.IsFinite(rise) && rise > _hopelessRise;
        if (!isHopeless)
        {
            HandOnVacancies(random);
        }

        if (isHopeless || _timeline.Turning?.LateTurns > 0)
        {
            _plan.Undo(default);
        }

        return subject;
    }

    /// <summary>Throws out a site's pieces one by one, and has each loss repaired at no cost to others.</summary>
    public void DoWithout(int site, Rng random)
    {
        _plan.SetBarred(site, true);
        foreach (var antenna in _table.World.Sites[site].Antennas)
        {
            while (_timeline.LastFreePieceOn(antenna) is not Timeline.None and var piece)
            {
                _plan.Evict(piece);
                SettleLosses(Recovery.Repair, random);
            }
        }

        _plan.Vacancies.Clear();
        _plan.SetBarred(site, false);
    }

    /// <summary>Has each subject that is short of what it requires force its way in, unless that leaves more short.</summary>
    public void Mend(Rng random)
    {
        for (var demand = 0; demand < _plan.Demands.Length; demand++)
        {
            var owner = _plan.Demands[demand];
            foreach (var subject in owner.Subjects)
            {
                if (owner.NeedOf(subject) == Need.Required && _table.OpeningsOf(demand, subject) is var openings)
                {
                    var (mark, standing) = (_timeline.Mark, _plan.Scorer.Standing);
                    var position = random.Next(openings.From, openings.To);
                    _plan.NoteLoss(new PlacedLink(position, _table[position].Window));
                    Recreate(random);
                    _timeline.Undo(standing < _plan.Scorer.Standing ? mark : _timeline.Mark);
                }
            }
        }
    }

    /// <summary>Has every loss repaired, and hands on the time that falls free.</summary>
    public void Recreate(Rng random)
    {
        SettleLosses(Recovery.Force, random);
        HandOnVacancies(random);
    }

    private DemandMoves OwnerOf(PlacedLink link) => _plan.Demands[_table[link.Opening].Demand];

    /// <summary>A first plan cannot be taken back, so a piece that leaves too little time to turn is thrown out.</summary>
    private void Conclude(Rng random)
    {
        SettleLosses(Recovery.Repair, random);
        while (_timeline.Turning?.FindLatePiece() is >= 0 and var late)
        {
            _plan.Evict(late);
            SettleLosses(Recovery.None, random);
        }

        _plan.Vacancies.Clear();
        _timeline.Keep();
    }

    private int Disturb(Rng random)
    {
        if (_table.Homes.Length > 0 && random.Chance(MoveTuning.RestoreChance))
        {
            var home = random.Pick<PlacedLink>(_table.Homes);
            OwnerOf(home).Restore(home, random);
            _plan.NoteLoss(home);
            return _table.SubjectOf(_table[home.Opening]);
        }

        if (_sites is not null && random.Chance(_sites.Chance))
        {
            return _table.SubjectCount + _sites.Move(random);
        }

        if (_plan.Scorer.IsOverBudget && random.Chance(MoveTuning.SaveChance) && DrawPiece(random) is { } dropped)
        {
            var opening = _timeline.OpeningOf(dropped);
            _plan.Remove(dropped);
            _plan.Demands[opening.Demand].Settle(opening.Subject);
            return _table.SubjectOf(opening);
        }

        if (_hasPlay && _plan.Scorer.IsThrifty && random.Chance(MoveTuning.TrimChance) && DrawPiece(random) is { } piece
            && _plan.OwnerOf(piece).SpareSeconds(piece) is > 0 and var spare)
        {
            Trim(piece, spare, random);
            return _table.SubjectOf(_timeline.OpeningOf(piece));
        }

        var demand = _plan.Demands.Length == 1 ? 0 : DrawDemand(random);
        return _table.SubjectOf(demand, _plan.Demands[demand].Disturb(random));
    }

    /// <summary>Half of the time by its share of the openings, and half by its share of the bookings.</summary>
    private int DrawDemand(Rng random) =>
        random.Chance(0.5) && DrawPiece(random) is { } piece
            ? _timeline.OpeningOf(piece).Demand
            : random.Pick<Opening>(_table.Openings).Demand;

    /// <summary>Null where the draw hit no piece that may be changed.</summary>
    private int? DrawPiece(Rng random) =>
        _timeline.FreeCount > 0 && random.Next(_timeline.Capacity) is var piece
        && _timeline[piece] is { Time.IsEmpty: false, IsFixed: false }
            ? piece
            : null;

    /// <summary>Cuts a piece to a whole number of minutes, where it can, since those are what is billed.</summary>
    private void Trim(int piece, int spareSeconds, Rng random)
    {
        // The shift halves the cut up to three times, since small ones are kept far more often.
        var seconds = _timeline[piece].Time.Seconds;
        var kept = seconds - 1 - (random.Next(spareSeconds) >> random.Next(4));
        var cut = Math.Min(spareSeconds, seconds - (kept - (kept % Seconds.PerMinute)));
        _plan.Cut(piece, cut, random.Chance(0.5) ? Side.Earlier : Side.Later);

        // The piece would only grow back into it.
        _plan.Vacancies.Clear();
    }

    private void SettleLosses(Recovery recovery, Rng random)
    {
        var links = 0;
        while (_plan.TryTakeLoss(random, out var loss))
        {
            var (opening, lost) = (_table[loss.Opening], loss.Window);
            var (owner, subject) = (_plan.Demands[opening.Demand], opening.Subject);
            if (recovery == Recovery.None)
            {
                owner.Settle(subject);
                continue;
            }

            Repair(owner, subject, lost, random);
            var goesOn = recovery == Recovery.Force && owner.NeedOf(subject) switch
            {
                Need.Required => links < MoveTuning.LongestRequiredChain,
                Need.Wanted => links < MoveTuning.LongestChain && random.Chance(MoveTuning.ChainChance),
                _ => false,
            };
            if (goesOn)
            {
                links++;
                owner.Force(subject, lost, random);
            }
        }
    }

    private void Repair(DemandMoves owner, int subject, TimeWindow lost, Rng random)
    {
        // An attempt must have a sound plan to go back to.
        if (_plan.Scorer.IsThrifty)
        {
            owner.Settle(subject);
        }

        var attempt = _plan.Attempt();
        owner.Repair(subject, lost, random);
        attempt.KeepIfItPays();
    }

    private void HandOnVacancies(Rng random)
    {
        var vacancies = _plan.Vacancies;
        for (var i = Math.Min(vacancies.Count, MoveTuning.MostVacancies) - 1; i >= 0; i--)
        {
            Offer(vacancies[i], random);
        }

        for (var i = 0; i < vacancies.Count && _hasPlay; i++)
        {
            GrowInto(vacancies[i]);
        }

        vacancies.Clear();
    }

    /// <summary>Offers what is still free of a vacancy to the subjects that wait for one of its antennas.</summary>
    private void Offer(PlacedLink vacancy, Rng random)
    {
        var vacated = _table[vacancy.Opening];
        var hold = vacated.Holds[random.Next(vacated.Antennas.Length)];
        var reach = vacancy.Window.Widen(hold.TurnaroundSeconds, hold.TurnaroundSeconds);
        var room = _plan.Fitter.WidestGap(hold.Row, hold.Around(vacancy.Window));
        if (room.Seconds < _table.ShortestHoldSeconds)
        {
            return;
        }

        var near = _table.On(hold.Row).Near(reach.Intersect(room));
        var next = random.Next(near.Length);
        for (var i = Math.Min(near.Length, MoveTuning.MostOffers); i > 0; i--, next = next + 1 < near.Length ? next + 1 : 0)
        {
            var (window, position) = near[next];
            if (window.End > reach.Start && _table[position] is var opening && opening.FitsIn(room)
                && _plan.Demands[opening.Demand] is var owner && owner.Wants(opening))
            {
                var (attempt, mark) = (_plan.Attempt(), _timeline.Mark);
                owner.Take(position, window.Intersect(reach), random);
                attempt.KeepIfItPays();
                room = mark == _timeline.Mark ? room : _plan.Fitter.WidestGap(hold.Row, hold.Around(vacancy.Window));
            }
        }
    }

    /// <summary>Lengthens the pieces around a vacancy.</summary>
    private void GrowInto(PlacedLink vacancy)
    {
        foreach (var hold in _table[vacancy.Opening].Holds)
        {
            var (earlier, later) = _timeline.Rows.Around(hold.Row, Rows.MiddleOf(vacancy.Window));
            for (var step = 0; step < MoveTuning.GrowthReach; step++)
            {
                earlier = earlier == Rows.None ? earlier : GrowAndPass(earlier, Side.Earlier);
                later = later == Rows.None ? later : GrowAndPass(later, Side.Later);
            }
        }
    }

    private int GrowAndPass(int entry, Side side)
    {
        var attempt = _plan.Attempt();
        _plan.Fitter.Grow(_timeline.Rows[entry].Piece);
        attempt.KeepIfItPays();
        return _timeline.Rows[entry].Next(side);
    }
}
