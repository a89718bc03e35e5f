using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prediction;

internal static class WalkerReader
{
    private const int MostSatellites = 100_000;

    // From where the air begins to where the Moon takes over.
    private const double LowestKm = 100;
    private const double HighestKm = 200_000;

    public static IEnumerable<ElementSet> Read(Walker walker, string name, Place place, FieldReader fields)
    {
        var satellites = fields.Count(walker.Satellites, 1, MostSatellites, place / "satellites");
        var planes = fields.Count(walker.Planes, 1, MostSatellites, place / "planes");
        if (satellites == walker.Satellites && satellites % planes != 0)
        {
            fields.Error(place / "satellites", $"{satellites} do not fill {planes} planes evenly. Give a multiple of {planes}.");
        }

        // After an error the pattern is still laid out, so that selectors which name it raise no errors of their own.
        var pattern = new WalkerPattern(
            Math.Max(satellites, planes),
            planes,
            fields.Count(walker.Phasing, 0, planes == walker.Planes ? planes - 1 : MostSatellites, place / "phasing"),
            fields.Number(walker.InclinationDeg, 0, 180, place / "inclinationDeg"),
            fields.Number(walker.AltitudeKm, LowestKm, HighestKm, place / "altitudeKm"));
        return pattern.SetsAt(Times.FromUnixSeconds(fields.Horizon.StartUnixSeconds + (fields.Time(walker.Epoch) ?? 0)), name);
    }
}
