using Gsc.Formats.Documents;
using Gsc.Text.Values;

namespace Gsc.Formats.Imports;

/// <summary>A JSON list of objects as a table, with a column for each key.</summary>
internal static class JsonObjects
{
    /// <summary>Null where the document is no such list.</summary>
    public static Records? Read(Node root)
    {
        if (ListIn(root) is not { } objects)
        {
            return null;
        }

        var records = new Records();
        objects.ForEach(item => records.Add(item.Place.Line, CellsOf(item.Entries)));
        return records;
    }

    /// <summary>The objects of a list, or of one page of an API's answer.</summary>
    public static List<MapNode>? ListIn(Node root) =>
        (root is MapNode page ? page["results"] : root) is ListNode { Items: [_, ..] items } && items.All(item => item is MapNode)
            ? [.. items.Cast<MapNode>()]
            : null;

    /// <summary>A nested key is a column such as <c>tariff.hourly</c>, and a list of values is one cell.</summary>
    public static IEnumerable<(string Heading, string? Text)> CellsOf(IEnumerable<Entry> entries) =>
        entries.SelectMany(entry => entry.Value switch
        {
            MapNode inner => CellsOf(inner.Entries).Select(cell => ($"{entry.Key}.{cell.Heading}", cell.Text)),
            ListNode list when list.Items.All(item => item is ScalarNode) =>
                [(entry.Key, string.Join(';', list.Items.Select(TextOf)))],

            // No cell can hold these. Under a heading that no field has, they are named as not used.
            ListNode => [($"{entry.Key} (a list of objects)", "...")],
            var value => [(entry.Key, TextOf(value))],
        });

    public static string? TextOf(Node? node) => (node as ScalarNode)?.Text;

    /// <summary>A time as a cell, from a format that may give it in seconds since 1970.</summary>
    public static string? TimeOf(Node? node) => Times.ParseUnixSeconds(TextOf(node)) is { Succeeded: true } time
        ? Times.Format(Times.ToUnixSeconds(time.Value))
        : TextOf(node);
}
