using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Sky;

/// <summary>A station's geometry, worked out once: where it stands, which way is up, and its limits as cones.</summary>
public sealed class Observer
{
    private const double Wgs84RadiusKm = 6378.137;
    private const double Wgs84Flattening = 1 / 298.257223563;

    private readonly Vector3D _east;
    private readonly Vector3D _north;

    public Observer(Station station)
    {
        Station = station;
        var (sinLatitude, cosLatitude) = SinCos(station.LatitudeDeg * RadiansPerDegree);
        var (sinLongitude, cosLongitude) = SinCos(station.LongitudeDeg * RadiansPerDegree);
        _east = new Vector3D(-sinLongitude, cosLongitude, 0);
        _north = new Vector3D(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        Up = new Vector3D(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);

        const double EccentricitySquared = Wgs84Flattening * (2 - Wgs84Flattening);
        var normalKm = Wgs84RadiusKm / Math.Sqrt(1 - EccentricitySquared * Square(sinLatitude));
        var footOfNormalKm = new Vector3D(0, 0, EccentricitySquared * normalKm * sinLatitude);
        PositionKm = (normalKm + station.AltitudeM / 1000) * Up - footOfNormalKm;

        SinFloor = SinOfGeometric(Math.Max(station.MinElevationDeg, station.Skyline?.LowestDeg ?? -90));
        SinCeiling = station.MaxElevationDeg < 90 ? SinOfGeometric(station.MaxElevationDeg) : null;

        double SinOfGeometric(double degrees) =>
            Sin((station.Refraction ? Atmosphere.GeometricDeg(degrees) : degrees) * RadiansPerDegree);
    }

    public Station Station { get; }

    internal Vector3D PositionKm { get; }

    internal Vector3D Up { get; }

    /// <summary>The sine of the geometric elevation under which nothing is in view, at any azimuth.</summary>
    internal double SinFloor { get; }

    /// <summary>The sine of the geometric elevation of the keyhole's edge, where there is one.</summary>
    internal double? SinCeiling { get; }

    /// <summary>Where the satellite stands at a Unix time, in view or not. Null while it is not in orbit.</summary>
    public LookAngles? LookAt(Trajectory satellite, long time) =>
        satellite.PositionKmAt(time) is { } positionKm ? LookAlong(positionKm - PositionKm) : null;

    /// <param name="offset">From the station to the satellite, on the Earth's axes.</param>
    internal LookAngles LookAlong(Vector3D offset)
    {
        var levelLength = Math.Sqrt(Square(offset.Dot(_east)) + Square(offset.Dot(_north)));
        var geometricDeg = Atan2(offset.Dot(Up), levelLength) * DegreesPerRadian;
        return new LookAngles(AzimuthDegAlong(offset), Station.Refraction ? Atmosphere.ApparentDeg(geometricDeg) : geometricDeg);
    }

    internal double AzimuthDegAlong(Vector3D offset)
    {
        var fromSouthDeg = Atan2(-offset.Dot(_east), -offset.Dot(_north)) * DegreesPerRadian;
        return fromSouthDeg >= 180 ? 0 : 180 + fromSouthDeg;
    }
}
