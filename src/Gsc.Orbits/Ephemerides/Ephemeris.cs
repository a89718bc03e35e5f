using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Ephemerides;

/// <param name="Tai">As <see cref="TimeScales"/> counts it.</param>
internal readonly record struct StateVector(double Tai, Vector3D PositionKm, Vector3D VelocityKmPerSecond);

/// <summary>How to find the positions between states: by a polynomial through so many of them.</summary>
/// <param name="UsesVelocities">Hermite's polynomial does, and Lagrange's does not.</param>
internal readonly record struct Interpolation(int States, bool UsesVelocities)
{
    public const int HighestDegree = 31;

    public int Degree => (UsesVelocities ? 2 * States : States) - 1;
}

/// <summary>A table of a satellite's states, between which it moves smoothly. It is immutable.</summary>
public sealed class Ephemeris
{
    // An orbit that escapes has no period. Nothing that stays with the Earth has one this long.
    private const double LongestPeriodSeconds = 365 * TimeSpan.SecondsPerDay;

    private readonly Lazy<UInt128> _digest;

    /// <param name="states">In order of time, and no fewer than the interpolation takes.</param>
    /// <param name="isEarthFixed">Whether the states are on the Earth's axes. If not, they are on SGP4's.</param>
    internal Ephemeris(StateVector[] states, bool isEarthFixed, Interpolation interpolation)
    {
        (States, IsEarthFixed, Interpolation) = (states, isEarthFixed, interpolation);
        _digest = new(() => BitConverter.ToUInt128(SHA256.HashData(ToBytes())));
    }

    /// <summary>The same for ephemerides that give the same positions.</summary>
    public UInt128 Digest => _digest.Value;

    /// <summary>Of the ellipse that its middle state lies on.</summary>
    public double PeriodSeconds
    {
        get
        {
            var (_, position, velocity) = States[States.Length / 2];
            velocity += (IsEarthFixed ? SiderealTime.RadiansPerMinute / 60 : 0) * new Vector3D(-position.Y, position.X, 0);
            var axisKm = 1 / (2 / position.Length - velocity.Dot(velocity) / Wgs72.GravityKm3PerSecond2);
            return double.MinNumber(LongestPeriodSeconds, Math.Tau * Math.Sqrt(Cube(axisKm) / Wgs72.GravityKm3PerSecond2));
        }
    }

    internal StateVector[] States { get; }

    internal bool IsEarthFixed { get; }

    internal Interpolation Interpolation { get; }

    public static Ephemeris FromBytes(ReadOnlySpan<byte> bytes) => new(
        MemoryMarshal.Cast<byte, StateVector>(bytes[..^3]).ToArray(),
        isEarthFixed: bytes[^3] != 0,
        new Interpolation(bytes[^2], bytes[^1] != 0));

    public byte[] ToBytes() =>
    [
        .. MemoryMarshal.AsBytes(States.AsSpan()),
        Convert.ToByte(IsEarthFixed),
        (byte)Interpolation.States,
        Convert.ToByte(Interpolation.UsesVelocities),
    ];
}
