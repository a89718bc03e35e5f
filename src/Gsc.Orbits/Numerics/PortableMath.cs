using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Numerics;

/// <summary>
/// Functions that give the same bits everywhere. Those of <see cref="Math"/> come from the system's C library, whose last digit
/// differs from machine to machine.
/// </summary>
internal static class PortableMath
{
    public const double RadiansPerDegree = Math.PI / 180;
    public const double DegreesPerRadian = 180 / Math.PI;

    private const double TanOfSixteenthTurn = 0.41421356237309503;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Sin, double Cos) SinCos(double radians)
    {
        var (sin, cos) = LaneMath.SinCos<Lanes128>(radians);
        return (sin.First, cos.First);
    }

    public static double Sin(double radians) => SinCos(radians).Sin;

    public static double Cos(double radians) => SinCos(radians).Cos;

    public static double Square(double value) => value * value;

    public static double Cube(double value) => value * value * value;

    /// <summary>From -pi to pi, within 1e-15 of the truth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Atan2(double y, double x)
    {
        var (rise, run) = (Math.Abs(y), Math.Abs(x));
        var angle = rise > run ? Math.PI / 2 - AtanOfFraction(run, rise) : run == 0 ? 0 : AtanOfFraction(rise, run);
        return Math.CopySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /// <summary>The cube root of a positive number.</summary>
    public static double Cbrt(double value)
    {
        // A third of the exponent is right within a factor of two, and each of Halley's steps trebles the correct digits.
        var root = Math.ScaleB(1, Math.ILogB(value) / 3);
        for (var step = 0; step < 4; step++)
        {
            var cube = Cube(root);
            root += root * (value - cube) / (2 * cube + value);
        }

        return root;
    }

    // The arc tangent of a ratio from 0 to 1, as a series about the nearest of 0, 22.5 and 45 degrees.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AtanOfFraction(double rise, double run)
    {
        var (centre, tan) = rise < 0.2 * run ? (0, 0) : rise < 0.67 * run ? (Math.PI / 8, TanOfSixteenthTurn) : (Math.PI / 4, 1);
        var x = (rise - tan * run) / (run + tan * rise);
        var x2 = x * x;
        var x4 = x2 * x2;
        var added = 1 + x4 * (1 / 5.0 + x4 * (1 / 9.0 + x4 * (1 / 13.0 + x4 * (1 / 17.0))));
        var taken = 1 / 3.0 + x4 * (1 / 7.0 + x4 * (1 / 11.0 + x4 * (1 / 15.0 + x4 * (1 / 19.0))));
        return centre + x * (added - x2 * taken);
    }
}
