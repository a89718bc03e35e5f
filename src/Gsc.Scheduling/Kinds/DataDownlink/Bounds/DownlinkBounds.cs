using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

internal static class DownlinkBounds
{
    private const string Flow = "a flow through the recorders, with tolls on the antennas' time";
    private const string Deals = "the cheapest passes, sites and providers that could carry what the limits ask for";

    public static IEnumerable<ProvenBound> Of(DownlinkDemand demand)
    {
        var (terms, horizonSeconds) = (demand.Terms, demand.World.Horizon.LengthSeconds);
        var delivered = FlowBound.MegabitsOf(demand);
        yield return new ProvenBound(DownlinkScores.Delivered.Name, Megabits.ToGigabytes(delivered), Flow);

        // What the recorders cannot hold at the end is delivered or lost.
        var overflow =
            terms.Recorders.Sum(recorder => Math.Max(0, recorder.MegabitsBefore(horizonSeconds) - recorder.StorageMegabits));
        var alone = new LossBound(demand);
        if (Math.Max(alone.LostMegabits, overflow - delivered) is > 0 and var lost)
        {
            var method = alone.LostMegabits > 0 && lost - alone.LostMegabits < LossBound.NoiseMegabits ? alone.Method : Flow;
            yield return new ProvenBound(DownlinkScores.Lost.Name, Megabits.ToGigabytes(lost), method);
        }

        if (demand.World.HasPrices
            && Math.Max(terms.LeastDeliveredMegabits, overflow - terms.MostLostMegabits) is > 0 and var needed
            && new CostBound(demand).For(needed) is > 0 and var cost)
        {
            yield return new ProvenBound(NetworkScores.Cost.Name, cost, Deals);
        }
    }
}
