using Gsc.Scheduling.Kinds.LinkQuotas.Search;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

internal static class QuotaBounds
{
    /// <summary>
    /// No moment has more links than a largest matching of antennas to the satellites in view. That is also the optimum of
    /// the linear programme, with or without quotas: whichever satellites can be linked at once, a largest matching links too.
    /// </summary>
    public static IEnumerable<ProvenBound> Of(QuotaDemand demand)
    {
        var model = demand.Relaxed;
        var links = new MatchingSweep(model, new Rng(0)).Run(CancellationToken.None);
        var seconds = model.FixedSeconds + links.Sum(link => (long)link.Window.Seconds);
        var usedPercent = QuotaScores.Percent(seconds, demand.OfferedSeconds);
        var metPercent = QuotaScores.Percent(model.FixedMet + model.Quotas.Length, demand.Quotas.Count);
        return
        [
            new ProvenBound(QuotaScores.FitTR.Name, metPercent, "time in view"),
            new ProvenBound(QuotaScores.FitGU.Name, usedPercent, "linear relaxation, by matching"),
        ];
    }
}
