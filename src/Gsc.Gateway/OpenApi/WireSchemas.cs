using System.Text.Json.Nodes;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Schemas;
using Gsc.V1;

namespace Gsc.Gateway.OpenApi;

/// <summary>JSON Schemas of messages in protobuf's standard JSON. <see cref="DialectSchema"/> has those of files.</summary>
internal sealed class WireSchemas(ProtoComments comments)
{
    private readonly SortedDictionary<string, JsonNode?> _named = new(StringComparer.Ordinal);

    /// <summary>Every message that has been referred to, by name.</summary>
    public JsonObject ToJson() => new(_named);

    public JsonObject Of(FieldDescriptor field) =>
        field.IsMap ? new JsonObject { ["type"] = "object", ["additionalProperties"] = ValueOf(field.MessageType.Fields[2]) }
        : field.IsRepeated ? new JsonObject { ["type"] = "array", ["items"] = ValueOf(field) }
        : ValueOf(field);

    public JsonObject Of(MessageDescriptor type) => type switch
    {
        _ when type == Timestamp.Descriptor => Typed("string", "date-time"),
        _ when type == Duration.Descriptor => new JsonObject { ["type"] = "string", ["pattern"] = @"^-?\d+(\.\d+)?s$" },
        _ when type == Value.Descriptor => [],
        _ when type == Any.Descriptor || type == Empty.Descriptor => new JsonObject { ["type"] = "object" },
        _ => Reference(type),
    };

    private static JsonObject Typed(string type, string format) => new() { ["type"] = type, ["format"] = format };

    private JsonObject ValueOf(FieldDescriptor field) => field.FieldType switch
    {
        FieldType.String => new JsonObject { ["type"] = "string" },
        FieldType.Bool => new JsonObject { ["type"] = "boolean" },
        FieldType.Bytes => Typed("string", "byte"),
        FieldType.Double => Typed("number", "double"),
        FieldType.Float => Typed("number", "float"),
        FieldType.Int32 => Typed("integer", "int32"),
        FieldType.Int64 => new JsonObject { ["type"] = new JsonArray("string", "integer"), ["format"] = "int64" },
        FieldType.Enum => new JsonObject
        {
            ["type"] = "string",
            ["enum"] = new JsonArray([.. field.EnumType.Values.Select(value => (JsonNode)value.Name)]),
        },
        FieldType.Message => Of(field.MessageType),
        _ => throw new NotSupportedException($"{field.FullName} is a {field.FieldType}, which has no schema yet."),
    };

    private JsonObject Reference(MessageDescriptor type)
    {
        if (_named.TryAdd(type.Name, null))
        {
            var properties = type.Fields.InDeclarationOrder()
                .Select(field => KeyValuePair.Create(field.JsonName, (JsonNode?)Described(field, Of(field))));
            _named[type.Name] =
                Described(type, new JsonObject { ["type"] = "object", ["properties"] = new JsonObject(properties) });
        }

        return new JsonObject { ["$ref"] = $"#/components/schemas/{type.Name}" };
    }

    // Only this project's protos are at hand with their comments.
    private JsonObject Described(IDescriptor described, JsonObject schema)
    {
        if (described.File.Package == Scenario.Descriptor.File.Package && comments.Of(described) is { } comment)
        {
            schema["description"] = comment;
        }

        return schema;
    }
}
