using System.Text.Json.Nodes;

namespace Gsc.Report.Packing;

/// <summary>Gives each distinct text a position, so that a column can refer to it.</summary>
internal sealed class TextList(IEnumerable<string> first)
{
    private readonly OrderedDictionary<string, bool> _texts = new(first.Select(text => KeyValuePair.Create(text, true)));

    public IEnumerable<string> Texts => _texts.Keys;

    public int PositionOf(string text)
    {
        _texts.TryAdd(text, true, out var position);
        return position;
    }

    public JsonArray ToJson() => [.. _texts.Keys.Select(text => (JsonNode)text)];
}
