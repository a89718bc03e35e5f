using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// Chooses one satellite's bookings among some offers, by dynamic programming. It goes through the offers in order of time, and
/// keeps each sequence so far that no other beats in both its energy and its recorder's fill.
/// </summary>
internal sealed class DownlinkSequencer(DownlinkTerms terms, DownlinkLedger ledger)
{
    private const int NoStep = -1;
    private const int Dropped = -1;

    private readonly List<Sequence> _sequences = [];
    private readonly List<(PlacedLink Link, int Previous)> _steps = [];
    private int _satellite;
    private RecorderTrack _track = null!;
    private ContactLimits? _needs;
    private DataWorth _worth;
    private int _nextLeg;
    private int _day;

    /// <summary>How many levels of fill are told apart.</summary>
    public int FillLevels { get; set; } = DownlinkTuning.FillLevels;

    /// <summary>Starts where one of the satellite's legs does. Its bookings stay, and the new ones go between them.</summary>
    public void Begin(int satellite, int firstLeg, DataWorth worth)
    {
        (_satellite, _track, _worth, _nextLeg, _day) = (satellite, ledger.TrackOf(satellite), worth, firstLeg, -1);
        _needs = ledger.HasNeeds(satellite) ? terms.Needs[satellite] : null;
        _track.Settle();
        _steps.Clear();
        _sequences.Clear();
        var state = _track.StateBefore(firstLeg);
        var lastEnd = firstLeg == 0 ? terms.Needs[satellite].FirstGapStart : state.Time;
        _sequences.Add(new Sequence { State = state, LastEnd = lastEnd, LastPass = Opening.None, Step = NoStep });
    }

    /// <param name="offer">It starts no sooner than the last one, and meets none of the satellite's bookings.</param>
    public void Consider(in Offer offer)
    {
        while (_track.Legs[_nextLeg].Time.Start < offer.Time.Start)
        {
            PassLeg();
        }

        WaitUntil(offer.Time.Start);
        Prune(offer.Time.Start);
        for (int i = 0, count = _sequences.Count; i < count; i++)
        {
            var sequence = _sequences[i];
            var (start, latest) = (sequence.State.Time, offer.Time.End - terms.ShortestSeconds);
            if (sequence.LastPass == offer.Pass || start > latest)
            {
                continue;
            }

            BranchFrom(sequence, offer, start);
            if (sequence.State.NextCollectTime(_track.Recorder) is var collect && collect < offer.Time.End
                && Math.Min(collect - terms.LockSeconds, latest) is var forCollect && forCollect > start)
            {
                BranchFrom(sequence, offer, forCollect);
            }

            // A health contact is best as short and as late as it can be.
            if (_needs is not null)
            {
                var due = _needs.MaxGapsSeconds.Length > 0 ? sequence.LastEnd + _needs.MaxGapsSeconds.Min() : start;
                Branch(sequence, offer, Math.Clamp(due, start, latest), terms.ShortestSeconds);
            }
        }
    }

    /// <summary>Gives the bookings of the sequence that does best over the rest of the horizon, the latest first.</summary>
    public void Finish(PlanScorer scorer, int demand, List<PlacedLink> bookings)
    {
        var (next, best) = (_track.Legs[_nextLeg].Time.Start, (Rank: (int.MaxValue, 0.0), Step: NoStep));
        WaitUntil(next);
        Prune(next);
        foreach (ref readonly var sequence in CollectionsMarshal.AsSpan(_sequences))
        {
            var change = _track.ChangeFrom(_nextLeg, sequence.State);
            var undelivered = change.Fill + change.Lost + sequence.MoreLost;
            var energy = sequence.Energy + _worth.EnergyOf(change) + (_worth.Left * change.Fill)
                + scorer.CurvatureOf(DownlinkScores.Delivered, demand, -Megabits.ToGigabytes(undelivered));
            var rank = (sequence.Violations + GapViolations(next - sequence.LastEnd), energy);
            best = rank.CompareTo(best.Rank) < 0 ? (rank, sequence.Step) : best;
        }

        bookings.Clear();
        for (var step = best.Step; step != NoStep; step = _steps[step].Previous)
        {
            bookings.Add(_steps[step].Link);
        }
    }

    /// <summary>Tries the few lengths that can be best: until the recorder is empty, and those that the price suggests.</summary>
    private void BranchFrom(in Sequence sequence, in Offer offer, int start)
    {
        var (shortest, longest) = (terms.ShortestSeconds, offer.Time.End - start);
        var drain = _track.DrainOf(offer.Time with { Start = start }, offer.RateMbps);
        var emptied = sequence.State.EmptiedBy(_track.Recorder, drain);
        var useful = Math.Max(shortest, emptied - start);
        if (offer.PerMinute > 0)
        {
            var (fewer, more) = (useful - (useful % Seconds.PerMinute), Math.Min(longest, Seconds.ToWholeMinutes(useful)));
            Branch(sequence, offer, start, more);
            if (fewer >= shortest && fewer < more)
            {
                Branch(sequence, offer, start, fewer);
            }
        }
        else
        {
            Branch(sequence, offer, start, useful);
            if (useful < longest && _track.Recorder.GenerationMbps > 0)
            {
                Branch(sequence, offer, start, longest);
            }
        }
    }

    private void Branch(Sequence sequence, in Offer offer, int start, int seconds)
    {
        var time = new TimeWindow(start, start + seconds);
        sequence.Energy += offer.EnergyOf(seconds);
        sequence.Violations += GapViolations(start - sequence.LastEnd);
        if (_needs is not null && Days.Of(start) == _day)
        {
            var (cadence, count) = (ledger.Cadence, ledger.Cadence.CountOn(_satellite, _day) + sequence.NewToday);
            var mended = cadence.DayViolations(_satellite, _day, count) - cadence.DayViolations(_satellite, _day, count + 1);
            sequence.Violations -= mended;
            sequence.NewToday += Math.Sign(mended);
        }

        sequence.State.Run(_track.Recorder, _track.DrainOf(time, offer.RateMbps));
        Charge(ref sequence);
        _steps.Add((new PlacedLink(offer.Opening, time), sequence.Step));
        (sequence.LastEnd, sequence.LastPass, sequence.Step) = (time.End, offer.Pass, _steps.Count - 1);
        _sequences.Add(sequence);
    }

    private void PassLeg()
    {
        ref readonly var leg = ref _track.Legs[_nextLeg++];
        foreach (ref var sequence in CollectionsMarshal.AsSpan(_sequences))
        {
            sequence.State.Run(_track.Recorder, leg.Drain);
            sequence.Violations += GapViolations(leg.Time.Start - sequence.LastEnd);
            (sequence.LastEnd, sequence.MoreLost) = (leg.Time.End, sequence.MoreLost - leg.After.Lost);
            Charge(ref sequence);
        }
    }

    private void WaitUntil(int time)
    {
        foreach (ref var sequence in CollectionsMarshal.AsSpan(_sequences))
        {
            sequence.State.RunUntil(_track.Recorder, time, rateMbps: 0);
            sequence.NewToday = Days.Of(time) == _day ? sequence.NewToday : 0;
            Charge(ref sequence);
        }

        _day = Days.Of(time);
    }

    private void Charge(ref Sequence sequence)
    {
        sequence.Energy += _worth.EnergyOf(sequence.State);
        (sequence.MoreLost, sequence.State) = (sequence.MoreLost + sequence.State.Lost, sequence.State.Restarted);
    }

    private int GapViolations(int seconds) => _needs?.GapViolations(seconds) ?? 0;

    /// <summary>
    /// Drops each sequence that a cheaper one is sure to beat. Of those with much the same fill, it keeps the one that is likely
    /// to do best. Sequences compare only where they are at the same time.
    /// </summary>
    private void Prune(int time)
    {
        var sequences = CollectionsMarshal.AsSpan(_sequences);
        var levelsPerMegabit = FillLevels / Math.Max(1, Sort(sequences));
        var (dearest, kept) = (_worth.MostOver(_track.Legs[^1].Time.End - time), 0);
        foreach (ref readonly var sequence in sequences)
        {
            var (level, place) = (Math.Ceiling(sequence.State.Fill * levelsPerMegabit), kept);
            for (var i = kept - 1; i >= 0 && place == kept; i--)
            {
                ref readonly var other = ref sequences[i];
                if (other.State.Time != sequence.State.Time)
                {
                    continue;
                }

                var (lessFill, moreEnergy) = (other.State.Fill - sequence.State.Fill, sequence.EnergyOver(other));
                var isAlike = Math.Ceiling(other.State.Fill * levelsPerMegabit) == level;
                if (Math.Max(0, lessFill) * (isAlike ? _worth.Left : dearest) <= moreEnergy && IsAsHealthy(other, sequence))
                {
                    place = Dropped;
                }
                else if (isAlike && IsAsHealthy(sequence, other) && lessFill * _worth.Left > moreEnergy)
                {
                    place = i;
                }
            }

            if (place != Dropped)
            {
                (sequences[place], kept) = (sequence, Math.Max(kept, place + 1));
            }
        }

        CollectionsMarshal.SetCount(_sequences, kept);
    }

    /// <summary>An insertion sort, since the sequences are few and mostly in order.</summary>
    /// <returns>The highest fill.</returns>
    private static double Sort(Span<Sequence> sequences)
    {
        var fullest = 0.0;
        for (var i = 0; i < sequences.Length; i++)
        {
            var (sequence, place) = (sequences[i], i);
            for (; place > 0 && sequence.EnergyOver(sequences[place - 1]) < 0; place--)
            {
                sequences[place] = sequences[place - 1];
            }

            (sequences[place], fullest) = (sequence, Math.Max(fullest, sequence.State.Fill));
        }

        return fullest;
    }

    private bool IsAsHealthy(in Sequence one, in Sequence other) =>
        _needs is null || (one.NewToday >= other.NewToday && (_needs.MaxGapsSeconds.Length == 0 || one.LastEnd >= other.LastEnd));

    /// <summary>One way through the offers so far.</summary>
    private struct Sequence
    {
        public RecorderState State;

        /// <summary>The health contacts that it has missed, less those that it has made up. They come before energy.</summary>
        public int Violations;
        public double Energy;

        /// <summary>The megabits that it has lost beyond those that the track loses as it stands.</summary>
        public double MoreLost;
        public int LastEnd;
        public int LastPass;

        /// <summary>Its bookings on this day that count toward a minimum.</summary>
        public int NewToday;

        /// <summary>Its last booking, which leads to the others.</summary>
        public int Step;

        /// <summary>Infinite, either way, where the two differ in violations.</summary>
        public readonly double EnergyOver(in Sequence other) =>
            Violations == other.Violations ? Energy - other.Energy : (Violations - other.Violations) * double.PositiveInfinity;
    }
}
