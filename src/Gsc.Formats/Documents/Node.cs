using Gsc.Text.Findings;

namespace Gsc.Formats.Documents;

/// <summary>A part of a YAML or JSON document. Each knows its file and line, so a tree may mix parts of several files.</summary>
public abstract record Node(Place Place);

/// <summary>A value as it was typed. What it means depends on the field that it is bound to.</summary>
public sealed record ScalarNode(Place Place, string Text) : Node(Place);

/// <summary>A key with no value, or JSON's <c>null</c>.</summary>
public sealed record NullNode(Place Place) : Node(Place);

public sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place);

/// <param name="Entries">In the file's order, with any key that it repeats.</param>
public sealed record MapNode(Place Place, IReadOnlyList<Entry> Entries) : Node(Place)
{
    /// <summary>The value of a key, in any letter case.</summary>
    public Node? this[string key] => Entries.FirstOrDefault(entry => entry.Is(key))?.Value;

    public MapNode Without(params string[] keys) => this with { Entries = [.. Entries.Where(entry => !keys.Any(entry.Is))] };
}

/// <param name="Place">That of the key.</param>
public sealed record Entry(Place Place, string Key, Node Value)
{
    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
