namespace Gsc.Orbits.Passes;

/// <summary>A run of whole seconds in which a station sees a satellite. Times are Unix seconds.</summary>
/// <param name="Satellite">Its position among those that were asked about, as is <paramref name="Station"/>.</param>
/// <param name="End">The last second in view.</param>
public readonly record struct PredictedPass(
    int Satellite,
    int Station,
    long Start,
    long Peak,
    long End,
    double PeakElevationDeg,
    float StartAzimuthDeg,
    float PeakAzimuthDeg,
    float EndAzimuthDeg)
{
    /// <summary>This part of a pass and the part that starts where it ends, as one.</summary>
    internal PredictedPass JoinedTo(PredictedPass rest) => rest.PeakElevationDeg > PeakElevationDeg
        ? rest with { Start = Start, StartAzimuthDeg = StartAzimuthDeg }
        : this with { End = rest.End, EndAzimuthDeg = rest.EndAzimuthDeg };
}
