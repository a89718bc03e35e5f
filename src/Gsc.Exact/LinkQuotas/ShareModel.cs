using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.LinkQuotas;

namespace Gsc.Exact.LinkQuotas;

/// <summary>
/// A relaxation that bounds the quotas met. Time is sliced wherever an opening or a period begins or ends, and each slice is
/// shared out among the openings, with no set-up and no shortest link.
/// </summary>
internal static class ShareModel
{
    private const int MostShares = 100_000;

    /// <summary>Null where it would be too large to be of use.</summary>
    public static (CpModel Model, Goal Goal)? Build(QuotaDemand demand)
    {
        var (quotas, openings) = (demand.Relaxed, demand.Relaxed.Table.Openings);
        var windows = openings.Select(opening => opening.Window).Concat(quotas.Quotas.Select(quota => quota.Period));
        var edges = new SortedSet<int>(windows.SelectMany(window => new[] { window.Start, window.End }));
        var wanted = openings
            .SelectMany(opening => SlicesOf(opening.Window, edges).Select(slice => (Opening: opening, Slice: slice)))
            .Where(share => quotas.QuotasOf(share.Opening.Satellite).Overlapping(share.Slice).Any())
            .Take(MostShares + 1)
            .ToList();
        if (wanted.Count > MostShares)
        {
            return null;
        }

        var model = new CpModel();
        var shares =
            wanted.ConvertAll(share => (share.Opening, share.Slice, Seconds: model.NewIntVar(0, share.Slice.Seconds, "")));
        var holds = shares.SelectMany(share => share.Opening.Holds.Select(hold => (hold.Row, share.Slice, share.Seconds)));
        foreach (var rivals in holds.GroupBy(hold => (hold.Row, hold.Slice), hold => hold.Seconds))
        {
            model.Add(LinearExpr.Sum(rivals) <= rivals.Key.Slice.Seconds);
        }

        var bySatellite = WindowIndex.ByKey(
            quotas.SatelliteCount, shares.Select(share => (share.Opening.Satellite, share.Slice, share.Seconds)));
        return (model, QuotasCpModel.MostQuotasMet(model, demand, quotas, SecondsOf));

        LinearExpr SecondsOf(Quota quota) => LinearExpr.Sum(bySatellite[quota.Satellite].Overlapping(quota.Period));
    }

    private static IEnumerable<TimeWindow> SlicesOf(TimeWindow window, SortedSet<int> edges)
    {
        var within = edges.GetViewBetween(window.Start, window.End);
        return within.Zip(within.Skip(1), (start, end) => new TimeWindow(start, end));
    }
}
