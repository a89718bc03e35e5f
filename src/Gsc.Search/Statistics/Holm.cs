namespace Gsc.Search.Statistics;

/// <summary>Holm's step-down correction (1979), which bounds the chance of any false finding in a family of tests.</summary>
public static class Holm
{
    public static double[] Adjust(IReadOnlyList<double> pValues)
    {
        var adjusted = new double[pValues.Count];
        var (remaining, floor) = (pValues.Count, 0.0);
        foreach (var test in Enumerable.Range(0, pValues.Count).OrderBy(test => pValues[test]))
        {
            adjusted[test] = floor = Math.Clamp(remaining-- * pValues[test], floor, 1);
        }

        return adjusted;
    }
}
