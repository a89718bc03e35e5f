using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>How requests take time, give it up and look for it again.</summary>
internal sealed class RequestMoves : DemandMoves
{
    private readonly RequestModel _model;
    private readonly RequestLedger _ledger;
    private readonly RequestPlaces _places;
    private SubjectTour? _tour;
    private double _rmsWorth;

    public RequestMoves(RequestModel model, WorkingPlan plan, int demand)
        : base(plan, demand)
    {
        (_model, _ledger) = (model, new RequestLedger(model));
        _places = new RequestPlaces(model, _ledger, plan, demand);
        Pieces = new RequestPieces(model, _ledger, plan, demand);
    }

    public override RequestLedger Ledger => _ledger;

    public RequestPieces Pieces { get; }

    public override double Preference =>
        (_rmsWorth > 0 ? _rmsWorth * _ledger.UnmetRms : 0)
        - (RequestTuning.TimePreference * _ledger.Seconds / _model.MeanSeconds);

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
        var second = (WorthOf(RequestScores.Hours) / Seconds.PerHour) + (RequestTuning.TimePreference / _model.MeanSeconds);
        foreach (var task in UntilInterrupted(Subjects.OrderByDescending(
            task => WorthPerSecond(_model.Remainders[task]) * (1 + random.NextDouble()))))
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
        var task = DrawTask(random);
        for (var draws = 1; draws < RequestTuning.LackingDraws && _ledger.Lacking(task) == 0; draws++)
        {
            task = DrawTask(random);
        }

        var (pieces, left) = (PiecesOf(task), (PlacedLink?)null);
        if (pieces.Count > 0)
        {
            var piece = pieces[random.Next(pieces.Count)];
            if (_ledger.Lacking(task) > 0 && random.Chance(RequestTuning.StretchChance))
            {
                Plan.Forcer.Stretch(piece, _ledger.Lacking(task), random);
                Complete(task, random);
                return task;
            }

            if (random.Chance(RequestTuning.DropChance))
            {
                Withdraw(task);
                return task;
            }

            // A request in many pieces mostly gives up just one.
            left = new PlacedLink(Timeline[piece].Opening, Timeline[piece].Time);
            if (random.Next(pieces.Count) == 0)
            {
                Withdraw(task);
            }
            else
            {
                Plan.Remove(piece);
            }
        }

        ForcePiece(task, random, left);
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

    /// <summary>An owner prefers few pieces to many, and a long grant to a short one, but not at others' cost.</summary>
    public override bool Tidy(int subject, Rng random)
    {
        var (granted, pieces) = (_ledger.Granted(subject), PiecesOf(subject).Count);
        if (pieces == 0 || (pieces == 1 && _ledger.Lacking(subject) == 0))
        {
            return false;
        }

        var othersSeconds = _ledger.Seconds - granted;
        Reconsider(subject, random);
        var gain = _ledger.Granted(subject) - granted;
        return _ledger.Seconds - _ledger.Granted(subject) >= othersSeconds
            && (gain == 0 ? PiecesOf(subject).Count < pieces : gain > 0);
    }

    private int DrawTask(Rng random) =>
        Plan.MayTour ? (_tour ??= new SubjectTour(Table, Demand, Subjects)).Draw(random) : random.Pick<int>(Subjects);

    /// <summary>Gives a request as much as it can get with no other thrown out, and settles it.</summary>
    private void Fit(int task, int mostOpenings, Rng random)
    {
        foreach (var piece in PiecesOf(task))
        {
            Plan.Fitter.Grow(piece);
        }

        ref var remainder = ref _model.Remainders[task];
        if (PiecesOf(task).Count == 0
            && _places.FindRoom(task, remainder.LeastSeconds, remainder.MostSeconds, mostOpenings, random) is { } whole)
        {
            Plan.Fitter.Insert(whole);
        }

        // A search that goes through all openings is the only one that the request will get for a while.
        if (remainder.MaySplit
            && (PiecesOf(task).Count > 0 || mostOpenings == int.MaxValue || random.Chance(RequestTuning.FittedSplitChance)))
        {
            AddPieces(task, mostOpenings, random);
        }

        Settle(task);
    }

    /// <summary>Where they do not add up to enough, those that were squeezed for them get their time back.</summary>
    private void AddPieces(int task, int mostOpenings, Rng random)
    {
        var (mark, least) = (Plan.Mark, _model.Remainders[task].LeastSeconds);
        while (Pieces.Next(task) is { } size
            && (_ledger.Granted(task) < least || size.Wanted <= _ledger.Lacking(task)
                || random.Chance(RequestTuning.FurtherPieceChance))
            && _places.FindRoom(task, size.Least, size.Wanted, mostOpenings, random) is { } room
            && Plan.Fitter.Insert(room) != Timeline.None)
        {
            Pieces.CutExcess(task);
        }

        if (!Pieces.AreValid(task))
        {
            Plan.Undo(mark);
        }
    }

    /// <summary>Gives a request one more piece, if it can take one, at others' cost.</summary>
    private void ForcePiece(int task, Rng random, PlacedLink? left = null)
    {
        ref var remainder = ref _model.Remainders[task];
        if (Pieces.Next(task) is not var (least, wanted))
        {
            return;
        }

        if (remainder.MaySplit && wanted >= 2 * remainder.PieceSeconds && random.Chance(RequestTuning.ForcedSplitChance))
        {
            (least, wanted) = (remainder.PieceSeconds, random.Next(remainder.PieceSeconds, wanted - remainder.PieceSeconds + 1));
        }
        else
        {
            least = Math.Clamp(remainder.LeastSeconds - _ledger.Granted(task), least, wanted);
        }

        var seconds = random.Chance(RequestTuning.LeastLengthChance) ? least : wanted;
        Plan.Forcer.Force(_places.DrawTarget(task, seconds, left, random), wanted, random);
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
