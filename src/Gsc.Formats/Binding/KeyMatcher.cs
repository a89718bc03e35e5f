using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Text.Findings;

namespace Gsc.Formats.Binding;

/// <summary>Pairs a map's keys with a message's fields, and reports keys that are unknown or exclude each other.</summary>
internal sealed class KeyMatcher(SourceMap sources, FindingList findings, bool refusesUnknown)
{
    public IEnumerable<(FieldDescriptor Field, Entry Entry)> FieldsOf(MapNode map, MessageDescriptor message, Place path)
    {
        var given = new Dictionary<IDescriptor, Entry>();
        foreach (var entry in map.Entries)
        {
            if (Dialect.FieldOf(message, entry.Key) is not { } field)
            {
                ReportUnknown(entry, message, path);
                continue;
            }

            var slot = (IDescriptor?)field.RealContainingOneof ?? field;
            if (given.TryAdd(slot, entry))
            {
                yield return (field, entry);
                continue;
            }

            var first = given[slot];
            findings.Error(
                entry.Place with { Field = path.Field },
                $"{Quote.Of(entry.Key)} cannot stand beside {Quote.Of(first.Key)} on line {first.Place.Line}. Keep one of them.");
        }
    }

    private void ReportUnknown(Entry entry, MessageDescriptor message, Place path)
    {
        if (!refusesUnknown || entry.Key == "$schema")
        {
            return;
        }

        var keys = Dialect.KeysOf(message).ToList();
        var nearest = Spelling.Nearest(entry.Key, keys)
            ?? keys.Find(key => key.StartsWith(entry.Key, StringComparison.OrdinalIgnoreCase));
        var advice = nearest is null ? $"The keys here are {string.Join(", ", keys)}." : $"Did you mean '{nearest}'?";
        findings.Error(entry.Place with { Field = path.Field }, $"The key {Quote.Of(entry.Key)} is unknown. {advice}");
        if (nearest is not null)
        {
            sources.MarkFailed(path / nearest);
        }
    }
}
