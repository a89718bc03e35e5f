using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Weighs a plan's totals into one energy, in which 0.01 is about one per cent of a good plan's score.</summary>
internal sealed class TestWeights
{
    private readonly Measure[] _measures;
    private readonly int _antennas;
    private readonly double _jobs, _costScale, _spanScale, _latenessScale, _skippedScale, _faultScale;
    private double? _change;
    private double _use, _slots, _cost, _span, _lateness, _skipped, _faults;

    public TestWeights(TestCampaignDemand demand, Measure[] measures)
    {
        var (model, limits) = (demand.Model, demand.Limits);
        (_measures, _antennas, _jobs) = (measures, model.Antennas.Length, Math.Max(2, model.Jobs.Length));
        var workSeconds = (int)Math.Clamp(limits.LeastWorkSeconds, Seconds.PerHour, int.MaxValue);
        _costScale = Positive(Math.Max(2 * limits.LeastCost, demand.CostRange.Max / _jobs));
        _spanScale = 2.0 * Math.Max(Seconds.PerHour, limits.LeastSpanSeconds);
        _latenessScale = Positive(
            model.Jobs.Sum(job => job.Procedure.Deadline is null ? 0 : job.Procedure.Weight) * Seconds.ToHours(_spanScale) / 4);
        _skippedScale = Positive(model.Jobs.Sum(job => job.IsOptional ? job.Procedure.Weight : 0));
        _faultScale = Positive(2 * model.Antennas.Average(antenna => antenna.ExpectedFaults(workSeconds, startUps: 1)));
    }

    /// <summary>How much of the aim is about paying for less time, as opposed to a shorter span.</summary>
    public double Thrift { get; private set; }

    /// <summary>Lets a walk at this temperature pass through a change or two more on its way to fewer.</summary>
    public void TowardFewerChanges(double temperature)
    {
        (_use, _slots, _cost, _span, _lateness, _skipped, _faults, Thrift) = (0, 0, 0, 0, 0, 0, 0, 0);
        _change = temperature;
    }

    public void Toward(ReadOnlySpan<double> direction)
    {
        Span<double> weights = stackalloc double[TestScores.All.Count];
        for (var i = 0; i < _measures.Length; i++)
        {
            weights[(int)_measures[i]] = Math.Max(TestTuning.LeastWeight, direction[i]);
        }

        var onCost = weights[(int)Measure.FitCost] + weights[(int)Measure.Cost];
        var onSlots = weights[(int)Measure.FitFrag] + weights[(int)Measure.Slots];
        (_use, _slots, _cost) = (weights[(int)Measure.FitUse], onSlots / _jobs, onCost / _costScale);

        // A compact plan is near to a cheap one, so the span always counts for a little.
        _span = Math.Max(weights[(int)Measure.SpanHours], _use > 0 ? 0 : TestTuning.LeastWeight) / _spanScale;
        _lateness = weights[(int)Measure.Lateness] / _latenessScale;
        _skipped = weights[(int)Measure.Skipped] / _skippedScale;
        _faults = weights[(int)Measure.Risk] / _faultScale;
        _change = null;
        Thrift = Math.Min(1, onCost + onSlots + weights[(int)Measure.Risk]);
    }

    /// <summary>
    /// Cost falls in steps, so part of what a slot does not need is let off: that makes a slope toward the next step.
    /// </summary>
    public Energy EnergyOf(in Totals totals) =>
        new(new ScoreLevels(Broken: totals.Missing, Changes: _change is null ? totals.Changed : 0), ValueOf(totals));

    private static double Positive(double scale) => scale > 0 ? scale : 1;

    private double ValueOf(in Totals totals) => ((_change ?? 0) * totals.Changed)
        - (_use * totals.WorkSeconds / _antennas / Math.Max(1, totals.Span.Seconds))
        + (_slots * totals.Slots)
        + (_cost * (totals.Cost - (TestTuning.UnneededShare * totals.UnneededCost)))
        + (_span * totals.Span.Seconds)
        + (_lateness * totals.Lateness)
        + (_skipped * totals.Skipped)
        + (_faults * totals.ExpectedFaults);
}
