using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>A plan of links for local searches. Its energy is in seconds of link time.</summary>
internal sealed class QuotaNeighbourhood(QuotaDemand demand, IReadOnlyList<Score> objectives) : INeighbourhood
{
    // A quota outweighs the time that it needs by this much, where both objectives have the same weight.
    private const double QuotaLead = 8;

    // Where bookings are an objective with the same weight as time, one costs this share of a typical pass.
    private const double BookingShare = 0.1;

    // Even where bookings are no objective, links that gain next to nothing would otherwise crumble the plan.
    private const double LeastBookingSeconds = 10;

    // Keeps the walk tidy where time is no objective.
    private const double LeastTimeWeight = 0.01;

    private readonly QuotaModel _model = demand.Model;
    private readonly QuotaMoves _moves = new(demand.Model);
    private (double Quota, double Second, double Booking, double Change) _weights;

    public double Energy =>
        (_weights.Change * _moves.Timeline.Changes.Cost) + (_weights.Booking * _moves.Ledger.Links)
        - (_weights.Quota * _moves.Ledger.Progress) - (_weights.Second * _moves.Ledger.Seconds);

    public int MoveSubject { get; private set; }

    /// <summary>What meeting a typical quota is worth, in seconds of link time.</summary>
    public static double QuotaWorth(QuotaModel model) =>
        QuotaLead * (model.Quotas.Select(quota => quota.Seconds).DefaultIfEmpty().Average() + model.LeastHeldSeconds);

    public void Aim(ReadOnlySpan<double> direction)
    {
        var second = Math.Max(LeastTimeWeight, objectives.Count * objectives.WeightOf(QuotaScores.FitGU, direction));
        var booking =
            objectives.Count * objectives.WeightOf(QuotaScores.Bookings, direction) * BookingShare * _model.MeanOpeningSeconds;
        _weights = (
            objectives.Count * objectives.WeightOf(QuotaScores.FitTR, direction) * QuotaWorth(_model),
            second,
            booking + (second * LeastBookingSeconds),
            QuotaWorth(_model) + _model.MeanOpeningSeconds);
        _moves.Filler.WorthwhileSeconds = booking / second;
    }

    public void Construct(Rng random) => _moves.Begin(random);

    public void Load(ReadOnlySpan<int> genes) => _moves.Timeline.Load(OpeningTable.PlacementsOf(genes));

    public void Move(Rng random) => MoveSubject = _model.Table.Openings.Length > 0 ? _moves.Move(random) : 0;

    public void Keep() => _moves.Timeline.Keep();

    public void Undo() => _moves.Timeline.Undo();

    public Individual Snapshot() => new(
        OpeningTable.GenesOf(_moves.Timeline.Placements()),
        [.. objectives.Select(objective => objective.Minimised(ValueOf(objective)))],
        concession: _moves.Timeline.Changes.Changed);

    /// <summary>Every link lies in a pass and clashes with none, so the other two scores are always 100.</summary>
    private double ValueOf(Score score) => score switch
    {
        _ when score == QuotaScores.FitTR => QuotaScores.Percent(_model.FixedMet + _moves.Ledger.Met, demand.Quotas.Count),
        _ when score == QuotaScores.FitGU =>
            QuotaScores.Percent(_model.FixedSeconds + _moves.Ledger.Seconds, demand.OfferedSeconds),
        _ when score == QuotaScores.Bookings => _model.Table.FixedLinks.Length + _moves.Ledger.Links,
        _ => 100,
    };
}
