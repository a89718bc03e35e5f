using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Validation;

internal static class Places
{
    /// <summary>Each item of a list, with its own place.</summary>
    public static IEnumerable<(T Item, Place Place)> At<T>(this IEnumerable<T> items, Place list) =>
        items.Select((item, position) => (item, list[position]));
}
