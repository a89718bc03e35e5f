using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>What a timeline grants each request and each satellite. A request counts as served once it has a piece.</summary>
internal sealed class RequestLedger : ILedger
{
    private readonly RequestModel _model;
    private readonly (int Seconds, int Pieces, bool IsFrozen)[] _grants;
    private readonly (long Granted, long Asked)[] _owners;
    private RunningSum _profit;
    private RunningSum _unmetSquares;
    private int _scheduled;
    private long _seconds;
    private int _owed;

    public RequestLedger(RequestModel model)
    {
        (_model, _grants, _owners) = (model, new (int, int, bool)[model.Remainders.Length], [.. model.Owners]);
        (_profit, _unmetSquares) = (new RunningSum(model.Profits.Sum()), new RunningSum(_owners.Length));
        Array.ForEach(_owners, owner => _unmetSquares.Add(Unmet(owner) * Unmet(owner)));
        (_scheduled, _seconds) = (model.FixedScheduled, _owners.Sum(owner => owner.Granted));
        _owed = model.Remainders.Count(remainder => remainder.IsOwed);
    }

    /// <summary>Broken counts the requests that have a pin or another region's piece, and too little time.</summary>
    public ScoreLevels Standing => new(Broken: _owed);

    /// <summary>Without what history and pins bring.</summary>
    public double Profit => _profit.Value;

    public long Seconds => _seconds;

    public double UnmetRms => Math.Sqrt(Math.Max(0, _unmetSquares.Value) / _owners.Length);

    /// <summary>Without what history and pins bring, like <see cref="PieceCount"/>.</summary>
    public int Granted(int task) => _grants[task].Seconds;

    public int PieceCount(int task) => _grants[task].Pieces;

    public int Lacking(int task) => _model.Remainders[task].MostSeconds - Granted(task);

    public bool IsOwed(int task) =>
        (_grants[task].IsFrozen || _model.Remainders[task].IsOwed) && Granted(task) < _model.Remainders[task].LeastSeconds;

    public double ValueOf(Score score) =>
        ReferenceEquals(score, RequestScores.Profit) ? _model.FixedProfit + Profit
        : ReferenceEquals(score, RequestScores.Hours) ? Core.Time.Seconds.ToHours(_seconds)
        : ReferenceEquals(score, RequestScores.UnmetRms) ? UnmetRms
        : ReferenceEquals(score, RequestScores.Scheduled) ? _scheduled
        : UnmetMax();

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        // The remainders have history and pins counted already.
        var (task, seconds) = (opening.Task, after.Seconds - before.Seconds);
        if (seconds == 0 || opening.Fixity == Fixity.Committed)
        {
            return;
        }

        ref var remainder = ref _model.Remainders[task];
        ref var grant = ref _grants[task];
        var served = Math.Sign(grant.Seconds + seconds) - Math.Sign(grant.Seconds);
        _profit.Add(served * remainder.Profit);
        _scheduled += remainder.IsServed ? 0 : served;
        _seconds += seconds;

        _owed -= IsOwed(task) ? 1 : 0;
        grant.Seconds += seconds;
        grant.Pieces += Math.Sign(after.Seconds) - Math.Sign(before.Seconds);
        grant.IsFrozen |= opening.Fixity == Fixity.Frozen;
        _owed += IsOwed(task) ? 1 : 0;

        ref var owner = ref _owners[remainder.Owner];
        _unmetSquares.Add(-Unmet(owner) * Unmet(owner));
        owner.Granted += seconds;
        _unmetSquares.Add(Unmet(owner) * Unmet(owner));
    }

    private static double Unmet((long Granted, long Asked) owner) => 1 - ((double)owner.Granted / owner.Asked);

    private double UnmetMax()
    {
        var most = 0.0;
        foreach (var owner in _owners)
        {
            most = Math.Max(most, Unmet(owner));
        }

        return most;
    }
}
