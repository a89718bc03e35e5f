namespace Gsc.Scheduling.Core.Plans;

public static class Phrases
{
    /// <summary>"a", "a and b", or "a, b and 3 more".</summary>
    public static string List(IReadOnlyList<string> names, int most)
    {
        List<string> shown = names.Count > most ? [.. names.Take(most), $"{names.Count - most} more"] : [.. names];
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
