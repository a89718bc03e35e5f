using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Findings;

namespace Gsc.Gateway.Errors;

/// <summary>Finds the keys and values of an HTTP request that its message has no place for.</summary>
internal sealed class JsonShape
{
    private const int MostErrors = 100;

    private readonly FindingList _findings = new();

    /// <exception cref="BadInputException">With the place of each.</exception>
    /// <exception cref="JsonException">It is no JSON at all.</exception>
    public static IMessage Parse(string json, MessageDescriptor type)
    {
        if (TryParse(json, type) is { } message)
        {
            return message;
        }

        using var document = JsonDocument.Parse(json);
        var shape = new JsonShape();
        shape.CheckMessage(document.RootElement, type, default);
        shape._findings.ThrowIfErrors();
        throw new BadInputException(default, "The body gives a key twice, or two keys that exclude each other.");
    }

    /// <exception cref="BadInputException">A query parameter is no field of the request.</exception>
    public static void CheckQuery(IEnumerable<string> keys, MessageDescriptor type)
    {
        var findings = new FindingList();
        foreach (var key in keys.Where(key => FieldOf(key, type) is null))
        {
            findings.Error(default, Unknown(key, type));
        }

        findings.ThrowIfErrors();
    }

    private static FieldDescriptor? FieldOf(string key, MessageDescriptor type) =>
        type.Fields.InDeclarationOrder().FirstOrDefault(field => key == field.JsonName || key == field.Name);

    private static string Unknown(string key, MessageDescriptor type)
    {
        var hint = Spelling.Hint(key, type.Fields.InDeclarationOrder().Select(field => field.JsonName));
        return $"{Quote.Of(key)} is not a field of {type.Name}.{hint}";
    }

    private static IMessage? TryParse(string json, MessageDescriptor type)
    {
        try
        {
            return JsonParser.Default.Parse(json, type);
        }
        catch (Exception fault) when (fault is IOException or FormatException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool HasFields(FieldDescriptor field) =>
        field is { FieldType: FieldType.Message, IsMap: false, MessageType.File.Package: not "google.protobuf" };

    private static string FormOf(FieldDescriptor field) => field.FieldType switch
    {
        _ when field.IsMap => "an object of names and values",
        FieldType.Enum => $"one of {string.Join(", ", field.EnumType.Values.Skip(1).Select(value => value.Name))}",
        FieldType.Message when field.MessageType == Duration.Descriptor => "a duration in seconds, such as \"900s\"",
        FieldType.Message when field.MessageType == Timestamp.Descriptor => "a time such as \"2024-10-01T08:00:00Z\"",
        FieldType.Message => "an object",
        FieldType.String => "text",
        FieldType.Bytes => "base64",
        FieldType.Bool => "true or false",
        FieldType.Double or FieldType.Float => "a number",
        _ => "a whole number in range",
    };

    private void CheckMessage(JsonElement json, MessageDescriptor type, Place place)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            _findings.Error(place, $"{Quote.Of($"{json}")} is not an object.");
            return;
        }

        foreach (var member in json.EnumerateObject().TakeWhile(_ => _findings.All.Count < MostErrors))
        {
            if (FieldOf(member.Name, type) is { } field)
            {
                // Paths start inside the scenario, as those of its validation do.
                var isScenario = HasFields(field) && field.MessageType == V1.Scenario.Descriptor;
                CheckField(member.Value, field, isScenario ? default : place / field.JsonName);
            }
            else
            {
                _findings.Error(place, Unknown(member.Name, type));
            }
        }
    }

    private void CheckField(JsonElement json, FieldDescriptor field, Place place)
    {
        if (json.ValueKind == JsonValueKind.Null)
        {
            return;
        }

        if (!field.IsRepeated || field.IsMap)
        {
            CheckValue(json, field, place);
        }
        else if (json.ValueKind != JsonValueKind.Array)
        {
            _findings.Error(place, $"{Quote.Of($"{json}")} is not a list.");
        }
        else
        {
            foreach (var (position, item) in json.EnumerateArray().Index().TakeWhile(_ => _findings.All.Count < MostErrors))
            {
                CheckValue(item, field, place[position]);
            }
        }
    }

    private void CheckValue(JsonElement json, FieldDescriptor field, Place place)
    {
        if (HasFields(field))
        {
            CheckMessage(json, field.MessageType, place);
            return;
        }

        var value = field is { IsRepeated: true, IsMap: false } ? $"[{json.GetRawText()}]" : json.GetRawText();
        if (TryParse($"{{\"{field.JsonName}\":{value}}}", field.ContainingType) is null)
        {
            _findings.Error(place, $"{Quote.Of($"{json}")} is not {FormOf(field)}.");
        }
    }
}
