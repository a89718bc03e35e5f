namespace Gsc.Scheduling.Planning.Wording;

/// <summary>The one way in which a number is rounded for reading. The report's <c>ui/format.js</c> does the same.</summary>
public static class Figure
{
    private const int SignificantDigits = 4;

    // Anything smaller is what is left of a subtraction.
    private const double Dust = 1e-9;

    /// <summary>Four significant digits, and whole numbers from 1,000 up: 0.5963, 36.96, 14,244.</summary>
    public static string Of(double value)
    {
        var size = Math.Abs(value);
        if (size is not (>= Dust and < 1e15))
        {
            return size < Dust ? "0" : $"{value:N0}";
        }

        // A decimal takes 36.955 as it is written, where a double is a hair below or above it.
        var decimals = Math.Max(0, SignificantDigits - 1 - (int)Math.Floor(Math.Log10(size)));
        return $"{Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero):#,0.############}";
    }

    /// <summary>A share as a percentage: 0.0512 is 5.12%.</summary>
    public static string Percent(double share) => $"{Of(Math.Round(100 * share, share < 1e-4 ? 6 : 2))}%";

    /// <summary>Whether two scores differ by no more than the order of a sum could make them.</summary>
    public static bool AreEqual(double a, double b) => Math.Abs(a - b) <= Dust * Math.Max(1, Math.Abs(a));
}
