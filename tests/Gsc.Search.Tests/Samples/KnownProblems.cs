namespace Gsc.Search.Tests.Samples;

/// <summary>The ZDT and DTLZ problems of Zitzler, Deb, Thiele and Laumanns, with their analytic fronts.</summary>
internal static class KnownProblems
{
    public static ContinuousProblem Zdt1 { get; } = new(10, 2, x => Zdt(x, Math.Sqrt));

    public static ContinuousProblem Zdt2 { get; } = new(10, 2, x => Zdt(x, ratio => ratio * ratio));

    public static ContinuousProblem Dtlz1 { get; } = new(7, 3, x => Scaled(
        [x[0] * x[1], x[0] * (1 - x[1]), 1 - x[0]],
        0.5 + (50 * x[2..].Sum(v => 1 + ((v - 0.5) * (v - 0.5)) - Math.Cos(20 * Math.PI * (v - 0.5))))));

    public static ContinuousProblem Dtlz2 { get; } = new(8, 3, Sphere);

    public static double[][] Zdt1Front { get; } = [.. Grid(200).Select(f => new[] { f * f, 1 - f })];

    public static double[][] Zdt2Front { get; } = [.. Grid(200).Select(f => new[] { f, 1 - (f * f) })];

    public static double[][] Dtlz1Front { get; } = [.. Triangle().Select(point => Scaled(point, 0.5))];

    public static double[][] Dtlz2Front { get; } = [.. Triangle().Select(point => Scaled(point, 1 / Length(point)))];

    public static double Length(double[] point) => Math.Sqrt(point.Sum(part => part * part));

    public static double[] Sphere(double[] x)
    {
        var (up, round) = (x[0] * Math.PI / 2, x[1] * Math.PI / 2);
        double[] point = [Math.Cos(up) * Math.Cos(round), Math.Cos(up) * Math.Sin(round), Math.Sin(up)];
        return Scaled(point, 1 + x[2..].Sum(v => (v - 0.5) * (v - 0.5)));
    }

    private static double[] Zdt(double[] x, Func<double, double> shape)
    {
        var g = 1 + (9 * x[1..].Average());
        return [x[0], g * (1 - shape(x[0] / g))];
    }

    private static double[] Scaled(double[] point, double factor) => Array.ConvertAll(point, part => part * factor);

    private static IEnumerable<double> Grid(int steps) => Enumerable.Range(0, steps + 1).Select(i => (double)i / steps);

    private static IEnumerable<double[]> Triangle() =>
        Grid(30).SelectMany(a => Grid(30).Where(b => a + b <= 1 + 1e-9), (a, b) => new[] { a, b, Math.Max(0, 1 - a - b) });
}
