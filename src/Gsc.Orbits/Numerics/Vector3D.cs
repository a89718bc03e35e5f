namespace Gsc.Orbits.Numerics;

internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Vector3D operator +(Vector3D left, Vector3D right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Vector3D operator -(Vector3D left, Vector3D right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Vector3D operator *(double scale, Vector3D vector) => new(scale * vector.X, scale * vector.Y, scale * vector.Z);

    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;
}
