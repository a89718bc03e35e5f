using Gsc.Scheduling.Kinds.LinkQuotas.Search;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

internal static class QuotaBounds
{
    /// <summary>
    /// No moment has more links than a largest matching of antennas to the satellites in view. That is also the optimum of
    /// the linear programme, with or without quotas: whichever satellites can be linked at once, a largest matching links too.
    /// </summary>
    public static IEnumerable<Bound> Of(QuotaDemand demand)
    {
        var model = demand.Relaxed;
        var seconds = model.FixedSeconds + new MatchingSweep(model, new Rng(0)).Run().Sum(link => (long)link.Window.Seconds);
        var usedPercent = QuotaScores.Percent(seconds, demand.OfferedSeconds);
        var metPercent = QuotaScores.Percent(model.FixedMet + model.Quotas.Length, demand.Quotas.Count);
        return
        [
            new() { Score = QuotaScores.FitTR.Name, Value = metPercent, Method = "time in view" },
            new() { Score = QuotaScores.FitGU.Name, Value = usedPercent, Method = "linear relaxation, by matching" },
        ];
    }
}
