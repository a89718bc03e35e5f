using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Exact.TestCampaigns;

/// <summary>A test campaign's scores in CP-SAT. Fractions are scaled and rounded down, so a bound stays one.</summary>
internal sealed class CampaignGoals(BookingModel bookings)
{
    private readonly CampaignModel _campaign = bookings.Campaign;
    private readonly CpModel _model = bookings.Model;
    private readonly List<SlotModel> _slots = [];

    /// <summary>The score that stands for an objective here; null where none does.</summary>
    public static Score? StandInFor(Score objective) => TestScores.MeasureOf(objective) switch
    {
        Measure.FitUse or Measure.SpanHours => TestScores.SpanHours,
        Measure.FitCost or Measure.Cost => NetworkScores.Cost,
        Measure.FitFrag or Measure.Slots => NetworkScores.Slots,
        Measure.Risk => null,
        _ => objective,
    };

    public Goal Of(Score score) => score == Commitments.Changed ? Changed() : TestScores.MeasureOf(score) switch
    {
        Measure.SpanHours => Span(),
        Measure.Cost => Cost(),
        Measure.Slots =>
            new Goal(score, LinearExpr.Sum(AddSlots().Select(antenna => antenna.Slots.CountSlots())), least => least),
        Measure.Lateness => Lateness(),
        _ => Scaled(score, [.. Jobs.Select(job => ((LinearExpr)(1 - bookings.IsBooked[job.Index]), job.Item.Procedure.Weight))]),
    };

    /// <returns>Whether a solution broke a tariff's rule, which the model now knows better.</returns>
    public bool Refine(CpSolver solver) => _slots.Sum(antenna => antenna.Refine(solver)) > 0;

    private IEnumerable<(int Index, Job Item)> Jobs => _campaign.Jobs.Index();

    private static Goal Scaled(Score score, List<(LinearExpr Count, double Price)> terms)
    {
        // Whole for any price in cents by the second, and smaller where prices are so high that sums would overflow.
        var scale =
            Math.Min(100.0 * Seconds.PerHour, 1e12 / Math.Max(1, terms.Select(term => term.Price).DefaultIfEmpty().Max()));
        var cost = LinearExpr.WeightedSum(
            terms.Select(term => term.Count), terms.Select(term => (long)Math.Floor((term.Price * scale) + 1e-6)));
        return new Goal(score, cost, least => least / scale);
    }

    private Goal Changed()
    {
        var commitments = _campaign.World.Commitments;
        var kept = Jobs.Where(job => job.Item.Keeper >= 0).Select(job => bookings.Choices[job.Index][job.Item.Keeper].IsTaken);
        return new Goal(
            Commitments.Changed, commitments.Orphans.Count + commitments.Previous.Count - LinearExpr.Sum(kept), least => least);
    }

    private Goal Span()
    {
        var latest = _campaign.Jobs.SelectMany(job => job.Candidates, (_, candidate) => candidate.Reach.End)
            .DefaultIfEmpty()
            .Max();
        var (first, seconds) = (_model.NewIntVar(0, latest, ""), _model.NewIntVar(_campaign.Limits.LeastSpanSeconds, latest, ""));
        foreach (var (job, _) in Jobs)
        {
            _model.Add(first <= bookings.Starts[job]).OnlyEnforceIf(bookings.IsBooked[job]);
            _model.Add(bookings.Ends[job] <= first + seconds).OnlyEnforceIf(bookings.IsBooked[job]);
        }

        foreach (var row in ChoicesByAntenna())
        {
            var occupied = LinearExpr.WeightedSum(
                row.Select(choice => choice.IsTaken),
                row.Select(
                    choice => _campaign.IsHistory(_campaign.Jobs[choice.Job]) ? 0 : _campaign.OccupiedSeconds(choice.Candidate)));
            _model.Add(seconds + _campaign.Antennas[row.Key].TurnaroundSeconds >= occupied);
        }

        return new Goal(TestScores.SpanHours, seconds, Seconds.ToHours);
    }

    private Goal Cost()
    {
        var terms = new List<(LinearExpr, double)>();
        foreach (var (row, slots) in AddSlots())
        {
            var antenna = _campaign.Antennas[row.Key];
            var (prices, offHours) = (antenna.Prices, _campaign.World.Sites[antenna.Site].OffHours);
            terms.Add((slots.Units, prices.Hourly * Seconds.ToHours(prices.UnitSeconds)));
            terms.Add((slots.Days, prices.Daily));

            // A booking with a choice of start pays at least for the time that all of its starts share.
            terms.AddRange(row.Where(_ => prices.HourlySurcharge > 0).Select(choice =>
            {
                var certain =
                    antenna.Occupation(new(choice.Candidate.LastStart, choice.Candidate.FirstStart + choice.Candidate.Seconds));
                return ((LinearExpr)choice.IsTaken,
                    prices.HourlySurcharge * Seconds.ToHours(certain.IsEmpty ? 0 : offHours.SecondsWithin(certain)));
            }));
        }

        return Scaled(NetworkScores.Cost, terms);
    }

    private Goal Lateness()
    {
        var terms = new List<(LinearExpr, double)>();
        foreach (var (position, job) in Jobs)
        {
            if (job.Procedure.Deadline is { } deadline)
            {
                var lateSeconds = _model.NewIntVar(0, int.MaxValue, "");
                _model.Add(lateSeconds >= bookings.Ends[position] - deadline).OnlyEnforceIf(bookings.IsBooked[position]);
                terms.Add((lateSeconds, job.Procedure.Weight / Seconds.PerHour));
            }
        }

        return Scaled(TestScores.Lateness, terms);
    }

    private List<(IGrouping<int, Choice> Row, SlotModel Slots)> AddSlots()
    {
        List<(IGrouping<int, Choice>, SlotModel Slots)> antennas =
            [.. ChoicesByAntenna()
                .Select(row => (row, new SlotModel(_model, _campaign.Antennas[row.Key], _campaign.World.Horizon, [.. row])))];
        _slots.AddRange(antennas.Select(antenna => antenna.Slots));
        return antennas;
    }

    private IEnumerable<IGrouping<int, Choice>> ChoicesByAntenna() =>
        bookings.Choices.SelectMany(choices => choices).GroupBy(choice => choice.Candidate.Antenna);
}
