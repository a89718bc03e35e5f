namespace Gsc.Learning.Tests;

internal static class FiniteDifferences
{
    private const double Step = 1e-6;

    /// <summary>Holds every gradient against the slope of a function between two points on either side.</summary>
    public static void AssertMatch(double[] gradients, double[] at, Func<double[], double> function)
    {
        Assert.Equal(at.Length, gradients.Length);
        Assert.Contains(gradients, gradient => Math.Abs(gradient) > 0.01);
        for (var i = 0; i < at.Length; i++)
        {
            var slope = (Nudged(i, Step) - Nudged(i, -Step)) / (2 * Step);
            Assert.True(
                Math.Abs(slope - gradients[i]) <= 1e-6 * (1 + Math.Abs(slope)), $"Weight {i}: {gradients[i]}, and not {slope}.");
        }

        double Nudged(int position, double by) => function([.. at.Select((value, i) => i == position ? value + by : value)]);
    }
}
