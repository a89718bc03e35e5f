namespace Gsc.Orbits.Elements;

/// <summary>The mean elements of SGP4, in the units that element files use. Equal elements give equal passes.</summary>
/// <param name="Epoch">UTC.</param>
/// <param name="BStar">The drag term, per Earth radius.</param>
public readonly record struct OrbitalElements(
    DateTime Epoch,
    double MeanMotionRevPerDay,
    double Eccentricity,
    double InclinationDeg,
    double AscendingNodeDeg,
    double ArgumentOfPerigeeDeg,
    double MeanAnomalyDeg,
    double BStar)
{
    public double PeriodSeconds => TimeSpan.SecondsPerDay / MeanMotionRevPerDay;
}
