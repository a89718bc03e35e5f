using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>
/// Forces a link in, cutting it out of whatever its antenna and its satellite were doing, and finds new work for those that
/// it leaves idle. Every move leaves a plan that keeps the rules.
/// </summary>
internal sealed class QuotaMoves
{
    private const double RestoreChance = 0.2;
    private const double QuotaChance = 0.4;
    private const double DropChance = 0.1;

    // A quota that a move has broken may force a link in turn.
    private const double AmendsChance = 0.5;

    private readonly QuotaModel _model;
    private readonly Opening[] _openings;
    private readonly AimPicker _aims;
    private readonly List<(int Row, TimeWindow Time)> _vacancies = [];
    private readonly List<PlacedLink> _losses = [];

    public QuotaMoves(QuotaModel model)
    {
        (_model, _openings, Ledger) = (model, model.Table.Openings, new QuotaLedger(model));
        Timeline = new Timeline(model.Table, Ledger);
        (Filler, _aims) = (new Filler(model, Timeline, Ledger), new AimPicker(model, Timeline, Ledger));
    }

    public Timeline Timeline { get; }

    public QuotaLedger Ledger { get; }

    public Filler Filler { get; }

    /// <summary>Starts afresh, from the old plan if there is one, and then from a sweep.</summary>
    public void Begin(Rng random)
    {
        Timeline.Load([]);
        foreach (var home in _model.Table.OldPlan.Homes)
        {
            Force(home);
        }

        var gap = new Gap(Timeline);
        foreach (var (opening, time) in new MatchingSweep(_model, random).Run())
        {
            gap.Seek(_openings[opening], Rows.MiddleOf(time) + 1);
            if (gap.Free(time) is var free && free.Seconds >= _model.ShortestSeconds)
            {
                Timeline.Add(opening, free);
            }
        }

        foreach (var (opening, time) in Timeline.Placements())
        {
            Filler.SpreadAround(_openings[opening].Antennas[0], time.Start);
        }

        for (var antenna = 0; antenna < _model.AntennaCount; antenna++)
        {
            Filler.Fill(antenna, new TimeWindow(0, int.MaxValue), random);
        }

        Timeline.Keep();
    }

    /// <returns>The opening that the move was about.</returns>
    public int Move(Rng random)
    {
        _vacancies.Clear();
        _losses.Clear();
        var homes = _model.Table.OldPlan.Homes;
        if (homes.Length > 0 && random.Chance(RestoreChance))
        {
            return Finish(random.Pick<PlacedLink>(homes), random);
        }

        if (!random.Chance(DropChance))
        {
            return Finish((random.Chance(QuotaChance) ? _aims.ForUnmetQuota(random) : null) ?? _aims.Anywhere(random), random);
        }

        var (opening, time) = _aims.Anywhere(random);
        if (Timeline.Rows.Around(_openings[opening].Antennas[0], time.End).Earlier is not Rows.None and var seat)
        {
            var piece = Timeline.Rows[seat].Piece;
            Vacate(piece, Timeline[piece].Time);
            Timeline.Remove(piece);
            Refill(random, addsLinks: random.Chance(0.5));
        }

        return opening;
    }

    private int Finish(PlacedLink aim, Rng random)
    {
        Filler.Spread(Force(aim));
        Refill(random, addsLinks: true);
        if (Ledger.Met < _model.Quotas.Length && _losses.Count > 0 && random.Chance(AmendsChance))
        {
            var (opening, time) = _losses[random.Next(_losses.Count)];
            var near = _model.QuotasOf(_openings[opening].Satellite).Near(time);
            if (near.Length > 0 && random.Pick(near).Item is var quota && Ledger.Lacking(quota) > 0
                && _aims.For(_model.Quotas[quota], Ledger.Lacking(quota), random) is { } amends)
            {
                Filler.Spread(Force(amends));
                Refill(random, addsLinks: true);
            }
        }

        return aim.Opening;
    }

    private int Force(PlacedLink aim)
    {
        var rows = Timeline.Rows;
        foreach (var claim in _openings[aim.Opening].Claims)
        {
            var held = claim.Around(aim.Window);
            var (earlier, later) = rows.Around(claim.Row, aim.Window.Start);
            for (var seat = earlier == Rows.None ? later : earlier; seat != Rows.None && rows[seat].Held.Start < held.End;)
            {
                var (piece, isInTheWay) = (rows[seat].Piece, rows[seat].Held.End > held.Start);
                seat = rows[seat].Later;
                if (isInTheWay)
                {
                    CutOut(piece, aim.Window.Widen(claim.TurnaroundSeconds, claim.TurnaroundSeconds));
                }
            }
        }

        return Timeline.Add(aim.Opening, aim.Window);
    }

    /// <summary>Leaves of a link what lies before and after a time, where that is long enough.</summary>
    private void CutOut(int piece, TimeWindow cut)
    {
        var (opening, time) = (Timeline[piece].Opening, Timeline[piece].Time);
        var head = time with { End = cut.Start };
        var hasHead = head.Seconds >= _model.ShortestSeconds;

        // Two parts need their own antenna's turnaround between them, however short the cut.
        var turnaround = hasHead ? _openings[opening].Claims[0].TurnaroundSeconds : 0;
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
        _losses.Add(new PlacedLink(Timeline[piece].Opening, time));
        foreach (var claim in _openings[Timeline[piece].Opening].Claims)
        {
            _vacancies.Add((claim.Row, claim.Around(time)));
        }
    }

    private void Refill(Rng random, bool addsLinks)
    {
        // Longer links are mostly tried before new ones, but they can take the time that a better new one needs.
        var spreadsFirst = !addsLinks || random.Chance(0.7);
        random.Shuffle(CollectionsMarshal.AsSpan(_vacancies));
        foreach (var (row, time) in _vacancies)
        {
            if (!spreadsFirst)
            {
                Filler.Fill(row, time, random);
            }

            Filler.SpreadAround(row, time.Start);
            Filler.SpreadAround(row, time.End);
            if (spreadsFirst && addsLinks)
            {
                Filler.Fill(row, time, random);
            }
        }

        _vacancies.Clear();
    }
}
