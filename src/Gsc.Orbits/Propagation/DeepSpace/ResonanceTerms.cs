using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>A pull of <c>Amplitude * sin(Perigees * perigee + Longitudes * longitude - Phase)</c> on the mean motion.</summary>
internal readonly record struct ResonanceTerm(double Amplitude, int Perigees, int Longitudes, double Phase);

/// <summary>
/// The harmonics of the Earth's field that resonate. Each amplitude is a harmonic's strength, times a function F of the
/// inclination, times a function G of the eccentricity, numbered as in Spacetrack Report No. 3.
/// </summary>
internal static class ResonanceTerms
{
    public static ResonanceTerm[] OfOneDay(EpochOrbit epoch)
    {
        var (sin, cos, e2) = (epoch.SinInclination, epoch.CosInclination, Square(epoch.Mean.Eccentricity));
        var (f220, g200) = (0.75 * Square(1 + cos), 1 + e2 * (-2.5 + 0.8125 * e2));
        var (f311, g310) = (0.9375 * sin * sin * (1 + 3 * cos) - 0.75 * (1 + cos), 1 + 2 * e2);
        var (f330, g300) = (1.875 * Cube(1 + cos), 1 + e2 * (-6 + 6.60937 * e2));
        return
        [
            new(Scale(epoch, 3) * 2.1460748e-6 * f311 * g310, 0, 1, 0.13130908),
            new(2 * Scale(epoch, 2) * 1.7891679e-6 * f220 * g200, 0, 2, 2 * 2.8843198),
            new(3 * Scale(epoch, 3) * 2.2123015e-7 * f330 * g300, 0, 3, 3 * 0.37448087),
        ];
    }

    public static ResonanceTerm[] OfHalfDay(EpochOrbit epoch)
    {
        var (sin, cos, e) = (epoch.SinInclination, epoch.CosInclination, epoch.Mean.Eccentricity);
        var (sin2, cos2) = (sin * sin, cos * cos);
        var f220 = 0.75 * Square(1 + cos);
        var f221 = 1.5 * sin2;
        var f321 = 1.875 * sin * (1 - 2 * cos - 3 * cos2);
        var f322 = -1.875 * sin * (1 + 2 * cos - 3 * cos2);
        var f441 = 35 * sin2 * f220;
        var f442 = 39.375 * sin2 * sin2;
        var f522 = 9.84375 * sin * (sin2 * (1 - 2 * cos - 5 * cos2) + 0.33333333 * (-2 + 4 * cos + 6 * cos2));
        var f523 = sin * (4.92187512 * sin2 * (-2 - 4 * cos + 10 * cos2) + 6.56250012 * (1 + 2 * cos - 3 * cos2));
        var f542 = 29.53125 * sin * (2 - 8 * cos + cos2 * (-12 + 8 * cos + 10 * cos2));
        var f543 = 29.53125 * sin * (-2 - 8 * cos + cos2 * (12 + 8 * cos - 10 * cos2));

        // Each G is fitted piece by piece.
        double Fit(bool isLow, Cubic low, Cubic high) => (isLow ? low : high).At(e);
        var g201 = -0.306 - 0.44 * (e - 0.64);
        var g211 = Fit(e <= 0.65, new(3.616, -13.247, 16.29, 0), new(-72.099, 331.819, -508.738, 266.724));
        var g310 = Fit(e <= 0.65, new(-19.302, 117.39, -228.419, 156.591), new(-346.844, 1582.851, -2415.925, 1246.113));
        var g322 = Fit(e <= 0.65, new(-18.9068, 109.7927, -214.6334, 146.5816), new(-342.585, 1554.908, -2366.899, 1215.972));
        var g410 = Fit(e <= 0.65, new(-41.122, 242.694, -471.094, 313.953), new(-1052.797, 4758.686, -7193.992, 3651.957));
        var g422 = Fit(e <= 0.65, new(-146.407, 841.88, -1629.014, 1083.435), new(-3581.69, 16178.11, -24462.77, 12422.52));
        var g520 = e > 0.715
            ? new Cubic(-5149.66, 29936.92, -54087.36, 31324.56).At(e)
            : Fit(e <= 0.65, new(-532.114, 3017.977, -5740.032, 3708.276), new(1464.74, -4664.75, 3763.64, 0));
        var g521 = Fit(
            e < 0.7, new(-822.71072, 4568.6173, -8491.4146, 5337.524), new(-51752.104, 218913.95, -309468.16, 146349.42));
        var g532 = Fit(e < 0.7, new(-853.666, 4690.25, -8624.77, 5341.4), new(-40023.88, 170470.89, -242699.48, 115605.82));
        var g533 = Fit(e < 0.7, new(-919.2277, 4988.61, -9064.77, 5542.21), new(-37995.78, 161616.52, -229838.2, 109377.94));

        var (strength22, phase22) = (Scale(epoch, 2) * 1.7891679e-6, 5.7686396);
        var (strength32, phase32) = (Scale(epoch, 3) * 3.7393792e-7, 0.95240898);
        var (strength44, phase44) = (2 * Scale(epoch, 4) * 7.3636953e-9, 1.8014998);
        var (strength52, phase52) = (Scale(epoch, 5) * 1.1428639e-7, 1.0508330);
        var (strength54, phase54) = (2 * Scale(epoch, 5) * 2.1765803e-9, 4.4108898);
        return
        [
            new(strength22 * f220 * g201, 2, 1, phase22),
            new(strength22 * f221 * g211, 0, 1, phase22),
            new(strength32 * f321 * g310, 1, 1, phase32),
            new(strength32 * f322 * g322, -1, 1, phase32),
            new(strength44 * f441 * g410, 2, 2, phase44),
            new(strength44 * f442 * g422, 0, 2, phase44),
            new(strength52 * f522 * g520, 1, 1, phase52),
            new(strength52 * f523 * g532, -1, 1, phase52),
            new(strength54 * f542 * g521, 1, 2, phase54),
            new(strength54 * f543 * g533, -1, 2, phase54),
        ];
    }

    // A harmonic of degree n weakens with the nth power of the distance.
    private static double Scale(EpochOrbit epoch, int degree) =>
        degree == 0 ? 3 * Square(epoch.MeanMotion) : Scale(epoch, degree - 1) / epoch.Mean.SemiMajorAxis;
}
