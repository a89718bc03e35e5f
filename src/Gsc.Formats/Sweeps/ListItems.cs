using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Formats.Binding;
using Gsc.Text.Findings;

namespace Gsc.Formats.Sweeps;

/// <summary>Finds what a path's brackets mean in a list.</summary>
internal static class ListItems
{
    /// <summary>
    /// The positions of the items with a name, or else of all for <c>*</c>, or else the position that is given.
    /// </summary>
    /// <param name="miss">Why there are none.</param>
    public static List<int> Select(IList items, FieldDescriptor list, string selector, ref string? miss)
    {
        var identity = Dialect.IsScalar(list) ? null : Dialect.IdentityOf(list.MessageType);
        List<string> names = identity is null
            ? []
            : [.. items.Cast<IMessage>().Select(item => (string)identity.Accessor.GetValue(item))];
        List<int> positions =
            names.Contains(selector) ? [names.IndexOf(selector)]
            : selector == "*" ? [.. Enumerable.Range(0, items.Count)]
            : int.TryParse(selector, NumberStyles.None, null, out var position) && position < items.Count ? [position]
            : [];
        if (positions.Count == 0)
        {
            var advice = identity is null
                ? $" It has {items.Count} items, which go by their position from 0."
                : Spelling.Hint(selector, names);
            miss = $"There is no {Quote.Of(selector)} in {list.JsonName}.{advice}";
        }

        return positions;
    }
}
