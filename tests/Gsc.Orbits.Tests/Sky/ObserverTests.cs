using Gsc.Orbits.Numerics;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests.Sky;

public sealed class ObserverTests
{
    [Fact]
    public void A_station_stands_on_the_ellipsoid()
    {
        Assert.Equal(6378.137 + 1, new Observer(new Station(0, 90, 1000)).PositionKm.Y, 1e-9);
        Assert.Equal(-6356.752314, new Observer(new Station(-90, 0)).PositionKm.Z, 1e-6);
    }

    [Theory]
    [InlineData(0, 0, 1, 0, 0)]
    [InlineData(1, 1, 0, 90, 45)]
    [InlineData(0, 0, -1, 180, 0)]
    [InlineData(-1, -1, 0, 270, -45)]
    public void Azimuth_runs_clockwise_from_north(double x, double y, double z, double azimuthDeg, double elevationDeg)
    {
        var look = new Observer(new Station(0, 0)).LookAlong(new Vector3D(x, y, z));

        Assert.Equal(0, Math.IEEERemainder(look.AzimuthDeg - azimuthDeg, 360), 1e-9);
        Assert.Equal(elevationDeg, look.ElevationDeg, 1e-9);
    }

    [Theory]
    [InlineData(0, 34.5)]
    [InlineData(5, 9.9)]
    [InlineData(45, 1)]
    [InlineData(90, 0)]
    public void Refraction_matches_the_standard_table(double apparentDeg, double arcMinutes)
    {
        var geometricDeg = Atmosphere.GeometricDeg(apparentDeg);

        Assert.Equal(arcMinutes, 60 * (apparentDeg - geometricDeg), 0.1);
        Assert.Equal(apparentDeg, Atmosphere.ApparentDeg(geometricDeg), 1e-12);
    }
}
