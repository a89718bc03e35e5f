using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// How downlinks are booked among other demands and under prices. A booking wants the time that empties its recorder.
/// </summary>
internal sealed class DownlinkMoves : DemandMoves
{
    private readonly DownlinkModel _model;
    private readonly DownlinkLedger _ledger;
    private readonly Rebooker _rebooker;
    private readonly TimeWindow _horizon;

    public DownlinkMoves(DownlinkModel model, WorkingPlan plan, int demand)
        : base(plan, demand)
    {
        (_model, _ledger, _horizon) = (model, new DownlinkLedger(model.Demand, Timeline), Table.World.Horizon.Window);
        _rebooker = new Rebooker(model, _ledger, plan, demand);
    }

    public override ILedger Ledger => _ledger;

    public override void Require(Rng random) => _rebooker.BookHealthContacts(Shuffled(Array.FindAll(Subjects, IsNeedy), random));

    public override void Fill(Rng random)
    {
        var typicalWorth = (WorthOf(DownlinkScores.Delivered) * _model.UnitOf(DownlinkScores.Delivered))
            + (WorthOf(DownlinkScores.MeanLatency) * _model.UnitOf(DownlinkScores.MeanLatency));
        foreach (var toll in DownlinkTuning.Tolls)
        {
            _rebooker.RebookAll(Shuffled([.. Subjects], random), toll * Math.Max(0, typicalWorth) / _model.MeanSeconds);
        }
    }

    public override int Disturb(Rng random)
    {
        var satellite = DrawSatellite(random);
        var (pieces, isChoosy) = (PiecesOf(satellite), Plan.Scorer.IsThrifty || IsNeedy(satellite));
        if (random.Chance(isChoosy ? DownlinkTuning.ThriftySequenceChance : DownlinkTuning.SequenceChance))
        {
            var time = Table[random.Next(OpeningsOf(satellite).From, OpeningsOf(satellite).To)].Window.Start;
            RebookAround(satellite, time, 1 + random.Next(DownlinkTuning.Reach));
        }
        else if (pieces.Count > 0 && isChoosy && random.Chance(DownlinkTuning.DropChance))
        {
            Plan.Remove(pieces[random.Next(pieces.Count)]);
        }
        else if (pieces.Count > 0 && random.Chance(DownlinkTuning.ReshapeChance))
        {
            Reshape(pieces[random.Next(pieces.Count)], random);
        }
        else
        {
            ForceIn(DrawOpening(OpeningsOf(satellite).From, OpeningsOf(satellite).To, random), random);
        }

        return satellite;
    }

    public override void Restore(PlacedLink home, Rng random)
    {
        if (Vacate(Table[home.Opening]))
        {
            Plan.Forcer.Restore(home, home.Window.Seconds, random);
        }
    }

    public override void Repair(int subject, TimeWindow lost, Rng random)
    {
        if (Plan.IsClosingSites)
        {
            RebookAround(subject, lost.Start, bookings: 0);
        }
        else if (IsNeedy(subject) || (Plan.Scorer.IsThrifty && random.Chance(DownlinkTuning.RepairSequenceChance)))
        {
            RebookAround(subject, lost.Start, random.Next(DownlinkTuning.Reach));
            return;
        }

        // What it could not send is now on board for its next bookings.
        var track = _ledger.TrackOf(subject);
        var first = track.FirstFrom(lost.Start);
        for (var leg = first; leg < Math.Min(first + MoveTuning.GrowthReach, track.BookingCount); leg++)
        {
            Plan.Fitter.Grow(track.Legs[leg].Piece);
        }
    }

    public override Need NeedOf(int subject) => IsNeedy(subject) ? Need.Required : Need.None;

    /// <summary>Forces in a pass between the bookings on either side of the loss.</summary>
    public override void Force(int subject, TimeWindow lost, Rng random)
    {
        var gap = _rebooker.StretchAround(subject, lost.Start, bookings: 0);
        var (first, end) = (Table.FirstFrom(Demand, subject, gap.Start), Table.FirstFrom(Demand, subject, gap.End));
        if (first < end)
        {
            ForceIn(DrawOpening(first, end, random), random);
        }
    }

    public override bool Wants(Opening opening) => !_ledger.IsBooked(opening) && _rebooker.IsPaidFor(opening);

    public override void Take(int opening, TimeWindow stretch, Rng random)
    {
        var (own, window, shortest) = (Table[opening], Table[opening].Window, Table[opening].ShortestSeconds);
        var (antenna, overhead) = (own.Holds[0], own.Holds[0].TurnaroundSeconds);
        if (Timeline.Rows.LongestGap(antenna.Row, antenna.Around(stretch)) >= DownlinkTuning.LeastGapShare * (shortest + overhead)
            && Plan.Fitter.LongestIn(opening, window, stretch, window.Seconds) is var room && room.Time.Seconds >= shortest
            && UsefulSeconds(own, room.Time) is var useful && (useful > _model.Demand.Terms.LockSeconds || IsNeedy(own.Subject)))
        {
            Plan.Fitter.Insert(room with { Time = room.Time with { End = room.Time.Start + Math.Max(shortest, useful) } });
        }
    }

    public override void Reconsider(int subject, Rng random) => _rebooker.Rebook(subject, _horizon);

    public override int SpareSeconds(int piece) => Timeline[piece].Time.Seconds - Timeline.OpeningOf(piece).ShortestSeconds;

    public override int LackingSeconds(int piece)
    {
        ref readonly var own = ref Timeline[piece];
        var longest = own.Time with { End = own.Time.Start + own.Limits.Seconds };
        return own.IsKept || own.IsFixed ? 0 : Math.Max(0, UsefulSeconds(Timeline.OpeningOf(piece), longest) - own.Time.Seconds);
    }

    /// <summary>Gives up the time that carries nothing, which costs a search nothing where time is free.</summary>
    public override bool Tidy(int subject, Rng random)
    {
        var (track, first, before) = (_ledger.TrackOf(subject), Timeline.Mark, Measure());
        for (var leg = track.BookingCount - 1; leg >= 0; leg--)
        {
            var mark = Timeline.Mark;
            Shed(track.Legs[leg].Piece);
            if (Measure() != before)
            {
                Timeline.Undo(mark);
            }
        }

        return Timeline.Mark > first;

        (double, double, double, int) Measure() =>
            (_ledger.Totals.Delivered, _ledger.Totals.Lost, _ledger.Totals.MegabitSeconds, _ledger.Cadence.Violations);
    }

    private static int[] Shuffled(int[] satellites, Rng random)
    {
        random.Shuffle<int>(satellites);
        return satellites;
    }

    private bool IsNeedy(int satellite) => _ledger.Cadence.ViolationsOf(satellite) > 0;

    /// <summary>How much of a time a booking would take to empty its recorder, up to the end of its last billed minute.</summary>
    private int UsefulSeconds(Opening opening, TimeWindow time)
    {
        var (track, antenna) = (_ledger.TrackOf(opening.Satellite), opening.Antennas[0]);
        var drain = track.DrainOf(time, _model.Demand.RateMbpsOf(opening.Satellite, antenna));
        var seconds = track.StateBefore(track.FirstFrom(time.Start)).EmptiedBy(track.Recorder, drain) - time.Start;
        var isBilled = Plan.Prices is not null && Table.World.Antennas[antenna].Prices.PerMinute > 0;
        return isBilled && seconds > _model.Demand.Terms.LockSeconds
            ? Math.Min(time.Seconds, Seconds.ToWholeMinutes(seconds))
            : seconds;
    }

    private int DrawSatellite(Rng random)
    {
        var satellite = random.Pick<int>(Subjects);
        var draws = _ledger.Cadence.Violations > 0 && random.Chance(DownlinkTuning.NeedyChance) ? DownlinkTuning.Draws : 0;
        for (; draws > 0 && !IsNeedy(satellite); draws--)
        {
            satellite = random.Pick<int>(Subjects);
        }

        return satellite;
    }

    /// <summary>One booking seldom pays for a site, so the draw favours those in use.</summary>
    private int DrawOpening(int first, int end, Rng random)
    {
        var position = random.Next(first, end);
        for (var draws = DownlinkTuning.Draws; draws > 0 && !_rebooker.IsPaidFor(Table[position]); draws--)
        {
            position = random.Next(first, end);
        }

        return position;
    }

    private void RebookAround(int satellite, int time, int bookings, int keeps = Timeline.None) =>
        _rebooker.Rebook(satellite, _rebooker.StretchAround(satellite, time, bookings), keeps);

    /// <summary>Removes the booking that an opening's pass has. False where that is another region's.</summary>
    private bool Vacate(Opening opening)
    {
        var pieces = PiecesOf(opening.Subject);
        for (var i = pieces.Count - 1; i >= 0 && _ledger.IsBooked(opening); i--)
        {
            if (Timeline.OpeningOf(pieces[i]).Pass == opening.Pass)
            {
                Plan.Remove(pieces[i]);
            }
        }

        return !_ledger.IsBooked(opening);
    }

    private void ForceIn(int position, Rng random)
    {
        var opening = Table[position];
        if (!Vacate(opening))
        {
            return;
        }

        var useful = Math.Max(opening.ShortestSeconds, UsefulSeconds(opening, opening.Window));
        var least = random.Chance(DownlinkTuning.InsistChance) ? useful : random.Next(opening.ShortestSeconds, useful + 1);
        var piece = Plan.Forcer.ForceAnywhere(position, opening.Window, least, useful, random);
        if (piece == Timeline.None)
        {
            return;
        }

        if (Plan.Scorer.IsThrifty && random.Chance(DownlinkTuning.ForceSequenceChance))
        {
            RebookAround(opening.Subject, opening.Window.Start, DownlinkTuning.Reach - 1, keeps: piece);
        }
        else if (random.Chance(DownlinkTuning.ShedChance))
        {
            ShedAfter(piece);
        }
    }

    /// <summary>Cuts the satellite's next bookings to what is left for them to carry.</summary>
    private void ShedAfter(int piece)
    {
        var track = _ledger.TrackOf(Timeline.OpeningOf(piece).Satellite);
        var first = track.FirstFrom(Timeline[piece].Time.End);
        for (var leg = Math.Min(first + DownlinkTuning.Reach, track.BookingCount) - 1; leg >= first; leg--)
        {
            Shed(track.Legs[leg].Piece);
        }
    }

    /// <summary>Cuts a booking where its recorder is empty, or removes it if that is so from the start.</summary>
    private void Shed(int piece)
    {
        if (Timeline[piece] is not { IsFixed: false, IsKept: false, Time: var time })
        {
            return;
        }

        var useful = UsefulSeconds(Timeline.OpeningOf(piece), time);
        if (useful <= _model.Demand.Terms.LockSeconds)
        {
            Plan.Remove(piece);
        }
        else
        {
            Plan.Cut(piece, Math.Min(time.Seconds - useful, SpareSeconds(piece)), Side.Later);
        }
    }

    /// <summary>Moves a booking's start, its end or both, by anything from a second to the whole of its play.</summary>
    private void Reshape(int piece, Rng random)
    {
        var (position, time, limits) = (Timeline[piece].Opening, Timeline[piece].Time, Timeline[piece].Limits);
        var seconds = 1 + (random.Next(limits.Seconds) >> random.Next(DownlinkTuning.ReshapeScales));
        var aim = random.Next(4) switch
        {
            0 => time.Widen(seconds, 0).Intersect(limits),
            1 => time.Widen(0, seconds).Intersect(limits),
            2 => Shifted(-Math.Min(seconds, time.Start - limits.Start)),
            _ => Shifted(Math.Min(seconds, limits.End - time.End)),
        };
        if (aim != time)
        {
            Plan.Remove(piece);
            Plan.Forcer.Force(new Target(new PlacedLink(position, aim), aim), aim.Seconds, random);
        }

        TimeWindow Shifted(int shift) => time.Widen(-shift, shift);
    }
}
