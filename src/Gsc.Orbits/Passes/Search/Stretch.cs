namespace Gsc.Orbits.Passes.Search;

/// <summary>A run of whole seconds on a track's clock, both ends included.</summary>
internal readonly record struct Stretch(int First, int Last);

internal static class Stretches
{
    /// <summary>Adds a stretch that ends after all the others, and joins it to the last where they touch.</summary>
    public static void Extend(this List<Stretch> stretches, int first, int last)
    {
        if (stretches.Count > 0 && stretches[^1].Last + 1 >= first)
        {
            stretches[^1] = stretches[^1] with { Last = last };
        }
        else
        {
            stretches.Add(new Stretch(first, last));
        }
    }
}
