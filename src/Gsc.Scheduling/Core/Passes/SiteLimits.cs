using Gsc.Scheduling.Core.Ground;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>
/// Holds a pass table to its sites' limits on elevation, as far as a table allows. It tells how high a pass peaks, but not when
/// the satellite crosses a limit, so a pass is either left out or kept whole.
/// </summary>
internal sealed class SiteLimits(IReadOnlyList<GroundSite> sites)
{
    private readonly double[] _floorsDeg = [.. sites.Select(site => FloorDegOf(site.Message))];
    private readonly (int TooLow, int Kept, int Unknown, int TooHigh)[] _counts = new (int, int, int, int)[sites.Count];

    /// <summary>False for a pass that never rises into its site's view.</summary>
    public bool Admit(in VisiblePass pass)
    {
        ref var count = ref _counts[pass.Site];
        if (pass.PeaksBelow(_floorsDeg[pass.Site]))
        {
            count.TooLow++;
            return false;
        }

        var site = sites[pass.Site].Message;
        count.Kept++;
        count.Unknown += pass.HasPeakElevation ? 0 : 1;
        count.TooHigh += site.HasMaxElevationDeg && pass.PeakElevationDeg > site.MaxElevationDeg ? 1 : 0;
        return true;
    }

    /// <summary>One warning for each kind of limit, however many sites have it.</summary>
    public void Report(FindingList findings)
    {
        var floored = SitesWhere(site => _counts[site].TooLow > 0 || IsFloored(sites[site].Message));
        if (floored is [var first, ..])
        {
            var (tooLow, kept) = (floored.Sum(site => _counts[site].TooLow), floored.Sum(site => _counts[site].Kept));
            findings.Warn(
                new Place("sites")[first] / (sites[first].Message.Mask.Count > 0 ? "mask" : "minElevationDeg"),
                (tooLow == 0
                    ? $"The pass table's passes over {NamesOf(floored)} are not trimmed to the lowest elevation in view, " +
                        "since a table does not tell when they cross it."
                    : $"Of the pass table's passes over {NamesOf(floored)}, {tooLow} peak below the lowest elevation " +
                        $"in view, and are left out. The other {kept} are not trimmed, " +
                        "since a table does not tell when they cross it.") +
                OfUnknownPeaks(floored, "low"));
        }

        var roofed = SitesWhere(site =>
            sites[site].Message.HasMaxElevationDeg && _counts[site] is not { TooHigh: 0, Unknown: 0 });
        if (roofed is [var firstRoofed, ..])
        {
            findings.Warn(
                new Place("sites")[firstRoofed] / "maxElevationDeg",
                $"Of the pass table's passes over {NamesOf(roofed)}, {roofed.Sum(site => _counts[site].TooHigh)} peak above " +
                "the keyhole. They are not cut, since a table does not tell when they cross it." +
                OfUnknownPeaks(roofed, "high"));
        }
    }

    private static bool IsFloored(Site site) => site.MinElevationDeg > 0 || site.Mask.Count > 0;

    // Zero is also what a site has that sets no limit, and a table may have been made for a horizon that dips below it.
    private static double FloorDegOf(Site site) => site is { MinElevationDeg: 0, Mask.Count: 0 }
        ? double.NegativeInfinity
        : Math.Max(site.MinElevationDeg, site.Mask.Select(point => point.ElevationDeg).DefaultIfEmpty(-90).Min());

    private List<int> SitesWhere(Func<int, bool> isLimited) =>
        [.. Enumerable.Range(0, sites.Count).Where(site => _counts[site] != default && isLimited(site))];

    private string NamesOf(List<int> limited) =>
        Quote.Of(sites[limited[0]].Name) + (limited.Count > 1 ? $" and {limited.Count - 1} more sites" : "");

    private string OfUnknownPeaks(List<int> limited, string extreme) =>
        limited.Sum(site => _counts[site].Unknown) is > 0 and var count
            ? $" {count} have no peak elevation, and may be too {extreme}."
            : "";
}
