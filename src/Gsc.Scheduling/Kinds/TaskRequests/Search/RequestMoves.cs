using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>How requests take time, give it up and look for it again.</summary>
internal sealed class RequestMoves : DemandMoves
{
    // The moves that lengthen a piece at its neighbours' cost, and those that only take a request away.
    private const double StretchChance = 0.25;
    private const double DropChance = 0.03;

    // Most gains come from the requests that lack something, so a move draws so many in search of one.
    private const int LackingDraws = 4;

    // How often a request that may be split is forced in by a part of what it wants.
    private const double SplitChance = 0.3;

    // Time is worth granting even where no objective says so: this much of a booking for a typical request's.
    private const double TimePreference = 1e-6;

    private readonly RequestModel _model;
    private readonly RequestLedger _ledger;
    private double _rmsWorth;

    public RequestMoves(RequestModel model, WorkingPlan plan, int demand)
        : base(plan, demand)
    {
        (_model, _ledger) = (model, new RequestLedger(model));
        Pieces = new RequestPieces(model, _ledger, plan, demand);
    }

    public override RequestLedger Ledger => _ledger;

    public RequestPieces Pieces { get; }

    public override double Preference =>
        (_rmsWorth > 0 ? _rmsWorth * _ledger.UnmetRms : 0) - (TimePreference * _ledger.Seconds / _model.MeanSeconds);

    /// <summary>Most moves leave the worst share alone, so the root mean square leads the way to it.</summary>
    public override void Aim() => _rmsWorth = WorthOf(RequestScores.UnmetMax) / Math.Sqrt(_model.Owners.Length);

    public override void Require(Rng random)
    {
        foreach (var task in Subjects.Where(_ledger.IsOwed))
        {
            Fit(task, int.MaxValue, random);
        }
    }

    /// <summary>Fits the requests in order of their worth for the time that they take, blurred by chance.</summary>
    public override void Fill(Rng random)
    {
        var (profit, scheduled) = (WorthOf(RequestScores.Profit), WorthOf(RequestScores.Scheduled));
        var second = (WorthOf(RequestScores.Hours) / Seconds.PerHour) + (TimePreference / _model.MeanSeconds);
        foreach (var task in Subjects.OrderByDescending(
            task => WorthPerSecond(_model.Remainders[task]) * (1 + random.NextDouble())))
        {
            var attempt = Plan.Attempt();
            Fit(task, int.MaxValue, random);
            attempt.KeepIfItPays();
        }

        double WorthPerSecond(Remainder remainder) =>
            (((profit * remainder.Profit) + scheduled) / remainder.LeastSeconds) + second;
    }

    public override int Disturb(Rng random)
    {
        var task = random.Pick<int>(Subjects);
        for (var draws = 1; draws < LackingDraws && _ledger.Lacking(task) == 0; draws++)
        {
            task = random.Pick<int>(Subjects);
        }

        var pieces = PiecesOf(task);
        if (pieces.Count > 0)
        {
            var piece = pieces[random.Next(pieces.Count)];
            if (_ledger.Lacking(task) > 0 && random.Chance(StretchChance))
            {
                Plan.Forcer.Stretch(piece, _ledger.Lacking(task), random);
                Complete(task, random);
                return task;
            }

            if (random.Chance(DropChance))
            {
                Withdraw(task);
                return task;
            }

            // A request in many pieces mostly gives up just one.
            if (random.Next(pieces.Count) == 0)
            {
                Withdraw(task);
            }
            else
            {
                Plan.Remove(piece);
            }
        }

        ForcePiece(task, random);
        Complete(task, random);
        return task;
    }

    public override void Restore(PlacedLink home, Rng random)
    {
        var task = Table[home.Opening].Task;
        var pieces = PiecesOf(task);
        for (var i = pieces.Count - 1; i >= 0; i--)
        {
            if (!Timeline[pieces[i]].IsKept || Timeline[pieces[i]].Time.Overlaps(home.Window))
            {
                Plan.Remove(pieces[i]);
            }
        }

        if (Pieces.Next(task) is var (_, wanted))
        {
            Plan.Forcer.Restore(home, wanted, random);
            Pieces.CutExcess(task);
        }
    }

    public override void Settle(int subject)
    {
        if (!Pieces.AreValid(subject))
        {
            Withdraw(subject);
        }
    }

    public override void Repair(int subject, TimeWindow lost, Rng random) => Fit(subject, MoveTuning.EnoughOpenings, random);

    public override Need NeedOf(int subject) =>
        _ledger.IsOwed(subject) ? Need.Required : _ledger.Granted(subject) == 0 ? Need.Wanted : Need.None;

    public override void Force(int subject, TimeWindow lost, Rng random)
    {
        ForcePiece(subject, random);
        Fit(subject, MoveTuning.EnoughOpenings, random);
    }

    /// <summary>A request that could get only a small part of its time there is unlikely to find the rest.</summary>
    public override bool Wants(Opening opening) =>
        _ledger.Granted(opening.Task) == 0 && opening.Window.Seconds >= _model.Remainders[opening.Task].LeastSeconds / 4;

    public override void Take(int opening, TimeWindow stretch, Rng random)
    {
        var task = Table[opening].Task;
        var room = Plan.Fitter.LongestIn(opening, Table[opening].Window, stretch, _model.Remainders[task].MostSeconds);
        if (room.Time.Seconds >= _model.Remainders[task].ShortestSeconds && Plan.Fitter.Insert(room) != Timeline.None)
        {
            Fit(task, MoveTuning.EnoughOpenings, random);
        }
    }

    public override void Reconsider(int subject, Rng random)
    {
        Withdraw(subject);
        Fit(subject, int.MaxValue, random);
    }

    public override int SpareSeconds(int piece) => Pieces.SpareSeconds(piece);

    public override int LackingSeconds(int piece)
    {
        var task = Timeline.OpeningOf(piece).Task;
        return Timeline[piece].IsKept && _ledger.Granted(task) >= _model.Remainders[task].LeastSeconds
            ? 0
            : _ledger.Lacking(task);
    }

    /// <summary>An owner prefers few pieces to many, and a long grant to a short one.</summary>
    public override bool Tidy(int subject, Rng random)
    {
        var (granted, pieces) = (_ledger.Granted(subject), PiecesOf(subject).Count);
        if (pieces == 0 || (pieces == 1 && _ledger.Lacking(subject) == 0))
        {
            return false;
        }

        Reconsider(subject, random);
        return _ledger.Granted(subject) == granted ? PiecesOf(subject).Count < pieces : _ledger.Granted(subject) > granted;
    }

    /// <summary>Gives a request as much as it can get at no cost to others, and settles it.</summary>
    private void Fit(int task, int mostOpenings, Rng random)
    {
        foreach (var piece in PiecesOf(task))
        {
            Plan.Fitter.Grow(piece);
        }

        // A further piece costs a further set-up, so a request that is served does not always take one.
        var least = _model.Remainders[task].LeastSeconds;
        while (Pieces.Next(task) is { } size
            && (_ledger.Granted(task) < least || size.Wanted <= _ledger.Lacking(task) || random.Chance(0.5))
            && FindRoom(task, size.Least, size.Wanted, mostOpenings, random) is { } room
            && Plan.Fitter.Insert(room) != Timeline.None)
        {
            Pieces.CutExcess(task);
        }

        Settle(task);
    }

    /// <summary>
    /// The first room, from a random one on, that gives all that is wanted for nothing; else the longest, then the cheapest.
    /// </summary>
    private Room? FindRoom(int task, int leastSeconds, int wantedSeconds, int mostOpenings, Rng random)
    {
        var openings = OpeningsOf(task);
        var (best, bestPrice, next) = ((Room?)null, 0.0, random.Next(openings.Count));
        for (var left = Math.Min(openings.Count, mostOpenings); left > 0 && leastSeconds <= wantedSeconds; left--)
        {
            var opening = Table[openings.From + next];
            if (opening.Window.Seconds >= leastSeconds
                && Plan.Fitter.LongestIn(openings.From + next, opening.Window, opening.Window, wantedSeconds) is var room
                && room.Time.Seconds >= leastSeconds
                && Plan.Scorer.PriceOf(opening, room.Time) is var price
                && (room.Time.Seconds != best?.Time.Seconds || price < bestPrice))
            {
                (best, bestPrice, leastSeconds) = (room, price, room.Time.Seconds + (price > 0 ? 0 : 1));
            }

            left = best is null ? left : Math.Min(left, MoveTuning.EnoughOpenings);
            next = next + 1 < openings.Count ? next + 1 : 0;
        }

        return best;
    }

    /// <summary>Gives a request one more piece, if it can take one, in a random place.</summary>
    private void ForcePiece(int task, Rng random)
    {
        ref var remainder = ref _model.Remainders[task];
        if (Pieces.Next(task) is not var (least, wanted))
        {
            return;
        }

        if (remainder.MaySplit && wanted >= 2 * remainder.PieceSeconds && random.Chance(SplitChance))
        {
            (least, wanted) = (remainder.PieceSeconds, random.Next(remainder.PieceSeconds, wanted - remainder.PieceSeconds + 1));
        }
        else
        {
            least = Math.Clamp(remainder.LeastSeconds - _ledger.Granted(task), least, wanted);
        }

        var opening = random.Next(OpeningsOf(task).From, OpeningsOf(task).To);
        Plan.Forcer.ForceAnywhere(opening, Table[opening].Window, random.Chance(0.5) ? least : wanted, wanted, random);
        Pieces.CutExcess(task);
    }

    /// <summary>Now and then forces in the rest of a request too: the more pieces that takes, the more seldom.</summary>
    private void Complete(int task, Rng random)
    {
        var (least, granted) = (_model.Remainders[task].LeastSeconds, _ledger.Granted(task));
        var tries = granted > 0 && granted < least && random.Chance(0.5 * granted / least) ? 2 * least / granted : 0;
        for (tries = Math.Min(tries, OpeningsOf(task).Count); tries > 0 && _ledger.Granted(task) < least; tries--)
        {
            ForcePiece(task, random);
        }

        Fit(task, MoveTuning.EnoughOpenings, random);
    }
}
