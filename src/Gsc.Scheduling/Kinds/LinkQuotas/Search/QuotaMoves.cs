using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>
/// Forces a link in, cutting it out of whatever its antenna and its satellite were doing, and finds new work for those that
/// it leaves idle. A link of its own can be cut in two, which the shared move does not do.
/// </summary>
internal sealed class QuotaMoves : DemandMoves
{
    private readonly QuotaModel _model;
    private readonly QuotaLedger _ledger;
    private readonly Filler _filler;
    private readonly AimPicker _aims;
    private readonly Gap _gap;
    private readonly List<(int Row, TimeWindow Time)> _idle = [];
    private readonly List<PlacedLink> _cuts = [];
    private (double Quota, double Second, double Booking) _preferences;

    public QuotaMoves(QuotaModel model, WorkingPlan plan, int demand)
        : base(plan, demand)
    {
        (_model, _ledger, _gap) = (model, new QuotaLedger(model), new Gap(Timeline));
        (_filler, _aims) = (new Filler(model, plan, _ledger, demand), new AimPicker(model, Timeline, _ledger, demand));
    }

    public override ILedger Ledger => _ledger;

    public override double Preference => (_preferences.Booking * _ledger.Links)
        - (_preferences.Quota * (_ledger.Progress - _ledger.Met)) - (_preferences.Second * _ledger.Seconds);

    public override void Aim()
    {
        var scored = WorthOf(QuotaScores.FitGU) * _model.PercentPerSecond;
        var second = Math.Max(scored, Plan.Scorer.IsThrifty ? 0 : QuotaTuning.TimePreference / _model.LeastHeldSeconds);
        _preferences =
            (WorthOf(QuotaScores.FitTR) * _model.PercentPerQuota, second - scored, second * QuotaTuning.LeastBookingSeconds);
        _filler.WorthwhileSeconds = second > 0 ? WorthOf(QuotaScores.Bookings) / second : double.PositiveInfinity;
    }

    /// <summary>Starts from a sweep.</summary>
    public override void Fill(Rng random)
    {
        var first = Table.OpeningsOf(Demand).From;
        var links = new MatchingSweep(_model, random).Run(Plan.Interruption);
        foreach (var (own, time) in links)
        {
            _gap.Seek(Table[first + own], Rows.MiddleOf(time) + 1);
            if (_gap.Free(time) is var free && free.Seconds >= _model.ShortestSeconds)
            {
                _filler.TryAdd(new PlacedLink(first + own, free), spreads: false);
            }
        }

        foreach (var (opening, time) in Timeline.Placements())
        {
            _filler.SpreadAround(Table[opening].Antennas[0], time.Start);
        }

        foreach (var antenna in UntilInterrupted(Enumerable.Range(0, _model.AntennaCount)))
        {
            _filler.Fill(antenna, new TimeWindow(0, int.MaxValue), random);
        }
    }

    public override int Disturb(Rng random)
    {
        _cuts.Clear();
        var isDrop = random.Chance(QuotaTuning.DropChance);
        var aim = (!isDrop && random.Chance(QuotaTuning.QuotaChance) ? _aims.ForUnmetQuota(random) : null)
            ?? _aims.Anywhere(random);
        if (!isDrop)
        {
            Place(aim, random);
            if (_ledger.Met < _model.Quotas.Length && _cuts.Count > 0 && random.Chance(QuotaTuning.AmendsChance))
            {
                var (opening, time) = _cuts[random.Next(_cuts.Count)];
                Force(Table[opening].Satellite, time, random);
            }
        }
        else if (Timeline.Rows.Around(Table[aim.Opening].Antennas[0], aim.Window.End).Earlier is not Rows.None and var entry
            && Timeline.Rows[entry].Piece is var piece && IsOwn(piece))
        {
            Vacate(piece, Timeline[piece].Time);
            Timeline.Remove(piece);
            Refill(random, addsLinks: random.Chance(0.5));
        }

        return Table[aim.Opening].Subject;
    }

    public override void Restore(PlacedLink home, Rng random)
    {
        _cuts.Clear();
        CutIn(home);
        foreach (var cut in _cuts)
        {
            Plan.NoteLoss(cut);
            Plan.Vacancies.Add(cut);
        }

        _idle.Clear();
    }

    public override void Repair(int subject, TimeWindow lost, Rng random)
    {
        _idle.Add((OpeningFinder.RowOfSatellite(Table.World, subject), lost));
        Refill(random, addsLinks: true);
    }

    public override Need NeedOf(int subject) => _ledger.Met < _model.Quotas.Length ? Need.Wanted : Need.None;

    public override void Force(int subject, TimeWindow lost, Rng random)
    {
        var near = _model.QuotasOf(subject).Near(lost);
        if (near.Length > 0 && random.Pick(near).Item is var quota && _ledger.Lacking(quota) > 0
            && _aims.For(_model.Quotas[quota], _ledger.Lacking(quota), random) is { } amends)
        {
            Place(amends, random);
        }
    }

    public override bool Wants(Opening opening) => true;

    public override void Take(int opening, TimeWindow stretch, Rng random)
    {
        var room = Plan.Fitter.LongestIn(opening, Table[opening].Window, stretch, _model.ShortestSeconds);
        if (room.Time.Seconds >= _model.ShortestSeconds && Plan.Fitter.Insert(room) is not Timeline.None and var piece)
        {
            _filler.Spread(piece);
        }
    }

    public override void Reconsider(int subject, Rng random) =>
        _filler.Fill(OpeningFinder.RowOfSatellite(Table.World, subject), new TimeWindow(0, int.MaxValue), random);

    public override int SpareSeconds(int piece) => Timeline[piece].Time.Seconds - _model.ShortestSeconds;

    public override int LackingSeconds(int piece) =>
        Timeline[piece].IsKept ? 0 : Timeline[piece].Limits.Seconds - Timeline[piece].Time.Seconds;

    private bool IsOwn(int piece) => !Timeline[piece].IsFixed && Timeline.OpeningOf(piece).Demand == Demand;

    private void Place(PlacedLink aim, Rng random)
    {
        if (CutIn(aim) is not Timeline.None and var piece)
        {
            _filler.Spread(piece);
        }

        Refill(random, addsLinks: true);
    }

    /// <summary>
    /// Gives the new piece, or <see cref="Timeline.None"/> where what is fixed, or a turn, leaves it too little.
    /// </summary>
    private int CutIn(PlacedLink aim)
    {
        var (rows, opening) = (Timeline.Rows, Table[aim.Opening]);
        if (Plan.IsBarred(opening))
        {
            return Timeline.None;
        }

        foreach (var hold in opening.Holds)
        {
            var held = hold.Around(aim.Window);
            var (earlier, later) = rows.Around(hold.Row, aim.Window.Start);
            for (var entry = earlier == Rows.None ? later : earlier; entry != Rows.None && rows[entry].Held.Start < held.End;)
            {
                var (piece, isInTheWay) = (rows[entry].Piece, rows[entry].Held.End > held.Start);
                entry = rows[entry].Later;
                if (isInTheWay && IsOwn(piece))
                {
                    CutOut(piece, aim.Window.Widen(hold.TurnaroundSeconds, hold.TurnaroundSeconds));
                }
                else if (isInTheWay && !Timeline[piece].IsFixed)
                {
                    Plan.Evict(piece);
                }
            }
        }

        _gap.Seek(opening, Rows.MiddleOf(aim.Window) + 1);
        return _gap.Free(aim.Window) is var free && free.Seconds >= _model.ShortestSeconds
            ? Timeline.Add(aim.Opening, free)
            : Timeline.None;
    }

    /// <summary>Leaves of a link what lies before and after a time, where that is long enough.</summary>
    private void CutOut(int piece, TimeWindow cut)
    {
        var (opening, time) = (Timeline[piece].Opening, Timeline[piece].Time);
        var head = time with { End = cut.Start };
        var hasHead = head.Seconds >= _model.ShortestSeconds;

        // Two parts need their own antenna's turnaround between them, however short the cut.
        var turnaround = hasHead ? Table[opening].Holds[0].TurnaroundSeconds : 0;
        var tail = time with { Start = Math.Max(cut.End, cut.Start + turnaround) };
        var hasTail = tail.Seconds >= _model.ShortestSeconds;
        Vacate(piece, new TimeWindow(hasHead ? head.End : time.Start, hasTail ? tail.Start : time.End));
        Timeline.Retime(piece, hasHead ? head : hasTail ? tail : default);
        if (hasHead && hasTail)
        {
            Timeline.Add(opening, tail);
        }
    }

    private void Vacate(int piece, TimeWindow time)
    {
        _cuts.Add(new PlacedLink(Timeline[piece].Opening, time));
        if (Plan.Demands.Length > 1)
        {
            Plan.Vacancies.Add(_cuts[^1]);
        }

        foreach (var hold in Timeline.OpeningOf(piece).Holds)
        {
            _idle.Add((hold.Row, hold.Around(time)));
        }
    }

    private void Refill(Rng random, bool addsLinks)
    {
        var spreadsFirst = !addsLinks || random.Chance(QuotaTuning.SpreadFirstChance);
        random.Shuffle(CollectionsMarshal.AsSpan(_idle));
        foreach (var (row, time) in _idle)
        {
            if (!spreadsFirst)
            {
                _filler.Fill(row, time, random);
            }

            _filler.SpreadAround(row, time.Start);
            _filler.SpreadAround(row, time.End);
            if (spreadsFirst && addsLinks)
            {
                _filler.Fill(row, time, random);
            }
        }

        _idle.Clear();
    }
}
