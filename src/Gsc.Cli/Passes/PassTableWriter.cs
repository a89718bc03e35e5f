using Gsc.Scheduling.Passes;
using Gsc.Scheduling.Validation;
using Gsc.Text.Tables;

namespace Gsc.Cli.Passes;

/// <summary>Writes passes as the table that a scenario can name under <c>passes</c>.</summary>
internal sealed class PassTableWriter(ValidScenario scenario, TextWriter output)
{
    private static readonly string[] Columns =
        ["satellite", "site", "start", "peak", "end", "peakElevationDeg", "startAzimuthDeg", "peakAzimuthDeg", "endAzimuthDeg"];

    private readonly CsvWriter _csv = new(output);

    // A scenario's own table may say how single passes are to be shared, and must not lose that on the way through.
    private readonly bool _hasSharing = scenario.Message.Passes?.Rows.Any(row => row.HasPriority || row.Antenna != "") ?? false;

    public void WriteHeader() => _csv.Row(_hasSharing ? [.. Columns, "priority", "antenna"] : Columns);

    public void WriteRows(ReadOnlySpan<VisiblePass> passes)
    {
        var (setting, origin) = (scenario.Setting, scenario.Setting.Horizon.StartUnixSeconds);
        foreach (ref readonly var pass in passes)
        {
            _csv.Text(setting.Satellites[pass.Satellite].Name).Text(setting.Sites[pass.Site].Name)
                .Time(origin + pass.Start).Time(origin + pass.Peak).Time(origin + pass.End)
                .Number(pass.PeakElevationDeg, "F3")
                .Number(Known(pass.StartAzimuthDeg), "F2")
                .Number(Known(pass.PeakAzimuthDeg), "F2")
                .Number(Known(pass.EndAzimuthDeg), "F2");
            if (_hasSharing)
            {
                var row = scenario.Message.Passes.Rows[pass.Row];
                _csv.Number(row.HasPriority ? row.Priority : null).Text(row.Antenna);
            }

            _csv.EndRow();
        }
    }

    private static double? Known(float azimuthDeg) => float.IsNaN(azimuthDeg) ? null : azimuthDeg;
}
