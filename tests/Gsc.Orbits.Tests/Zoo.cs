using Gsc.Orbits.Elements;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests;

/// <summary>An orbit of every kind, and a station of every kind. A bug that is found adds one.</summary>
internal static class Zoo
{
    public const int Hour = 3600;
    public const int Day = 24 * Hour;

    public static readonly DateTime Epoch = new(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);
    public static readonly long Start = new DateTimeOffset(Epoch).ToUnixTimeSeconds();

    public static readonly Dictionary<string, OrbitalElements> Orbits = new()
    {
        ["space station"] = new(Epoch, 15.5, 0.0007, 51.64, 180, 30, 40, 4e-4),
        ["sun-synchronous"] = new(Epoch, 14.31, 0.0001, 98.57, 340, 95, 264, 1.6e-4),
        ["negative drag"] = new(Epoch, 15.06, 0.00015, 53.05, 10, 80, 280, -2e-3),
        ["circular and polar"] = new(Epoch, 13.2, 0, 90, 0, 0, 0, 0),
        ["equatorial and retrograde"] = new(Epoch, 14, 0.001, 180, 0, 0, 0, 1e-5),
        ["very low"] = new(Epoch, 16.3, 0.001, 96.6, 60, 10, 350, 1e-4),
        ["low and eccentric"] = new(Epoch, 10.85, 0.185, 34.2, 229, 101, 280, 1.5e-4),
        ["navigation"] = new(Epoch, 1.7047, 0.0003, 56, 120, 20, 300, 0),
        ["Molniya"] = new(Epoch, 2.0061, 0.72, 63.4, 100, 270, 10, 1e-5),
        ["transfer"] = new(Epoch, 2.28, 0.73, 6, 300, 180, 200, 5e-4),
        ["Tundra"] = new(Epoch, 1.0027, 0.27, 63.4, 30, 270, 0, 0),
        ["geostationary"] = new(Epoch, 1.00273, 0.0002, 0.03, 10, 0, 5, 0),
        ["inclined geosynchronous"] = new(Epoch, 1.00272, 0.001, 9.3, 50, 137, 209, 0),
        ["observatory"] = new(Epoch, 0.378, 0.88, 43.4, 145, 302, 330, 0),
        ["epoch at 59.6 s"] = new(Epoch.AddSeconds(-0.4), 15.2, 0.0003, 28.5, 37, 58, 301, 4e-4),
        ["a year old"] = new(Epoch.AddDays(-365), 2.0059, 0.69, 62.8, 200, 272, 17, 0),
    };

    public static readonly Dictionary<string, Station> Stations = new()
    {
        ["temperate"] = new(50, 5.1, 387) { MinElevationDeg = 5 },
        ["south pole"] = new(-90, 0, 2835),
        ["north pole"] = new(90, 77) { MinElevationDeg = 3 },
        ["date line"] = new(-16.8, 180, 10) { MinElevationDeg = 10 },
        ["mountain top"] = new(0, -78.5, 5800) { MinElevationDeg = -2, Refraction = true },
        ["keyhole"] = new(35, 20) { MinElevationDeg = 25, MaxElevationDeg = 60 },
        ["valley"] = new(46, 8, 900)
        {
            MinElevationDeg = 4,
            Refraction = true,
            Skyline = new(
                [new(10, 2), new(80, 30), new(120, 6), new(179, 6), new(179, 70), new(181, 70), new(181, 6), new(340, 18)]),
        },
    };

    public static TheoryData<string> OrbitNames => [.. Orbits.Keys];

    public static OrbitalElements Decaying { get; } = new(Epoch, 16.2, 0, 51.6, 0, 0, 0, 0.01);

    /// <summary>Of any size and shape that stays above the ground at its epoch.</summary>
    public static OrbitalElements RandomOrbit(Random random)
    {
        double Next(double least, double most) => double.Lerp(least, most, random.NextDouble());

        var revPerDay = random.Next(4) switch { 0 => Next(0.95, 1.05), 1 => Next(1.9, 2.1), _ => Next(0.3, 16) };
        var thinnest = 1 - Math.Pow(revPerDay / 16.2, 2 / 3.0);
        var eccentricity = thinnest * Math.Pow(Next(0, 1), random.Next(2) == 0 ? 0.3 : 6);
        return new(Epoch, revPerDay, eccentricity, Next(0, 180), Next(0, 360), Next(0, 360), Next(0, 360), Next(-1e-4, 5e-4));
    }

    /// <summary>In hours since the epoch.</summary>
    public static UnixWindow Hours(double from, double to) => new(Start + (long)(from * Hour), Start + (long)(to * Hour));
}
