using Gsc.Search.Fronts;

namespace Gsc.Search.Indicators;

/// <summary>After Van Veldhuizen and Lamont (1998). Less is better.</summary>
public static class GenerationalDistance
{
    /// <summary>The mean distance from a front's points to their nearest on the reference front. Neither is empty.</summary>
    public static double Of(IReadOnlyList<double[]> front, IReadOnlyList<double[]> reference) =>
        front.Average(point => reference.Min(target => Points.Distance(point, target)));
}
