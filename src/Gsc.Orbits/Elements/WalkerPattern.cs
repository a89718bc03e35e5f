using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Elements;

/// <summary>A Walker delta pattern: circular orbits without drag, in planes spread evenly round the equator.</summary>
/// <param name="Satellites">In all; a multiple of <paramref name="Planes"/>.</param>
/// <param name="Phasing">A plane leads the one before by this many times 360 degrees over <paramref name="Satellites"/>.</param>
public sealed record WalkerPattern(int Satellites, int Planes, int Phasing, double InclinationDeg, double AltitudeKm)
{
    /// <summary>Plane by plane, named as <c>name-2-07</c> for the seventh of ten or more in the second plane.</summary>
    public IEnumerable<ElementSet> SetsAt(DateTime epoch, string name)
    {
        var radiusKm = Wgs72.RadiusKm + AltitudeKm;
        var revPerDay = Math.Sqrt(Wgs72.GravityKm3PerSecond2 / Cube(radiusKm)) * TimeSpan.SecondsPerDay / Math.Tau;
        var perPlane = Satellites / Planes;
        for (var index = 0; index < Satellites; index++)
        {
            var (plane, slot) = Math.DivRem(index, perPlane);
            var anomalyDeg = 360.0 * (((long)slot * Planes + (long)plane * Phasing) % Satellites) / Satellites;
            var elements = new OrbitalElements(epoch, revPerDay, 0, InclinationDeg, 360.0 * plane / Planes, 0, anomalyDeg, 0);
            var label = new ObjectLabel($"{name}-{Ordinal(plane, Planes)}-{Ordinal(slot, perPlane)}");
            yield return new ElementSet(label, elements, default);
        }
    }

    private static string Ordinal(int index, int count) => $"{index + 1}".PadLeft($"{count}".Length, '0');
}
