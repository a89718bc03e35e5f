using System.Collections;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Sources;
using Gsc.Text.Tables;
using Gsc.Text.Values;
using Gsc.V1;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Gsc.Formats.Scenarios;

/// <summary>Writes a scenario for a person to edit, with its element sets and long tables in files beside it.</summary>
public sealed class ScenarioWriter
{
    private const string MainName = "scenario.yaml";
    private const int MostInlineRows = 50;

    private readonly List<SourceFile> _files = [];

    private ScenarioWriter()
    {
    }

    /// <summary>The scenario first, and then the files that it names. They read back as the same scenario.</summary>
    public static IReadOnlyList<SourceFile> Write(Scenario scenario)
    {
        var writer = new ScenarioWriter();
        using var text = new StringWriter();
        var layout = new EmitterSettings().WithBestWidth(int.MaxValue).WithIndentedSequences().WithNewLine("\n");
        new YamlStream(new YamlDocument(writer.MapOf(scenario))).Save(new Emitter(text, layout), assignAnchors: false);
        var yaml = $"{text}".Replace("\n...\n", "\n");
        return [new SourceFile(MainName, Encoding.UTF8.GetBytes(yaml)), .. writer._files];
    }

    private static bool IsFlat(MessageDescriptor type) =>
        type.Fields.InDeclarationOrder().All(field => Dialect.IsScalar(field) && !field.IsRepeated);

    private static string TextOf(FieldDescriptor field, object value) => value switch
    {
        string text => text,
        System.Enum => Dialect.ShortName(field.EnumType.FindValueByNumber((int)value)),
        Duration { Nanos: 0, Seconds: > 0 } duration => Durations.Format(duration.Seconds),
        bool flag => flag ? "true" : "false",
        _ => $"{value}".Trim('"'),
    };

    private static YamlScalarNode Scalar(string text) => new(text)
    {
        Style = text is "" or "~" or "null" or "Null" or "NULL" or "<<" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any,
    };

    // What holds no list of maps takes one line. A time is the exception, since it would be quoted there.
    private static bool IsShort(YamlNode node) => node switch
    {
        YamlScalarNode scalar => !scalar.Value!.Contains(':'),
        YamlSequenceNode list => list.Style == SequenceStyle.Flow,
        _ => false,
    };

    private static byte[] TableOf(MessageDescriptor type, List<IMessage> rows)
    {
        var columns = type.Fields.InDeclarationOrder().Where(field => rows.Exists(row => FieldValues.IsSet(row, field))).ToList();
        using var text = new StringWriter();
        var csv = new CsvWriter(text);
        csv.Row(columns.Select(field => field.JsonName));
        rows.ForEach(row =>
            csv.Row(columns.Select(field => FieldValues.IsSet(row, field) ? TextOf(field, field.Accessor.GetValue(row)) : "")));
        return Encoding.UTF8.GetBytes($"{text}");
    }

    private YamlMappingNode MapOf(IMessage message)
    {
        var map = new YamlMappingNode();
        foreach (var field in FieldValues.SetIn(message))
        {
            map.Add(field.JsonName, NodeOf(field, field.Accessor.GetValue(message)));
        }

        map.Style = message is not Scenario && map.Children.Values.All(IsShort) ? MappingStyle.Flow : MappingStyle.Block;
        return map;
    }

    private YamlNode NodeOf(FieldDescriptor field, object value) => value switch
    {
        IDictionary entries => new YamlMappingNode(entries.Keys.Cast<object>().Select(key =>
            KeyValuePair.Create((YamlNode)Scalar($"{key}"), NodeOf(field.MessageType.Fields[2], entries[key]!)))),
        IList { Count: > MostInlineRows } rows when Dialect.IsTable(field) && IsFlat(field.MessageType) => Attach(
            $"{(field.JsonName == "rows" ? "passes" : field.JsonName)}.csv",
            TableOf(field.MessageType, [.. rows.Cast<IMessage>()])),
        IList items => new YamlSequenceNode(items.Cast<object>().Select(item => NodeOf(field, item)))
        {
            Style = Dialect.IsTable(field) ? SequenceStyle.Block : SequenceStyle.Flow,
        },
        TextFile file => Attach(file.Name == "" ? $"{field.JsonName}.txt" : file.Name, Encoding.UTF8.GetBytes(file.Text)),
        ByteString bytes => Attach($"{field.JsonName}.bin", bytes.ToByteArray()),
        IMessage message when !Dialect.IsScalar(field) => MapOf(message),
        _ => Scalar(TextOf(field, value)),
    };

    // An upload knows files by their names alone, in any case.
    private YamlScalarNode Attach(string path, byte[] bytes)
    {
        var name = path.Split('/', '\\')[^1].Trim();
        while (name == "" || _files.Select(file => file.Name).Append(MainName).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            name = $"{_files.Count + 1}-{name}";
        }

        _files.Add(new SourceFile(name, bytes));
        return Scalar(name);
    }
}
