namespace Gsc.Orbits.Numerics;

internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Vector3D operator +(Vector3D left, Vector3D right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Vector3D operator -(Vector3D left, Vector3D right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Vector3D operator *(double scale, Vector3D vector) => new(scale * vector.X, scale * vector.Y, scale * vector.Z);

    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The same vector, on axes that have been turned anticlockwise.</summary>
    public Vector3D AxesTurnedAboutZ(double radians)
    {
        var (sin, cos) = SinCos(radians);
        return new(cos * X + sin * Y, cos * Y - sin * X, Z);
    }

    /// <inheritdoc cref="AxesTurnedAboutZ"/>
    public Vector3D AxesTurnedAboutX(double radians)
    {
        var (y, z, x) = new Vector3D(Y, Z, X).AxesTurnedAboutZ(radians);
        return new(x, y, z);
    }

    /// <inheritdoc cref="AxesTurnedAboutZ"/>
    public Vector3D AxesTurnedAboutY(double radians)
    {
        var (z, x, y) = new Vector3D(Z, X, Y).AxesTurnedAboutZ(radians);
        return new(x, y, z);
    }
}
