using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.V1;

namespace Gsc.Formats.Schemas;

/// <summary>
/// The JSON Schema of a message as files spell it, for completion in editors. It gives each key's usual spelling and shape,
/// and leaves ranges and references to the validator.
/// </summary>
public sealed class DialectSchema
{
    private readonly ProtoComments _comments = new();
    private readonly SortedDictionary<string, JsonNode?> _definitions = new(StringComparer.Ordinal);

    private DialectSchema()
    {
    }

    /// <summary>In draft 7, which editors support best.</summary>
    public static string Of(MessageDescriptor message)
    {
        var builder = new DialectSchema();
        var schema = builder.ObjectOf(message);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", $"GscCluster {message.Name.ToLowerInvariant()}");
        schema["properties"]!["$schema"] = Typed("string");
        schema["definitions"] = new JsonObject(builder._definitions);
        return schema.ToJsonString(new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        }) + "\n";
    }

    private JsonObject ObjectOf(MessageDescriptor message) => Described(
        _comments.Of(message),
        Closed(new JsonObject(message.Fields.InDeclarationOrder().Where(IsForPeople).Select(field =>
            KeyValuePair.Create(field.JsonName, (JsonNode?)Described(_comments.Of(field), FieldOf(field)))))));

    // The reader of a sweep fills this in from the paths that it meets.
    private static bool IsForPeople(FieldDescriptor field) => field != Sweep.Descriptor.Fields[Sweep.FilesFieldNumber];

    private JsonObject FieldOf(FieldDescriptor field)
    {
        if (field.IsMap)
        {
            return new JsonObject { ["type"] = "object", ["additionalProperties"] = ValueOf(field.MessageType.Fields[2]) };
        }

        if (Dialect.IsTable(field))
        {
            var items = AnyOf(ValueOf(field), TableOf(field.MessageType));
            return AnyOf(new JsonObject { ["type"] = "array", ["items"] = items }, TableOf(field.MessageType));
        }

        return field.IsRepeated ? AnyOf(new JsonObject { ["type"] = "array", ["items"] = ValueOf(field) }, ValueOf(field))
            : field.RealContainingOneof is not null ? AnyOf(ValueOf(field), Typed("null"))
            : ValueOf(field);
    }

    private JsonObject ValueOf(FieldDescriptor field) => field.FieldType switch
    {
        // A catalogue number is a name too.
        FieldType.String => Typed("string", "number"),
        FieldType.Bytes => Typed("string"),
        FieldType.Bool => Typed("boolean"),
        FieldType.Double => Typed("number"),
        FieldType.Enum => new JsonObject { ["enum"] = Texts(Dialect.ChoicesOf(field.EnumType)) },
        FieldType.Message => MessageOf(field.MessageType),
        _ => Typed("integer"),
    };

    private JsonObject MessageOf(MessageDescriptor type) => type switch
    {
        _ when type == Value.Descriptor => [],
        _ when type == Timestamp.Descriptor => Defined("Time", () => Text("UTC, or with an offset.", "2024-10-01T00:00:00Z")),
        _ when type == Duration.Descriptor => Defined("Duration", () => Text("With its unit.", "15m", "1h30m", "900s", "2d")),
        _ when type == TextFile.Descriptor || type == Scenario.Descriptor => AnyOf(FilePath(), Reference(type)),
        _ when Dialect.SoleTableOf(type) is { } rows => AnyOf(Reference(type), TableOf(rows.MessageType)),
        _ => Reference(type),
    };

    private JsonObject TableOf(MessageDescriptor row) => Defined($"{row.Name}File", () =>
    {
        var options = Closed(new JsonObject
        {
            [ListFile.FileKey] = FilePath(),
            [ListFile.IncludeKey] = Described("Names or patterns of the items to take.", Typed("array", "string")),
            [ListFile.ExcludeKey] = Described("Names or patterns of the items to leave out.", Typed("array", "string")),
            [ListFile.ColumnsKey] = Described("For a field, the heading that it has in this table.", Typed("object")),
            [ListFile.IgnoreKey] = Described("Headings to pass over without a warning.", Typed("array", "string")),
            [ListFile.DefaultsKey] = Described("Values for what an item in the file leaves out.", Reference(row)),
        });
        options["required"] = new JsonArray(ListFile.FileKey);
        return Described("A table in CSV, XLSX or JSON, or another known format, such as GeoJSON.", AnyOf(FilePath(), options));
    });

    private JsonObject FilePath() => Defined("Path", () => Described("A path, relative to this file.", Typed("string")));

    private JsonObject Reference(MessageDescriptor type) => Defined(type.Name, () => ObjectOf(type));

    private JsonObject Defined(string name, Func<JsonObject> define)
    {
        if (_definitions.TryAdd(name, null))
        {
            _definitions[name] = define();
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    // In draft 7 nothing counts beside a reference, so one that is described is wrapped.
    private static JsonObject Described(string? description, JsonObject schema)
    {
        var described = schema.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(schema) } : schema;
        if (description is not null)
        {
            described.Insert(0, "description", description);
        }

        return described;
    }

    private static JsonObject Text(string description, params string[] examples) =>
        new() { ["description"] = description, ["type"] = "string", ["examples"] = Texts(examples) };

    private static JsonObject Closed(JsonObject properties) =>
        new() { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };

    private static JsonObject Typed(params string[] types) => new() { ["type"] = types is [var type] ? type : Texts(types) };

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };
}
