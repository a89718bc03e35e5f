using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>
/// Fills a message from a document, by its descriptor alone, so that a new field needs no code here. What cannot be
/// read is reported and left out, and binding goes on.
/// </summary>
public sealed class MessageBinder
{
    private readonly NamedFiles? _files;
    private readonly KeyMatcher _keys;

    /// <summary>For what people write: a path may stand for content, and an unknown key is an error.</summary>
    public MessageBinder(IFileSource files, FindingList findings)
    {
        Findings = findings;
        (_files, _keys) = (new NamedFiles(this, files), new KeyMatcher(Sources, findings, refusesUnknown: true));
    }

    /// <summary>For what programs write, perhaps a later version of this one: no paths, and what is unknown is ignored.</summary>
    internal MessageBinder(FindingList findings) =>
        (Findings, _keys) = (findings, new KeyMatcher(Sources, findings, refusesUnknown: false));

    public SourceMap Sources { get; } = new();

    /// <summary>Whether a whole file is missing from the message, so that validating it would give false errors.</summary>
    public bool LacksAFile { get; internal set; }

    internal FindingList Findings { get; }

    internal SiteList Sites { get; } = new();

    /// <summary>That of the scenario being read, which settles dates whose day and month could swap.</summary>
    internal DateRange? Horizon { get; private set; }

    private bool IsStrict => _files is not null;

    public T Bind<T>(Node node)
        where T : IMessage, new()
    {
        var message = new T();
        Sources.Add(default, node.Place with { Line = 0 });
        Bind(message, node, default);
        return message;
    }

    /// <summary>Sets the fields that a map names, and keeps the message's others.</summary>
    /// <param name="path">The message's own path, for errors and for <see cref="Sources"/>.</param>
    public void Bind(IMessage message, Node node, Place path)
    {
        if (node is not MapNode map)
        {
            var keys = string.Join(", ", Dialect.KeysOf(message.Descriptor).Take(3));
            Refuse(node.Place, path, $"Keys with values are needed here, such as {keys}, but there is {Describe(node)}.");
            return;
        }

        Horizon = message is Scenario ? HorizonOf(map) ?? Horizon : Horizon;
        foreach (var (field, entry) in _keys.FieldsOf(map, message.Descriptor, path))
        {
            var at = path / field.JsonName;
            BindField(message, field, entry.Value, at);
            if (IsStrict)
            {
                Sources.Add(at, entry.Place);
            }
        }

        // The message cannot tell an equatorial pattern from one whose inclination was forgotten.
        if (message is Walker { InclinationDeg: 0 } && (map["inclinationDeg"] ?? map["inclination_deg"]) is null or NullNode)
        {
            Findings.Warn(map.Place with { Field = path.Field }, "No inclinationDeg is given, so the orbits are equatorial.");
        }
    }

    /// <summary>Replaces one field's value.</summary>
    /// <param name="path">The field's own path.</param>
    public void BindField(IMessage message, FieldDescriptor field, Node node, Place path)
    {
        field.Accessor.Clear(message);
        if (node is NullNode)
        {
            BindNothing(message, field, node, path);
        }
        else if (field.IsMap)
        {
            BindMap((IDictionary)field.Accessor.GetValue(message), field.MessageType.Fields[2], node, path);
        }
        else if (field.IsRepeated)
        {
            BindList((IList)field.Accessor.GetValue(message), field, node, path);
        }
        else if (ValueOf(field, node, path) is { } value)
        {
            field.Accessor.SetValue(message, value);
        }
    }

    internal void Refuse(Place written, Place path, string message)
    {
        Findings.Error(written with { Field = path.Field }, message);
        Sources.MarkFailed(path);
    }

    /// <summary>For keys that name no field, of which all but one would otherwise be lost.</summary>
    internal void RefuseRepeats(IEnumerable<Entry> entries, Place path, StringComparer comparer)
    {
        var keys = new HashSet<string>(comparer);
        foreach (var repeat in entries.Where(entry => !keys.Add(entry.Key)))
        {
            Findings.Error(repeat.Place with { Field = path.Field }, $"{Quote.Of(repeat.Key)} is given twice. Keep one of them.");
        }
    }

    // Read ahead, since it may stand below the dates that it settles.
    private static DateRange? HorizonOf(MapNode scenario) =>
        scenario["horizon"] is MapNode horizon && (horizon["start"], horizon["end"]) is (ScalarNode start, ScalarNode end)
        && (Times.Parse(start.Text), Times.Parse(end.Text)) is ({ Succeeded: true } from, { Succeeded: true } to)
            ? new DateRange(from.Value, to.Value)
            : null;

    private static string Describe(Node node) => node switch
    {
        ScalarNode scalar => Quote.Of(scalar.Text),
        ListNode => "a list",
        MapNode => "a map of keys",
        _ => "nothing",
    };

    // One of several alternatives is chosen by its key alone, as in "passSharing:" with every default.
    private void BindNothing(IMessage message, FieldDescriptor field, Node node, Place path)
    {
        if (IsStrict && field.RealContainingOneof is not null && !Dialect.IsScalar(field))
        {
            field.Accessor.SetValue(message, Dialect.Create(field.MessageType));
        }
        else if (IsStrict)
        {
            Findings.Warn(node.Place with { Field = path.Field }, "The key has no value, and is read as if it were not there.");
        }
    }

    private void BindMap(IDictionary values, FieldDescriptor valueField, Node node, Place path)
    {
        if (node is not MapNode map)
        {
            Refuse(node.Place, path, $"Names with values are needed here, but there is {Describe(node)}.");
            return;
        }

        foreach (var entry in map.Entries)
        {
            Sources.Add(path / entry.Key, entry.Place);
            if (values.Contains(entry.Key))
            {
                Refuse(entry.Place, path / entry.Key, $"{Quote.Of(entry.Key)} is given twice. Keep one of them.");
            }
            else if (ValueOf(valueField, entry.Value, path / entry.Key) is { } value)
            {
                values[entry.Key] = value;
            }
        }
    }

    // One item needs no brackets.
    private void BindList(IList values, FieldDescriptor field, Node node, Place path)
    {
        foreach (var item in node is ListNode list ? list.Items : [node])
        {
            if (_files is not null && Dialect.IsTable(field) && ListFile.IsNamedBy(item, alone: node is not ListNode))
            {
                _files.ReadList(values, field, item, path);
                continue;
            }

            var at = path[values.Count];
            Sources.Add(at, item.Place);
            if (ValueOf(field, item, at) is { } value)
            {
                values.Add(value);
            }
        }

        if (values is IEnumerable<Site> sites)
        {
            Sites.Complete(sites);
        }
    }

    private object? ValueOf(FieldDescriptor field, Node node, Place path)
    {
        if (_files is not null && NamedFiles.CanStandFor(field, node))
        {
            return _files.ReadValue(field, node, path);
        }

        if (Dialect.Holds(field, Value.Descriptor))
        {
            return AnyValues.Of(node, map => RefuseRepeats(map.Entries, path, StringComparer.Ordinal));
        }

        if (!Dialect.IsScalar(field))
        {
            var message = Dialect.Create(field.MessageType);
            Bind(message, node, path);
            return message;
        }

        var (value, error) = node is ScalarNode scalar
            ? Scalars.Parse(field, scalar.Text, Horizon)
            : (null, $"One value is needed here, but there is {Describe(node)}.");
        if (error is not null && (IsStrict || field.FieldType is not (FieldType.Enum or FieldType.Double)))
        {
            Refuse(node.Place, path, error);
        }
        else if (error is not null && field.FieldType == FieldType.Enum)
        {
            // A later version may have more choices, but so may a slip in a status that someone typed.
            Findings.Warn(node.Place with { Field = path.Field }, $"{error} It is read as if it were not there.");
        }

        return value;
    }
}
