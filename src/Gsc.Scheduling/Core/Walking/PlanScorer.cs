using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>Weighs a working plan's ledgers into one energy, in which a typical booking is worth 1.</summary>
public sealed class PlanScorer
{
    // A kept booking may shift by a few seconds to let another in, but does not creep.
    private const double ShiftEnergy = 0.5;

    // Cost falls in steps, so this much of what a slot does not need is let off: that makes a slope toward the next step.
    private const double UnneededShare = 0.5;

    private readonly WorkingPlan _plan;
    private readonly GoalScale _scale;
    private readonly int _regions;
    private readonly Score[] _objectives;
    private readonly double[] _weights;
    private readonly LimitPenalty[] _penalties;

    // Each limit's score when the plan was loaded.
    private readonly double[] _loadedValues;

    private double _costWorth;
    private double _siteWorth;

    internal PlanScorer(WorkingPlan plan, GoalScale scale, int regions)
    {
        (_plan, _scale, _regions) = (plan, scale, regions);
        (_objectives, _weights) = ([.. scale.Goals.Objectives], new double[scale.Goals.Objectives.Count]);
        _penalties = [.. scale.Goals.Limits.Select(limit => new LimitPenalty(limit, scale.UnitOf(limit.Score)))];

        // No price outweighs a change, so with an old plan to keep, a limit is a wall from the start.
        foreach (var penalty in plan.Timeline.Table.OldPlan.Bookings.Length > 0 ? _penalties : [])
        {
            penalty.Price = double.PositiveInfinity;
        }

        _loadedValues = new double[_penalties.Length];
        IsThrifty = scale.ReadsBill || _penalties.Length > 0;
    }

    /// <summary>Whether a booking that fits may not be worth having.</summary>
    public bool IsThrifty { get; }

    public bool WeighsSites => _scale.WeighsSites;

    /// <summary>Whether the plan spends more than a budget that has become a wall.</summary>
    public bool IsOverBudget
    {
        get
        {
            for (var i = 0; i < _penalties.Length; i++)
            {
                if (_penalties[i] is { IsWall: true, Limit: { IsUpperBound: true, Score.ReadsBill: true } limit }
                    && limit.ExcessOf(LimitedValue(i)) > 0)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The true standing. In a region, a limit is held against that region's share of the room.</summary>
    public ScoreLevels Standing => StandingWith(wallsOnly: false);

    public Energy Energy
    {
        get
        {
            var value = Value - (_plan.Prices is { } prices ? UnneededShare * _costWorth * prices.UnneededCost : 0);
            for (var i = 0; i < _penalties.Length; i++)
            {
                value += _penalties[i].EnergyAt(LimitedValue(i)) / _regions;
            }

            return new Energy(StandingWith(wallsOnly: true), value);
        }
    }

    /// <summary>With the true cost. The slope that leads a walk toward a cheaper plan must not outrank that plan.</summary>
    public Energy UnpenalisedEnergy => new(Standing, Value);

    public double[] Penalties
    {
        get => Array.ConvertAll(_penalties, penalty => penalty.Price);
        set
        {
            foreach (var (penalty, price) in _penalties.Zip(value))
            {
                penalty.Price = price;
            }

            Reweigh();
        }
    }

    private double Value
    {
        get
        {
            var value = ShiftEnergy * _plan.Timeline.Changes.Shifted;
            for (var i = 0; i < _objectives.Length; i++)
            {
                value += _weights[i] * _objectives[i].Minimised(ValueOf(_objectives[i]));
            }

            foreach (var demand in _plan.Demands)
            {
                value += demand.Preference;
            }

            return value;
        }
    }

    public double ValueOf(Score score) =>
        ReferenceEquals(score, Commitments.Changed) ? _plan.Timeline.Changes.Changed
        : score.IsNetworkWide ? _plan.Prices!.ValueOf(score)
        : _plan.Demands[score.Demand].Ledger.ValueOf(score.Unqualified);

    public double[] Objectives() => Array.ConvertAll(_objectives, objective => objective.Minimised(ValueOf(objective)));

    public void Aim(ReadOnlySpan<double> direction)
    {
        for (var i = 0; i < _weights.Length; i++)
        {
            _weights[i] = direction[i] / _scale.UnitOf(_objectives[i]);
        }

        Reweigh();
    }

    /// <summary>A whole new plan has been loaded.</summary>
    public void Rebase()
    {
        for (var i = 0; i < _penalties.Length; i++)
        {
            _loadedValues[i] = ValueOf(_penalties[i].Limit.Score);
        }
    }

    public void AdaptPenalties()
    {
        for (var i = 0; i < _penalties.Length; i++)
        {
            _penalties[i].Adapt(LimitedValue(i));
        }

        if (_penalties.Length > 0)
        {
            Reweigh();
        }
    }

    /// <summary>
    /// The energy that bettering a score by one saves, at the margin. It is negative where a limit holds it back.
    /// </summary>
    /// <param name="own">As its kind calls it.</param>
    public double WorthOf(Score own, int demand = 0)
    {
        var worth = 0.0;
        for (var i = 0; i < _objectives.Length; i++)
        {
            worth += Is(_objectives[i]) ? _weights[i] : 0;
        }

        foreach (var penalty in _penalties)
        {
            var asksForBetter = penalty.Limit.IsUpperBound == (own.Sense == Sense.Minimise);
            worth += !Is(penalty.Limit.Score) ? 0 : asksForBetter ? penalty.Slope : -penalty.Slope;
        }

        return worth;

        bool Is(Score score) => ReferenceEquals(score.Unqualified, own) && score.Demand == demand;
    }

    /// <summary>
    /// The energy that a limit would add for a change in a score, beyond what its worth at the margin accounts for.
    /// </summary>
    /// <param name="own">As its kind calls it.</param>
    public double CurvatureOf(Score own, int demand, double change)
    {
        var energy = 0.0;
        for (var i = 0; i < _penalties.Length; i++)
        {
            if (_penalties[i] is var penalty && ReferenceEquals(penalty.Limit.Score.Unqualified, own)
                && penalty.Limit.Score.Demand == demand)
            {
                var value = LimitedValue(i) + (_regions * change);
                energy += (penalty.EnergyAt(value) - (penalty.Slope * penalty.Limit.Overshoot(value))) / _regions;
            }
        }

        return energy;
    }

    /// <summary>About the energy of what one more link would cost, fees included, to rank places by.</summary>
    public double PriceOf(Opening opening, TimeWindow time)
    {
        var price = UsagePriceOf(opening, time);
        for (var i = 0; i < opening.Antennas.Length && _plan.Prices is { } prices; i++)
        {
            var site = _plan.SiteOf(opening.Antennas[i]);
            price += prices.IsInUse(site) ? 0 : (_costWorth * prices.EntryCost(site)) + _siteWorth;
        }

        return price;
    }

    /// <summary>The same without the fees.</summary>
    public double UsagePriceOf(Opening opening, TimeWindow time)
    {
        var price = 0.0;
        for (var i = 0; i < opening.Antennas.Length && _plan.Prices is { } prices; i++)
        {
            price += _costWorth * prices.EstimateUsage(opening.Antennas[i], time, SlotSecondsAdded(opening, i, time));
        }

        return price;
    }

    /// <summary>A slot of its own, or the way to the nearest booking where that is shorter.</summary>
    private int SlotSecondsAdded(Opening opening, int hold, TimeWindow time)
    {
        var prices = _plan.Timeline.Table.World.Antennas[opening.Antennas[hold]].Prices;
        if (!prices.PricesSlots)
        {
            return 0;
        }

        var (rows, held) = (_plan.Timeline.Rows, opening.Holds[hold].Around(time));
        var (earlier, later) = rows.Around(opening.Antennas[hold], Rows.MiddleOf(time));
        return Math.Min(
            prices.InWholeUnits(held.Seconds),
            Math.Min(
                earlier == Rows.None ? int.MaxValue : held.End - rows[earlier].Held.End,
                later == Rows.None ? int.MaxValue : rows[later].Held.Start - held.Start));
    }

    private void Reweigh()
    {
        (_costWorth, _siteWorth) = (WorthOf(NetworkScores.Cost), WorthOf(NetworkScores.Sites));
        foreach (var demand in _plan.Demands)
        {
            demand.Aim();
        }
    }

    /// <summary>What a limit's score would be if every region changed it as much as this one has.</summary>
    private double LimitedValue(int limit)
    {
        var value = ValueOf(_penalties[limit].Limit.Score);
        return _regions == 1 ? value : _loadedValues[limit] + (_regions * (value - _loadedValues[limit]));
    }

    private ScoreLevels StandingWith(bool wallsOnly)
    {
        var (broken, excess, violations) = (0.0, 0.0, 0.0);
        foreach (var demand in _plan.Demands)
        {
            var own = demand.Ledger.Standing;
            (broken, violations) = (broken + own.Broken, violations + own.Violations);
        }

        for (var i = 0; i < _penalties.Length; i++)
        {
            excess += wallsOnly && !_penalties[i].IsWall ? 0 : _penalties[i].Limit.ExcessOf(LimitedValue(i));
        }

        return new ScoreLevels(broken, excess, violations, _plan.Timeline.Changes.Changed);
    }
}
