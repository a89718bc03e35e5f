using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>How contacts are booked among other demands and under prices. A satellite repairs itself by a new sequence.</summary>
internal sealed class ContactMoves : DemandMoves
{
    private readonly ContactModel _model;
    private readonly ContactLimits[] _limits;
    private readonly ContactLedger _ledger;
    private readonly ContactSequencer _sequencer;
    private readonly Gap _gap;
    private readonly List<int> _sequence = [];
    private (double Contact, double Deg) _worth;

    public ContactMoves(ContactModel model, WorkingPlan plan, int demand)
        : base(plan, demand)
    {
        (_model, _limits, _ledger) = (model, model.Demand.Limits, new ContactLedger(model, Timeline, demand));
        (_sequencer, _gap) = (new ContactSequencer(_limits, _ledger.Cadence), new Gap(Timeline));
    }

    public override ILedger Ledger => _ledger;

    public override void Aim() => _worth = (WorthOf(ContactScores.Contacts), WorthOf(ContactScores.MeanPeakElevation));

    /// <summary>Each satellite takes only what it needs, so that those after it still find room.</summary>
    public override void Require(Rng random)
    {
        _worth = (-1, 0);
        ResequenceAll(satellite => _ledger.Cadence.ViolationsOf(satellite) > 0, random);
        Aim();
    }

    public override void Fill(Rng random) => ResequenceAll(_ => true, random);

    public override int Disturb(Rng random)
    {
        var satellite = random.Pick<int>(Subjects);
        var seeksNeedy = _ledger.Cadence.Violations > 0 && random.Chance(ContactMoveTuning.NeedyChance);
        var draws = seeksNeedy ? ContactMoveTuning.NeedyDraws : 0;
        for (; draws > 0 && _ledger.Cadence.ViolationsOf(satellite) == 0; draws--)
        {
            satellite = random.Pick<int>(Subjects);
        }

        var (opening, draw) = (random.Next(OpeningsOf(satellite).From, OpeningsOf(satellite).To), random.NextDouble());
        if (draw < ContactMoveTuning.SequenceChance)
        {
            var spared = _ledger.Cadence.ViolationsOf(satellite) > 0 ? default(TimeWindow) : (TimeWindow?)null;
            var reach = 1 + random.Next(2 * ContactMoveTuning.Reach);
            Resequence(satellite, Table[opening].Window.Start, reach, random, displacesBut: spared);
        }
        else if (draw < ContactMoveTuning.SequenceChance + ContactMoveTuning.DropChance
            && PiecesOf(satellite) is { Count: > 0 } pieces)
        {
            Plan.Remove(pieces[random.Next(pieces.Count)]);
        }
        else if (ForceIn(opening, random) && _worth.Contact <= 0)
        {
            // It may make another needless.
            Resequence(satellite, Table[opening].Window.Start - 1, ContactMoveTuning.Reach, random, keeps: opening);
            Resequence(satellite, Table[opening].Window.End, ContactMoveTuning.Reach, random, keeps: opening);
        }

        return satellite;
    }

    public override void Restore(PlacedLink home, Rng random) => ForceIn(home.Opening, random);

    public override void Repair(int subject, TimeWindow lost, Rng random)
    {
        if (_worth.Contact > 0 || _ledger.Cadence.ViolationsOf(subject) > 0)
        {
            Resequence(subject, Rows.MiddleOf(lost), random.Next(ContactMoveTuning.Reach + 1), random);
        }
    }

    public override Need NeedOf(int subject) => _ledger.Cadence.ViolationsOf(subject) > 0 ? Need.Required : Need.None;

    /// <summary>Chooses the contacts around the loss afresh. It may take any pass from others but the one that it lost.</summary>
    public override void Force(int subject, TimeWindow lost, Rng random) =>
        Resequence(subject, Rows.MiddleOf(lost), ContactMoveTuning.Reach, random, displacesBut: lost);

    public override bool Wants(Opening opening) =>
        (_worth.Contact > 0 || _ledger.Cadence.ViolationsOf(opening.Satellite) > 0) && !IsDayFull(opening);

    public override void Take(int opening, TimeWindow stretch, Rng random)
    {
        if (IsFree(Table[opening]))
        {
            var (mark, violations) = (Timeline.Mark, _ledger.Cadence.Violations);
            var harms = EnergyOf(Table[opening]) >= 0;
            Timeline.Add(opening, Table[opening].Window);
            if (_ledger.Cadence.Violations > violations || (harms && _ledger.Cadence.Violations == violations))
            {
                Timeline.Undo(mark);
            }
        }
    }

    public override void Reconsider(int subject, Rng random)
    {
        for (var time = 0; time < Table.World.Horizon.LengthSeconds;)
        {
            time = Resequence(subject, time, int.MaxValue, random, isExact: true);
        }
    }

    private void ResequenceAll(Func<int, bool> isDue, Rng random)
    {
        int[] satellites = [.. Subjects];
        random.Shuffle<int>(satellites);
        foreach (var satellite in UntilInterrupted(satellites.Where(isDue)))
        {
            Reconsider(satellite, random);
        }
    }

    private bool IsDayFull(Opening opening) =>
        _ledger.Cadence.CountOn(opening.Satellite, Days.Of(opening.Window.Start)) >= _limits[opening.Satellite].MaxPerDay;

    private bool IsFree(Opening opening)
    {
        _gap.Seek(opening, Rows.MiddleOf(opening.Window));
        return _gap.Free(opening.Window) == opening.Window && !Plan.IsBarred(opening);
    }

    /// <summary>What booking an opening would add, violations aside.</summary>
    private double EnergyOf(Opening opening) => Plan.Scorer.PriceOf(opening, opening.Window) - _worth.Contact
        - (_worth.Deg == 0
            ? 0
            : _worth.Deg * (_ledger.ElevationDegOf(opening) - _ledger.MeanElevationDeg) / (_ledger.Contacts + 1));

    /// <summary>Books a pass, and where its day is full, drops another of that day.</summary>
    private bool ForceIn(int position, Rng random)
    {
        var opening = Table[position];
        var target = new Target(new PlacedLink(position, opening.Window), opening.Window);
        var piece = Plan.Forcer.Force(target, opening.Window.Seconds, random);
        var day = Days.Of(opening.Window.Start);
        if (piece == Timeline.None || _ledger.Cadence.CountOn(opening.Satellite, day) <= _limits[opening.Satellite].MaxPerDay)
        {
            return piece != Timeline.None;
        }

        var (dropped, seen) = (piece, 0);
        foreach (var other in PiecesOf(opening.Satellite))
        {
            dropped = other != piece && Days.Of(Timeline[other].Time.Start) == day && random.Next(++seen) == 0 ? other : dropped;
        }

        Plan.Remove(dropped);
        return dropped != piece;
    }

    /// <summary>Chooses afresh the contacts around a time, up to so many on each side, as far as none is fixed.</summary>
    /// <param name="keeps">An opening whose contact stays as if it were fixed.</param>
    /// <param name="displacesBut">Where given, it may take any pass from another subject but this one.</param>
    /// <returns>The end of the contact that follows the stretch, or the horizon's.</returns>
    private int Resequence(
        int satellite, int time, int reach, Rng random, int keeps = Opening.None, bool isExact = false,
        TimeWindow? displacesBut = null)
    {
        var (earlier, later) = Timeline.Rows.Around(_model.OwnRowOf(satellite), time);
        var vacancies = Plan.Vacancies.Count;
        (earlier, later) = (Lift(earlier, Side.Earlier, reach, keeps), Lift(later, Side.Later, reach, keeps));
        var (before, after) =
            (TimeOf(earlier, default), TimeOf(later, new(Table.World.Horizon.LengthSeconds, Table.World.Horizon.LengthSeconds)));
        var room = RoomBetweenContacts(satellite, time);
        var noise =
            !isExact && random.Chance(ContactMoveTuning.NoiseChance) ? ContactMoveTuning.Noise : ContactMoveTuning.FaintNoise;

        var gapStart = earlier == Rows.None ? _limits[satellite].FirstGapStart : before.End;
        _sequencer.Begin(satellite, gapStart, Days.Of(Math.Min(before.End, after.Start)));
        for (var position = Table.FirstFrom(Demand, satellite, room.Start); position < OpeningsOf(satellite).To; position++)
        {
            var opening = Table[position];
            if (opening.Window.Start >= room.End)
            {
                break;
            }

            if (opening.Window.End <= room.End && IsFree(opening) is var isFree
                && (isFree || (displacesBut is { } lost && opening.Window != lost && !Plan.IsBarred(opening))))
            {
                var energy = EnergyOf(opening) + (isFree ? 0 : ContactMoveTuning.DisplacingEnergy * (1 + random.NextDouble()));
                var keepsOld = Table.OldPlan.BookingsIn(opening.Id).Length > 0;
                _sequencer.Offer(position, opening.Window, keepsOld, energy + (noise * (random.NextDouble() - 0.5)));
            }
        }

        _sequencer.Solve(after.Start, _sequence);
        foreach (var position in _sequence)
        {
            // Each was free by itself, but two on one antenna may be too close.
            if (IsFree(Table[position]))
            {
                Timeline.Add(position, Table[position].Window);
                ForgetVacancy(position, vacancies);
            }
            else if (displacesBut is not null)
            {
                ForceIn(position, random);
            }
        }

        return after.End;
    }

    private void ForgetVacancy(int opening, int from)
    {
        for (var i = from; i < Plan.Vacancies.Count; i++)
        {
            if (Plan.Vacancies[i].Opening == opening)
            {
                Plan.Vacancies.RemoveAt(i);
                return;
            }
        }
    }

    /// <summary>Removes contacts from an entry on, and gives the first that stays.</summary>
    private int Lift(int entry, Side side, int most, int keeps)
    {
        for (; entry != Rows.None && most > 0; most--)
        {
            var (piece, next) = (Timeline.Rows[entry].Piece, Timeline.Rows[entry].Next(side));
            if (Timeline[piece].IsFixed || Timeline[piece].Opening == keeps)
            {
                break;
            }

            Plan.Remove(piece);
            entry = next;
        }

        return entry;
    }

    private TimeWindow TimeOf(int entry, TimeWindow otherwise) =>
        entry == Rows.None ? otherwise : Timeline[Timeline.Rows[entry].Piece].Time;

    /// <summary>Where a contact may lie between the satellite's two around a time.</summary>
    private TimeWindow RoomBetweenContacts(int satellite, int time)
    {
        var (earlier, later) = Timeline.Rows.Around(_model.OwnRowOf(satellite), time);
        return new TimeWindow(
            earlier == Rows.None ? 0 : Timeline.Rows[earlier].Held.End,
            later == Rows.None ? int.MaxValue : Timeline.Rows[later].Held.Start - _limits[satellite].MinGapSeconds);
    }
}
