using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>Validates a scenario's own pass table, and clips it to the horizon.</summary>
internal static class PassTableReader
{
    public static PassIndex Read(PassTable table, Setting setting, FieldReader fields)
    {
        var passes = new List<VisiblePass>(table.Rows.Count);
        var unknownSites = new HashSet<string>();
        var rows = new Place("passes") / "rows";
        foreach (var (position, row) in table.Rows.Index())
        {
            var place = rows[position];
            var satellite = setting.Satellites.Require(row.Satellite, place / "satellite", fields.Findings);
            var site = setting.Sites.Find(row.Site);
            var whole = fields.Window(row.Start, row.End, place);
            var window = whole.Intersect(setting.Horizon.Window);

            // A table may cover more sites than the scenario uses, as when a station is lost.
            if (site < 0 && unknownSites.Add(row.Site))
            {
                fields.Findings.Warn(place / "site", $"{setting.Sites.Unknown(row.Site)} Its passes are left out.");
            }

            if (satellite >= 0 && site >= 0 && !window.IsEmpty)
            {
                var peak = fields.Time(row.Peak) ?? whole.Start + (whole.Seconds / 2);
                passes.Add(new VisiblePass(
                    satellite, site, window.Start, Math.Clamp(peak, window.Start, window.End), window.End,
                    row.HasPeakElevationDeg ? fields.Number(row.PeakElevationDeg, -90, 90, place / "peakElevationDeg") : 90,
                    Azimuth(row.HasStartAzimuthDeg, row.StartAzimuthDeg, place, "startAzimuthDeg"),
                    Azimuth(row.HasPeakAzimuthDeg, row.PeakAzimuthDeg, place, "peakAzimuthDeg"),
                    Azimuth(row.HasEndAzimuthDeg, row.EndAzimuthDeg, place, "endAzimuthDeg"),
                    position));
            }
        }

        if (passes.Count == 0 && !fields.Findings.HasErrors)
        {
            fields.Error(
                new Place("passes"),
                $"None of the table's {table.Rows.Count} passes is over a site of the scenario within its horizon.");
        }

        return new PassIndex([.. passes]);

        float Azimuth(bool isGiven, double degrees, Place row, string column) =>
            isGiven ? (float)fields.Number(degrees, -360, 360, row / column) : float.NaN;
    }
}
