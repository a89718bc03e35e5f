using System.Runtime.CompilerServices;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Text.Tables;
using Gsc.Text.Values;

namespace Gsc.Cli.Passes;

/// <summary>Writes passes as the table that a scenario can name under <c>passes</c>.</summary>
/// <remarks>
/// There may be millions of rows, so names are quoted once, and angles are written as whole numbers with a point.
/// </remarks>
internal sealed class PassTableWriter(ValidScenario scenario, TextWriter output)
{
    private const int LongestFigures = 128;

    private static readonly string[] Columns =
        ["satellite", "site", "start", "peak", "end", "peakElevationDeg", "startAzimuthDeg", "peakAzimuthDeg", "endAzimuthDeg"];

    private readonly string[] _satellites = [.. scenario.Setting.Satellites.Select(satellite => Cell(satellite.Name))];
    private readonly string[] _sites = [.. scenario.Setting.Sites.Select(site => $",{Cell(site.Name)}")];

    // A scenario's own table may say how single passes are to be shared, and must not lose that on the way through.
    private readonly bool _hasSharing = scenario.Message.Passes?.Rows.Any(row => row.HasPriority || row.Antenna != "") ?? false;

    public void WriteHeader() => new CsvWriter(output).Row(_hasSharing ? [.. Columns, "priority", "antenna"] : Columns);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteRows(ReadOnlySpan<VisiblePass> passes)
    {
        var origin = scenario.Setting.Horizon.StartUnixSeconds;
        Span<char> figures = stackalloc char[LongestFigures];
        foreach (ref readonly var pass in passes)
        {
            var length = WriteTime(figures, origin + pass.Start);
            length += WriteTime(figures[length..], pass.HasPeak ? origin + pass.Peak : null);
            length += WriteTime(figures[length..], origin + pass.End);
            length += WriteAngle(figures[length..], pass.PeakElevationDeg, stepsPerDegree: 1000);
            length += WriteAngle(figures[length..], pass.StartAzimuthDeg, stepsPerDegree: 100);
            length += WriteAngle(figures[length..], pass.PeakAzimuthDeg, stepsPerDegree: 100);
            length += WriteAngle(figures[length..], pass.EndAzimuthDeg, stepsPerDegree: 100);

            output.Write(_satellites[pass.Satellite]);
            output.Write(_sites[pass.Site]);
            output.Write(figures[..length]);
            if (_hasSharing && scenario.Message.Passes.Rows[pass.Row] is var row)
            {
                output.Write($",{(row.HasPriority ? row.Priority : "")},{Cell(row.Antenna)}");
            }

            output.Write('\n');
        }
    }

    private static string Cell(string text)
    {
        using var cell = new StringWriter();
        new CsvWriter(cell).Text(text);
        return cell.ToString();
    }

    private static int WriteTime(Span<char> text, long? unixSeconds)
    {
        text[0] = ',';
        if (unixSeconds is null)
        {
            return 1;
        }

        Times.Format(unixSeconds.Value, text[1..]);
        return 1 + Times.FormattedLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteAngle(Span<char> text, double degrees, uint stepsPerDegree)
    {
        var length = 0;
        text[length++] = ',';
        if (double.IsNaN(degrees))
        {
            return length;
        }

        var (whole, fraction) = Math.DivRem((uint)(Math.Abs(degrees) * stepsPerDegree + 0.5), stepsPerDegree);
        if (degrees < 0 && whole + fraction > 0)
        {
            text[length++] = '-';
        }

        // A leading one keeps the fraction's zeros, and is then overwritten by the point.
        whole.TryFormat(text[length..], out var digits);
        (stepsPerDegree + fraction).TryFormat(text[(length + digits)..], out var decimals);
        text[length + digits] = '.';
        return length + digits + decimals;
    }
}
