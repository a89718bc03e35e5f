using Gsc.Scheduling.Core.Passes;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Sorts predicted passes. There are millions, with small whole keys, so they are counted into place.</summary>
public static class PassOrder
{
    /// <param name="parts">Each pair of satellite and site has its passes in order of time, from one part to the next.</param>
    public static PassIndex Index(IReadOnlyList<VisiblePass[]> parts)
    {
        var sites = 1 + RangeOf(parts, static pass => pass.Site).Most;
        return new PassIndex(StablySorted(parts, pass => pass.Satellite * sites + pass.Site));
    }

    /// <summary>Each satellite's passes keep their order.</summary>
    public static VisiblePass[] BySatellite(IReadOnlyList<VisiblePass[]> parts) =>
        StablySorted(parts, static pass => pass.Satellite);

    /// <summary>Passes that start together keep their order.</summary>
    public static VisiblePass[] ByStart(IReadOnlyList<VisiblePass[]> parts) => StablySorted(parts, static pass => pass.Start);

    private static VisiblePass[] StablySorted(IReadOnlyList<VisiblePass[]> parts, Func<VisiblePass, int> keyOf)
    {
        var sorted = new VisiblePass[parts.Sum(part => part.Length)];
        if (sorted.Length == 0)
        {
            return sorted;
        }

        var (least, most) = RangeOf(parts, keyOf);
        var next = new int[most - least + 2];
        foreach (var part in parts)
        {
            foreach (var pass in part)
            {
                next[keyOf(pass) - least + 1]++;
            }
        }

        for (var key = 1; key < next.Length; key++)
        {
            next[key] += next[key - 1];
        }

        foreach (var part in parts)
        {
            foreach (var pass in part)
            {
                sorted[next[keyOf(pass) - least]++] = pass;
            }
        }

        return sorted;
    }

    private static (int Least, int Most) RangeOf(IReadOnlyList<VisiblePass[]> parts, Func<VisiblePass, int> keyOf)
    {
        var (least, most) = (int.MaxValue, 0);
        foreach (var part in parts)
        {
            foreach (var pass in part)
            {
                var key = keyOf(pass);
                (least, most) = (Math.Min(least, key), Math.Max(most, key));
            }
        }

        return (least, most);
    }
}
