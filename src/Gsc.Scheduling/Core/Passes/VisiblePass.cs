using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>A pass, clipped to the horizon. Times are seconds since the horizon's start; an unknown angle is NaN.</summary>
/// <param name="Peak"><see cref="UnknownPeak"/> where a pass table does not give it.</param>
/// <param name="Row">Its position in the scenario's own pass table, or -1 where it was predicted.</param>
/// <remarks>Campaigns store passes as these bytes, so a change of layout is a new storage format.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct VisiblePass(
    int Satellite,
    int Site,
    int Start,
    int Peak,
    int End,
    double PeakElevationDeg,
    float StartAzimuthDeg = float.NaN,
    float PeakAzimuthDeg = float.NaN,
    float EndAzimuthDeg = float.NaN,
    int Row = -1)
{
    public const int UnknownPeak = -1;

    public TimeWindow Window => new(Start, End);

    public bool HasPeak => Peak != UnknownPeak;

    public bool HasPeakElevation => !double.IsNaN(PeakElevationDeg);

    /// <summary>False where the elevation is unknown. Validation refuses a rule that would need it then.</summary>
    public bool PeaksBelow(double elevationDeg) => PeakElevationDeg < elevationDeg;
}
