using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Numerics;

/// <summary>Functions of every lane at once.</summary>
internal static class LaneMath
{
    // What the double nearest to pi leaves out.
    private const double RestOfPi = 1.2246467991473532e-16;

    /// <summary>Within 1e-15 of the truth for angles of up to 1e9 radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) SinCos<T>(T radians)
        where T : struct, ILanes<T>
    {
        // Whole half turns only change the sign. What is left is within a quarter turn of zero, where Taylor's series serve.
        var halfTurns = T.Round(radians * (1 / Math.PI));
        var x = T.MultiplyAdd(halfTurns, -RestOfPi, T.MultiplyAdd(halfTurns, -Math.PI, radians));
        var isOdd = T.Abs(T.MultiplyAdd(T.Round(halfTurns * 0.5), -2, halfTurns));
        var sign = T.MultiplyAdd(isOdd, -2, 1);

        var x2 = x * x;
        var x4 = x2 * x2;
        var x8 = x4 * x4;
        var sin = T.MultiplyAdd(x2, -1 / 121645100408832000.0, 1 / 355687428096000.0);
        sin = T.MultiplyAdd(sin, x8, Cubic(x2, x4, 1 / 362880.0, -1 / 39916800.0, 1 / 6227020800.0, -1 / 1307674368000.0));
        sin = T.MultiplyAdd(sin, x8, Cubic(x2, x4, 1, -1 / 6.0, 1 / 120.0, -1 / 5040.0));
        var cos = Cubic(x2, x4, 1 / 20922789888000.0, -1 / 6402373705728000.0, 1 / 2432902008176640000.0, 0);
        cos = T.MultiplyAdd(cos, x8, Cubic(x2, x4, 1 / 40320.0, -1 / 3628800.0, 1 / 479001600.0, -1 / 87178291200.0));
        cos = T.MultiplyAdd(cos, x8, Cubic(x2, x4, 1, -1 / 2.0, 1 / 24.0, -1 / 720.0));
        return (sign * x * sin, sign * cos);
    }

    /// <summary>The sine and cosine of an angle after a small turn. Within 1e-13 for turns of up to 0.001 radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) Turn<T>(T sin, T cos, T radians)
        where T : struct, ILanes<T>
    {
        var squared = radians * radians;
        var sinTurn = radians * T.MultiplyAdd(squared, -1 / 6.0, 1);
        var cosTurn = T.MultiplyAdd(squared, -0.5, 1);
        return (T.MultiplyAdd(sin, cosTurn, cos * sinTurn), T.MultiplyAdd(cos, cosTurn, -sin * sinTurn));
    }

    /// <summary>The greater of the two, and <paramref name="left"/> where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T left, T right)
        where T : struct, ILanes<T> => T.Select(T.Greater(right, left), right, left);

    // Two independent halves keep the processor busier than Horner's single chain.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cubic<T>(T x, T xSquared, double c0, double c1, double c2, double c3)
        where T : struct, ILanes<T> => T.MultiplyAdd(T.MultiplyAdd(x, c3, c2), xSquared, T.MultiplyAdd(x, c1, c0));
}
