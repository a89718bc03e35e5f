using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>The moves of a demand in which each subject gets one piece or none.</summary>
public abstract class OnePieceMoves(WorkingPlan plan, int demand) : DemandMoves(plan, demand)
{
    public override void Require(Rng random) => FitAll(required: true, random);

    public override void Fill(Rng random) => FitAll(required: false, random);

    public override int Disturb(Rng random)
    {
        // A second draw favours the subjects that are left out.
        var subject = random.Pick<int>(Subjects);
        subject = PiecesOf(subject).Count == 0 ? subject : random.Pick<int>(Subjects);
        if (PiecesOf(subject) is [var piece] && LackingSeconds(piece) is > 0 and var lacking
            && random.Chance(MoveTuning.OnePieceStretchChance))
        {
            Plan.Forcer.Stretch(piece, lacking, random);
            return subject;
        }

        var isDropped = PiecesOf(subject).Count > 0 && !IsRequired(subject) && random.Chance(MoveTuning.OnePieceDropChance);
        Withdraw(subject);
        if (!isDropped)
        {
            Force(subject, default, random);
        }

        return subject;
    }

    public override void Restore(PlacedLink home, Rng random)
    {
        var opening = Table[home.Opening];
        Withdraw(opening.Subject);
        if (Plan.Forcer.Restore(home, LongestSeconds(opening), random) != Timeline.None)
        {
            OnForced(opening.Subject);
        }
    }

    public override void Repair(int subject, TimeWindow lost, Rng random)
    {
        if (PiecesOf(subject) is [var piece])
        {
            Plan.Fitter.Grow(piece);
        }
        else
        {
            Fit(subject, MoveTuning.EnoughOpenings, random);
        }
    }

    public override Need NeedOf(int subject) =>
        PiecesOf(subject).Count > 0 ? Need.None : IsRequired(subject) ? Need.Required : Need.Wanted;

    public override void Force(int subject, TimeWindow lost, Rng random)
    {
        var (openings, position) = (OpeningsOf(subject), Opening.None);
        for (var draws = random.Next(MoveTuning.OnePieceDraws); draws >= 0; draws--)
        {
            var drawn = random.Next(openings.From, openings.To);
            position = position == Opening.None || RemotenessOf(Table[drawn]) < RemotenessOf(Table[position]) ? drawn : position;
        }

        var opening = Table[position];
        var (longest, window) = (LongestSeconds(opening), Allowed(opening));
        var seconds = random.Chance(0.5) ? opening.ShortestSeconds : random.Next(opening.ShortestSeconds, longest + 1);
        window = Preferred(opening, window.Seconds >= opening.ShortestSeconds ? window : opening.Window, random);
        var wanted = Plan.Scorer.IsThrifty ? seconds : longest;
        if (Plan.Forcer.ForceAnywhere(position, window, seconds, wanted, random) != Timeline.None)
        {
            OnForced(subject);
        }
    }

    public override bool Wants(Opening opening) => PiecesOf(opening.Subject).Count == 0;

    public override void Take(int opening, TimeWindow stretch, Rng random)
    {
        if (RoomIn(opening, stretch, random) is { } room)
        {
            Plan.Fitter.Insert(room);
        }
    }

    public override void Reconsider(int subject, Rng random)
    {
        Withdraw(subject);
        Fit(subject, int.MaxValue, random);
    }

    public override int SpareSeconds(int piece) => Timeline[piece].Time.Seconds - Timeline.OpeningOf(piece).ShortestSeconds;

    public override int LackingSeconds(int piece) =>
        Timeline[piece].IsKept ? 0 : LongestSeconds(Timeline.OpeningOf(piece)) - Timeline[piece].Time.Seconds;

    protected abstract int LongestSeconds(Opening opening);

    protected virtual bool IsRequired(int subject) => false;

    /// <summary>The part of an opening that the subject's rules allow, as other subjects' pieces now lie.</summary>
    protected virtual TimeWindow Allowed(Opening opening) => opening.Window;

    /// <summary>The part of a window to try first. It must be long enough for the opening's shortest.</summary>
    protected virtual TimeWindow Preferred(Opening opening, TimeWindow window, Rng random) => window;

    /// <summary>A piece was put where <see cref="Allowed"/> may forbid it. What it conflicts with must go.</summary>
    protected virtual void OnForced(int subject)
    {
    }

    /// <summary>By how many seconds an opening lies from where its demand would like to be.</summary>
    protected virtual int RemotenessOf(Opening opening) => 0;

    /// <summary>The order in which a first plan takes the subjects.</summary>
    protected abstract IEnumerable<int> InOrderOfEntry(Rng random);

    private void FitAll(bool required, Rng random)
    {
        var subjects = InOrderOfEntry(random).Where(subject => IsRequired(subject) == required);
        foreach (var subject in required ? subjects : UntilInterrupted(subjects))
        {
            var attempt = Plan.Attempt();
            if (PiecesOf(subject).Count == 0)
            {
                Fit(subject, int.MaxValue, random);
            }

            attempt.KeepIfItPays();
        }
    }

    /// <summary>Takes the nearest place, then the cheapest, then the longest, of those from a random one on.</summary>
    private void Fit(int subject, int mostOpenings, Rng random)
    {
        var openings = OpeningsOf(subject);
        (Room? Room, (int Remoteness, double Price, int Lacking) Rank) best = (null, (int.MaxValue, 0, 0));
        var next = random.Next(openings.Count);
        for (var left = Math.Min(openings.Count, mostOpenings); left > 0 && best.Rank != default; left--)
        {
            var opening = Table[openings.From + next];
            if (RemotenessOf(opening) is var remoteness && remoteness <= best.Rank.Remoteness
                && RoomIn(openings.From + next, opening.Window, random) is { } room)
            {
                var rank = (remoteness, Plan.Scorer.PriceOf(opening, room.Time), LongestSeconds(opening) - room.Time.Seconds);
                best = rank.CompareTo(best.Rank) < 0 ? (room, rank) : best;
            }

            next = next + 1 < openings.Count ? next + 1 : 0;
        }

        if (best.Room is { } chosen)
        {
            Plan.Fitter.Insert(chosen);
        }
    }

    private Room? RoomIn(int position, TimeWindow stretch, Rng random)
    {
        var opening = Table[position];
        var allowed = Allowed(opening);
        if (allowed.Seconds < opening.ShortestSeconds)
        {
            return null;
        }

        var wanted = Plan.Scorer.IsThrifty && random.Chance(0.5) ? opening.ShortestSeconds : LongestSeconds(opening);
        var preferred = Preferred(opening, allowed, random);
        return Within(preferred) ?? (preferred == allowed ? null : Within(allowed));

        Room? Within(TimeWindow limits) => Plan.Fitter.LongestIn(position, limits, stretch.Intersect(limits), wanted) is var room
            && room.Time.Seconds >= opening.ShortestSeconds
                ? room
                : null;
    }
}
