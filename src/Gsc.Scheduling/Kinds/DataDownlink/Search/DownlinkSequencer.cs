using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// Chooses one satellite's bookings among some offers, by dynamic programming. It goes through the offers in order of time, and
/// keeps each course so far that no other beats in both its energy and its recorder's fill.
/// </summary>
internal sealed class DownlinkSequencer(DownlinkTerms terms, DownlinkLedger ledger)
{
    private const int NoStep = -1;
    private const int Dropped = -1;

    private readonly List<Course> _courses = [];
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
        _courses.Clear();
        var state = _track.StateBefore(firstLeg);
        var lastEnd = firstLeg == 0 ? terms.Needs[satellite].FirstGapStart : state.Time;
        _courses.Add(new Course { State = state, LastEnd = lastEnd, LastPass = Opening.None, Step = NoStep });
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
        for (int i = 0, count = _courses.Count; i < count; i++)
        {
            var course = _courses[i];
            var (start, latest) = (course.State.Time, offer.Time.End - terms.ShortestSeconds);
            if (course.LastPass == offer.Pass || start > latest)
            {
                continue;
            }

            BranchFrom(course, offer, start);
            if (course.State.NextCollectTime(_track.Recorder) is var collect && collect < offer.Time.End
                && Math.Min(collect - terms.LockSeconds, latest) is var forCollect && forCollect > start)
            {
                BranchFrom(course, offer, forCollect);
            }

            // A health contact is best as short and as late as it can be.
            if (_needs is not null)
            {
                var due = _needs.MaxGapsSeconds is [var greatest, ..] ? course.LastEnd + greatest : start;
                Branch(course, offer, Math.Clamp(due, start, latest), terms.ShortestSeconds);
            }
        }
    }

    /// <summary>Gives the bookings of the course that does best over the rest of the horizon, the latest first.</summary>
    public void Finish(PlanScorer scorer, int demand, List<PlacedLink> bookings)
    {
        var (next, best) = (_track.Legs[_nextLeg].Time.Start, (Energy: double.PositiveInfinity, Step: NoStep));
        WaitUntil(next);
        Prune(next);
        foreach (ref readonly var course in CollectionsMarshal.AsSpan(_courses))
        {
            var change = _track.ChangeFrom(_nextLeg, course.State);
            var undelivered = change.Fill + change.Lost + course.MoreLost;
            var energy = course.Energy + _worth.EnergyOf(change) + (_worth.Left * change.Fill) + GapEnergy(next - course.LastEnd)
                + scorer.CurvatureOf(DownlinkScores.Delivered, demand, -Megabits.ToGigabytes(undelivered));
            best = energy < best.Energy ? (energy, course.Step) : best;
        }

        bookings.Clear();
        for (var step = best.Step; step != NoStep; step = _steps[step].Previous)
        {
            bookings.Add(_steps[step].Link);
        }
    }

    /// <summary>Tries the few lengths that can be best: until the recorder is empty, and those that the price suggests.</summary>
    private void BranchFrom(in Course course, in Offer offer, int start)
    {
        var (shortest, longest) = (terms.ShortestSeconds, offer.Time.End - start);
        var emptied = course.State.EmptiedBy(_track.Recorder, _track.DrainOf(offer.Time with { Start = start }, offer.RateMbps));
        var useful = Math.Max(shortest, emptied - start);
        if (offer.PerMinute > 0)
        {
            var (fewer, more) = (useful - (useful % Seconds.PerMinute), Math.Min(longest, Seconds.ToWholeMinutes(useful)));
            Branch(course, offer, start, more);
            if (fewer >= shortest && fewer < more)
            {
                Branch(course, offer, start, fewer);
            }
        }
        else
        {
            Branch(course, offer, start, useful);
            if (useful < longest && _track.Recorder.GenerationMbps > 0)
            {
                Branch(course, offer, start, longest);
            }
        }
    }

    private void Branch(Course course, in Offer offer, int start, int seconds)
    {
        var time = new TimeWindow(start, start + seconds);
        course.Energy += offer.EnergyOf(seconds) + GapEnergy(start - course.LastEnd);
        if (_needs is not null && Days.Of(start) == _day)
        {
            var (cadence, count) = (ledger.Cadence, ledger.Cadence.CountOn(_satellite, _day) + course.NewToday);
            var mended = cadence.DayViolations(_satellite, _day, count) - cadence.DayViolations(_satellite, _day, count + 1);
            course.Energy -= DownlinkTuning.ViolationEnergy * mended;
            course.NewToday += Math.Sign(mended);
        }

        course.State.Run(_track.Recorder, _track.DrainOf(time, offer.RateMbps));
        Charge(ref course);
        _steps.Add((new PlacedLink(offer.Opening, time), course.Step));
        (course.LastEnd, course.LastPass, course.Step) = (time.End, offer.Pass, _steps.Count - 1);
        _courses.Add(course);
    }

    private void PassLeg()
    {
        ref readonly var leg = ref _track.Legs[_nextLeg++];
        foreach (ref var course in CollectionsMarshal.AsSpan(_courses))
        {
            course.State.Run(_track.Recorder, leg.Drain);
            course.Energy += GapEnergy(leg.Time.Start - course.LastEnd);
            (course.LastEnd, course.MoreLost) = (leg.Time.End, course.MoreLost - leg.After.Lost);
            Charge(ref course);
        }
    }

    private void WaitUntil(int time)
    {
        foreach (ref var course in CollectionsMarshal.AsSpan(_courses))
        {
            course.State.RunUntil(_track.Recorder, time, rateMbps: 0);
            course.NewToday = Days.Of(time) == _day ? course.NewToday : 0;
            Charge(ref course);
        }

        _day = Days.Of(time);
    }

    private void Charge(ref Course course)
    {
        course.Energy += _worth.EnergyOf(course.State);
        (course.MoreLost, course.State) = (course.MoreLost + course.State.Lost, course.State.Restarted);
    }

    private double GapEnergy(int seconds) => _needs is null ? 0 : DownlinkTuning.ViolationEnergy * _needs.GapViolations(seconds);

    /// <summary>
    /// Drops each course that a cheaper one is sure to beat. Of those with much the same fill, it keeps the one that is likely
    /// to do best. Courses compare only where they are at the same time.
    /// </summary>
    private void Prune(int time)
    {
        var courses = CollectionsMarshal.AsSpan(_courses);
        var levelsPerMegabit = FillLevels / Math.Max(1, SortByEnergy(courses));
        var (dearest, kept) = (_worth.MostOver(_track.Legs[^1].Time.End - time), 0);
        foreach (ref readonly var course in courses)
        {
            var (level, place) = (Math.Ceiling(course.State.Fill * levelsPerMegabit), kept);
            for (var i = kept - 1; i >= 0 && place == kept; i--)
            {
                ref readonly var other = ref courses[i];
                if (other.State.Time != course.State.Time)
                {
                    continue;
                }

                var (lessFill, moreEnergy) = (other.State.Fill - course.State.Fill, course.Energy - other.Energy);
                var isAlike = Math.Ceiling(other.State.Fill * levelsPerMegabit) == level;
                if (Math.Max(0, lessFill) * (isAlike ? _worth.Left : dearest) <= moreEnergy && IsAsHealthy(other, course))
                {
                    place = Dropped;
                }
                else if (isAlike && IsAsHealthy(course, other) && lessFill * _worth.Left > moreEnergy)
                {
                    place = i;
                }
            }

            if (place != Dropped)
            {
                (courses[place], kept) = (course, Math.Max(kept, place + 1));
            }
        }

        CollectionsMarshal.SetCount(_courses, kept);
    }

    /// <summary>An insertion sort, since the courses are few and mostly in order.</summary>
    /// <returns>The highest fill.</returns>
    private static double SortByEnergy(Span<Course> courses)
    {
        var fullest = 0.0;
        for (var i = 0; i < courses.Length; i++)
        {
            var (course, place) = (courses[i], i);
            for (; place > 0 && courses[place - 1].Energy > course.Energy; place--)
            {
                courses[place] = courses[place - 1];
            }

            (courses[place], fullest) = (course, Math.Max(fullest, course.State.Fill));
        }

        return fullest;
    }

    private bool IsAsHealthy(in Course one, in Course other) =>
        _needs is null || (one.NewToday >= other.NewToday && (_needs.MaxGapsSeconds.Length == 0 || one.LastEnd >= other.LastEnd));

    /// <summary>One way through the offers so far.</summary>
    private struct Course
    {
        public RecorderState State;
        public double Energy;

        /// <summary>The megabits that it has lost beyond those that the track loses as it stands.</summary>
        public double MoreLost;
        public int LastEnd;
        public int LastPass;

        /// <summary>Its bookings on this day that count toward a minimum.</summary>
        public int NewToday;

        /// <summary>Its last booking, which leads to the others.</summary>
        public int Step;
    }
}
