using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Numerics;

/// <summary>A polynomial, from its constant term up.</summary>
internal readonly record struct Cubic(double C0, double C1, double C2, double C3)
{
    public double At(double x) => C0 + x * (C1 + x * (C2 + x * C3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T x)
        where T : struct, ILanes<T> => T.MultiplyAdd(x, T.MultiplyAdd(x, T.MultiplyAdd(x, C3, C2), C1), C0);
}
