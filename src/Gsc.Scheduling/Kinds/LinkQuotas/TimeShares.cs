using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>
/// A relaxation that bounds the quotas met. Time is sliced wherever an opening or a period begins or ends, and each slice is
/// shared out among the openings, with no set-up and no shortest link.
/// </summary>
internal static class TimeShares
{
    private const int MostShares = 100_000;

    /// <summary>Null where it would be too large to be of use.</summary>
    public static LooseProgram? Of(QuotaModel model)
    {
        var windows = model.Openings.Select(opening => opening.Window).Concat(model.Quotas.Select(quota => quota.Period));
        var edges = new SortedSet<int>(windows.SelectMany(window => new[] { window.Start, window.End }));
        var wanted = model.Openings
            .SelectMany(opening => SlicesOf(opening.Window, edges).Select(slice => (Opening: opening, Slice: slice)))
            .Where(share => model.QuotasOf(share.Opening.Satellite).Overlapping(share.Slice).Any())
            .Take(MostShares + 1)
            .ToList();
        if (wanted.Count > MostShares)
        {
            return null;
        }

        var program = new IntegerProgram();
        var shares =
            wanted.ConvertAll(share => (share.Opening, share.Slice, Seconds: (Sum)program.NewNumber(0, share.Slice.Seconds)));
        var holds = shares.SelectMany(share => share.Opening.Holds.Select(hold => (hold.Row, share.Slice, share.Seconds)));
        foreach (var rivals in holds.GroupBy(hold => (hold.Row, hold.Slice), hold => hold.Seconds))
        {
            program.Require(Sum.Of(rivals) <= rivals.Key.Slice.Seconds);
        }

        var bySatellite = WindowIndex.ByKey(
            model.SatelliteCount, shares.Select(share => (share.Opening.Satellite, share.Slice, share.Seconds)));
        var met =
            QuotaFormulation.QuotasMet(program, model, quota => Sum.Of(bySatellite[quota.Satellite].Overlapping(quota.Period)));
        return new LooseProgram(program, QuotaScores.FitTR, met, "on shares of time");
    }

    private static IEnumerable<TimeWindow> SlicesOf(TimeWindow window, SortedSet<int> edges)
    {
        var within = edges.GetViewBetween(window.Start, window.End);
        return within.Zip(within.Skip(1), (start, end) => new TimeWindow(start, end));
    }
}
