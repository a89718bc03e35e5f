using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>A plan of requests for local searches. Each objective is scaled so that a typical request is worth 1.</summary>
internal sealed class RequestNeighbourhood : INeighbourhood
{
    private const double OwedCost = 1e9;

    // Time is worth granting even where no objective says so, but never at the cost of one.
    private const double TieBreak = 1e-6;

    private readonly RequestModel _model;
    private readonly IReadOnlyList<Score> _objectives;
    private readonly Draft _draft;
    private readonly RequestMoves _moves;
    private readonly double _meanProfit;
    private readonly double _meanSeconds;
    private (double Profit, double Scheduled, double Seconds, double UnmetRms, double UnmetMax) _weights;

    public RequestNeighbourhood(RequestModel model, IReadOnlyList<Score> objectives)
    {
        (_model, _objectives, _draft) = (model, objectives, new Draft(model));
        _moves = new RequestMoves(_draft);
        _meanProfit = model.Profits.Average();
        _meanSeconds = model.Open.Select(task => model.Wishes[task].MostSeconds).DefaultIfEmpty(1).Average();
    }

    public double Energy
    {
        get
        {
            var ledger = _draft.Ledger;
            return (OwedCost * ledger.Owed) + _draft.Timeline.Changes.Cost
                - (_weights.Profit * ledger.Profit) - (_weights.Scheduled * ledger.Scheduled)
                - (_weights.Seconds * ledger.Seconds)
                + (_weights.UnmetRms > 0 ? _weights.UnmetRms * ledger.UnmetRms : 0)
                + (_weights.UnmetMax > 0 ? _weights.UnmetMax * ledger.UnmetMax : 0);
        }
    }

    public int MoveSubject { get; private set; }

    public void Aim(ReadOnlySpan<double> direction)
    {
        // A typical request lowers the root mean square by its share of all that is asked, and the worst share by that
        // of its owner's. Most moves leave the worst share alone, so the root mean square leads the way to it.
        var requestsAsked = _model.Owners.Sum(owner => owner.Asked) / _meanSeconds;
        var worstWeight = _objectives.WeightOf(RequestScores.UnmetMax, direction) * requestsAsked / _model.Owners.Length;
        _weights = (
            _objectives.WeightOf(RequestScores.Profit, direction) / _meanProfit,
            _objectives.WeightOf(RequestScores.Scheduled, direction),
            (_objectives.WeightOf(RequestScores.Hours, direction) + TieBreak) / _meanSeconds,
            (_objectives.WeightOf(RequestScores.UnmetRms, direction) * requestsAsked) + worstWeight,
            worstWeight * Math.Sqrt(_model.Owners.Length));
    }

    /// <summary>Fits the requests in order of their worth for the time that they take, blurred by chance.</summary>
    public void Construct(Rng random)
    {
        _draft.Timeline.Load([]);
        _moves.Begin(random);
        var order = _model.Open.OrderByDescending(task => WorthPerSecond(_model.Wishes[task]) * (1 + random.NextDouble()));
        foreach (var task in order)
        {
            _moves.Fit(task, random);
        }

        Keep();
    }

    public void Load(ReadOnlySpan<int> genes) => _draft.Timeline.Load(OpeningTable.PlacementsOf(genes));

    public void Move(Rng random) => MoveSubject = _model.Open.Length > 0 ? _moves.Move(random) : 0;

    public void Keep() => _draft.Timeline.Keep();

    public void Undo() => _draft.Timeline.Undo();

    public Individual Snapshot()
    {
        var scores = _draft.Ledger.Scores().ToDictionary();
        return new Individual(
            OpeningTable.GenesOf(_draft.Timeline.Placements()),
            [.. _objectives.Select(objective => objective.Minimised(scores[objective]))],
            _draft.Ledger.Owed,
            _draft.Timeline.Changes.Changed);
    }

    /// <summary>
    /// Places each request afresh where that gives it the same time in fewer pieces, or more time if that is allowed.
    /// It serves the same requests.
    /// </summary>
    public void Tidy(bool mayLengthen)
    {
        var (random, ledger, changes) = (new Rng(0), _draft.Ledger, _draft.Timeline.Changes);
        foreach (var task in _model.Open)
        {
            var (granted, pieces) = (ledger.Granted(task), ledger.PiecesOf(task).Count);
            if (pieces > 1 || (mayLengthen && pieces > 0 && ledger.Lacking(task) > 0))
            {
                var (changed, cost) = (changes.Changed, changes.Cost);
                _draft.Withdraw(task);
                _moves.Fit(task, random);
                var gain = ledger.Granted(task) - granted;
                var isBetter = gain == 0 ? ledger.PiecesOf(task).Count < pieces : gain > 0 && mayLengthen;
                if (!isBetter || changes.Changed != changed || changes.Cost > cost)
                {
                    Undo();
                }

                Keep();
            }
        }
    }

    private double WorthPerSecond(Wish wish) =>
        (((_weights.Profit * wish.Profit) + _weights.Scheduled) / wish.LeastSeconds) + _weights.Seconds;
}
