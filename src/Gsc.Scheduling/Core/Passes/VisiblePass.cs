using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>A pass, clipped to the horizon. Times are seconds since the horizon's start; an unknown azimuth is NaN.</summary>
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
    public TimeWindow Window => new(Start, End);
}
