using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>What a timeline grants each request and each satellite. A request counts as served once it has a piece.</summary>
internal sealed class RequestLedger : ILedger
{
    // Squares are summed as whole multiples of this, so that undoing a move gives back the very same sum.
    private const double SquareUnit = 1.0 / (1L << 40);

    private readonly RequestModel _model;
    private readonly int[] _taskOfOpening;
    private readonly int[] _granted;
    private readonly List<int>[] _pieces;
    private readonly (long Granted, long Asked)[] _owners;
    private long _unmetSquares;

    public RequestLedger(RequestModel model)
    {
        _model = model;
        _taskOfOpening = Array.ConvertAll(model.Table.Openings, opening => opening.Task);
        _granted = new int[model.Wishes.Length];
        _pieces = Array.ConvertAll(model.Wishes, _ => new List<int>());
        _owners = [.. model.Owners];
        _unmetSquares = _owners.Sum(UnmetSquare);
        Owed = model.Wishes.Count(wish => wish.IsOwed);
    }

    /// <summary>Without what history and pins bring, like <see cref="Scheduled"/> and <see cref="Seconds"/>.</summary>
    public double Profit { get; private set; }

    public int Scheduled { get; private set; }

    public long Seconds { get; private set; }

    /// <summary>Requests that a pin leaves with too little.</summary>
    public int Owed { get; private set; }

    public double UnmetRms => Math.Sqrt(_unmetSquares * SquareUnit / _owners.Length);

    public double UnmetMax
    {
        get
        {
            var most = 0.0;
            foreach (var owner in _owners)
            {
                most = Math.Max(most, Unmet(owner));
            }

            return most;
        }
    }

    public int TaskOf(int opening) => _taskOfOpening[opening];

    public int Granted(int task) => _granted[task];

    public int Lacking(int task) => _model.Wishes[task].MostSeconds - _granted[task];

    public List<int> PiecesOf(int task) => _pieces[task];

    public void Record(int piece, int opening, TimeWindow before, TimeWindow after)
    {
        var seconds = after.Seconds - before.Seconds;
        if (seconds == 0)
        {
            return;
        }

        var task = _taskOfOpening[opening];
        ref var wish = ref _model.Wishes[task];
        if (before.IsEmpty)
        {
            _pieces[task].Add(piece);
        }
        else if (after.IsEmpty)
        {
            _pieces[task].Remove(piece);
        }

        var served = Math.Sign(_granted[task] + seconds) - Math.Sign(_granted[task]);
        Profit += served * wish.Profit;
        Scheduled += wish.IsServed ? 0 : served;
        Owed -= wish.IsOwed ? served : 0;
        Seconds += seconds;
        _granted[task] += seconds;

        ref var owner = ref _owners[wish.Owner];
        _unmetSquares -= UnmetSquare(owner);
        owner.Granted += seconds;
        _unmetSquares += UnmetSquare(owner);
    }

    /// <summary>Of the whole plan, added up afresh so that equal plans score alike to the last bit.</summary>
    public (Score Score, double Value)[] Scores()
    {
        var profit = _model.FixedProfit;
        foreach (var task in _model.Open)
        {
            profit += _granted[task] > 0 ? _model.Wishes[task].Profit : 0;
        }

        return RequestScores.Of(profit, _model.FixedScheduled + Scheduled, _owners);
    }

    private static double Unmet((long Granted, long Asked) owner) => 1 - ((double)owner.Granted / owner.Asked);

    private static long UnmetSquare((long Granted, long Asked) owner)
    {
        var unmet = Unmet(owner);
        return (long)(unmet * unmet / SquareUnit);
    }
}
