using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>The energy of what becomes of a megabit, at the margin. What is neither lost nor left is delivered.</summary>
/// <param name="Left">Of one that is still on board at the horizon's end.</param>
/// <param name="PerSecond">Of one that waits on board.</param>
internal readonly record struct DataWorth(double Lost, double Left, double PerSecond)
{
    public static DataWorth Of(PlanScorer scorer, int demand, RecorderTotals totals)
    {
        var delivered = WorthOf(DownlinkScores.Delivered) / Megabits.PerGigabyte;
        var perSecond = WorthOf(DownlinkScores.MeanLatency) * DownlinkScores.MeanLatencyOf(1, totals.Stored);

        // A loss also leaves less data to share the waiting.
        var waiting = totals.Stored > 0 ? perSecond * totals.MegabitSeconds / totals.Stored : 0;
        return new DataWorth(delivered + (WorthOf(DownlinkScores.Lost) / Megabits.PerGigabyte) + waiting, delivered, perSecond);

        double WorthOf(Core.Demands.Score score) => Math.Max(0, scorer.WorthOf(score, demand));
    }

    /// <summary>The same with more weight on whatever the demand's limits ask for.</summary>
    public DataWorth Favouring(DownlinkTerms terms, double times) =>
        terms.LeastDeliveredMegabits > 0 ? this with { Lost = times * Lost, Left = times * Left }
        : double.IsFinite(terms.MostLostMegabits) ? this with { Lost = times * Lost }
        : this;

    /// <summary>Of what a state has counted.</summary>
    public double EnergyOf(in RecorderState state) => (Lost * state.Lost) + (PerSecond * state.MegabitSeconds);

    /// <summary>The most that one more megabit on board can cost, with so many seconds to go.</summary>
    public double MostOver(int seconds) => Lost + (PerSecond * seconds);
}
