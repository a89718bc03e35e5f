using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>Validates a scenario's own pass table, and clips it to the horizon.</summary>
internal sealed class PassTableReader(Setting setting, FieldReader fields)
{
    private static readonly Place Rows = new Place("passes") / "rows";

    private readonly HashSet<string> _unknownSites = [];
    private readonly Dictionary<(int Satellite, int Site, TimeWindow Window), VisiblePass> _earliest = [];
    private bool _hasStrayPeak;
    private bool _hasSecondPeak;

    public static PassIndex Read(PassTable table, Setting setting, FieldReader fields)
    {
        var (reader, limits) = (new PassTableReader(setting, fields), new SiteLimits(setting.Sites));
        var (passes, inHorizon) = (new List<VisiblePass>(table.Rows.Count), 0);
        foreach (var (position, row) in table.Rows.Index())
        {
            if (reader.Read(row, position) is not { } pass)
            {
                continue;
            }

            inHorizon++;
            if (limits.Admit(pass))
            {
                fields.Peaks.Note(row, pass);
                passes.Add(reader.WithFirstPeak(pass));
            }
        }

        if (inHorizon == 0 && !fields.Findings.HasErrors)
        {
            fields.Error(
                new Place("passes"),
                table.Rows.Count == 0
                    ? "The table has no passes."
                    : $"None of the table's {table.Rows.Count} passes is over a site of the scenario within its horizon.");
        }

        limits.Report(fields.Findings);
        return new PassIndex([.. passes]);
    }

    private VisiblePass? Read(Pass row, int position)
    {
        var place = Rows[position];
        var satellite = setting.Satellites.Require(row.Satellite, place / "satellite", fields.Findings);
        var site = setting.Sites.Find(row.Site);
        var whole = fields.Window(row.Start, row.End, place);
        var window = whole.Intersect(setting.Horizon.Window);

        // A table may cover more sites than the scenario uses, as when a station is lost.
        if (site < 0 && _unknownSites.Add(row.Site))
        {
            fields.Findings.Warn(place / "site", $"{setting.Sites.Unknown(row.Site)} Its passes are left out.");
        }

        // Where the horizon cuts a pass, the table does not tell the azimuth at the cut.
        return satellite < 0 || site < 0 || window.IsEmpty ? null : new VisiblePass(
            satellite,
            site,
            window.Start,
            PeakOf(row, whole, place) is { } peak ? Math.Clamp(peak, window.Start, window.End) : VisiblePass.UnknownPeak,
            window.End,
            row.HasPeakElevationDeg ? fields.Number(row.PeakElevationDeg, -90, 90, place / "peakElevationDeg") : double.NaN,
            Azimuth(row.HasStartAzimuthDeg && window.Start == whole.Start, row.StartAzimuthDeg, place, "startAzimuthDeg"),
            Azimuth(row.HasPeakAzimuthDeg, row.PeakAzimuthDeg, place, "peakAzimuthDeg"),
            Azimuth(row.HasEndAzimuthDeg && window.End == whole.End, row.EndAzimuthDeg, place, "endAzimuthDeg"),
            position);
    }

    // A booking tells its pass only by its times, so rows with the same times must agree on what the rules read.
    private VisiblePass WithFirstPeak(VisiblePass pass)
    {
        var key = (pass.Satellite, pass.Site, pass.Window);
        var first = _earliest.TryAdd(key, pass) ? pass : _earliest[key];
        var agreed = pass with { Peak = first.Peak, PeakElevationDeg = first.PeakElevationDeg };
        if (agreed != pass && !_hasSecondPeak)
        {
            _hasSecondPeak = true;
            fields.Findings.Warn(
                Rows[pass.Row],
                "An earlier row has the same satellite, site and times, and another peak. Here and in any row like this, "
                + "the earlier peak is used.");
        }

        return agreed;
    }

    // Rounding may put a peak that lies on an end a second beyond it.
    private int? PeakOf(Pass row, TimeWindow whole, Place place)
    {
        var peak = fields.Time(row.Peak);
        if (peak is null || (peak + 1 >= whole.Start && peak - 1 <= whole.End))
        {
            return peak;
        }

        if (!_hasStrayPeak)
        {
            _hasStrayPeak = true;
            fields.Findings.Warn(
                place / "peak",
                $"{fields.Horizon.Format(peak.Value)} is outside its pass. This peak, and any like it, is taken as unknown.");
        }

        return null;
    }

    private float Azimuth(bool isGiven, double degrees, Place row, string column) =>
        isGiven ? (float)fields.Number(degrees, -360, 360, row / column) : float.NaN;
}
