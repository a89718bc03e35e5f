using System.Collections.Concurrent;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Values;

namespace Gsc.Formats.Binding;

/// <summary>How files spell the fields and enum values of messages.</summary>
public static class Dialect
{
    private static readonly ConcurrentDictionary<MessageDescriptor, Dictionary<string, FieldDescriptor>> FieldsByKey = [];

    /// <summary>The field that a key names, as <c>minElevationDeg</c>, <c>min_elevation_deg</c> or in any other case.</summary>
    public static FieldDescriptor? FieldOf(MessageDescriptor message, string key)
    {
        var fields = FieldsByKey.GetOrAdd(message, Index);
        return fields.GetValueOrDefault(key) ?? fields.GetValueOrDefault(Typography.Fold(key));
    }

    public static IEnumerable<string> KeysOf(MessageDescriptor message) =>
        message.Fields.InDeclarationOrder().Select(field => field.JsonName);

    /// <summary>An empty message.</summary>
    public static IMessage Create(MessageDescriptor message) => message.Parser.ParseFrom(ReadOnlySpan<byte>.Empty);

    /// <summary>Whether a field's values have no fields to a file. That goes for protobuf's own types, such as times.</summary>
    internal static bool IsScalar(FieldDescriptor field) =>
        field.FieldType != FieldType.Message || field.MessageType.File.Package == Timestamp.Descriptor.File.Package;

    internal static bool Holds(FieldDescriptor field, MessageDescriptor message) =>
        field.FieldType == FieldType.Message && field.MessageType == message;

    /// <summary>Whether a field is a list of messages, which a table can fill.</summary>
    internal static bool IsTable(FieldDescriptor field) => field.IsRepeated && !field.IsMap && !IsScalar(field);

    /// <summary>The list that is all of a message, such as a pass table's rows. A path may stand for such a message.</summary>
    internal static FieldDescriptor? SoleTableOf(MessageDescriptor message) =>
        message.Fields.InDeclarationOrder() is [var only] && IsTable(only) ? only : null;

    /// <summary>The field that tells a list's items apart, if one does.</summary>
    public static FieldDescriptor? IdentityOf(MessageDescriptor message) =>
        message.FindFieldByName("id") ?? message.FindFieldByName("name");

    /// <summary><c>wholePass</c> for <c>PLACEMENT_WHOLE_PASS</c>.</summary>
    internal static string ShortName(EnumValueDescriptor value)
    {
        var prefix = JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.EnumDescriptor.Name) + "_";
        var name = value.Name.StartsWith(prefix, StringComparison.Ordinal) ? value.Name[prefix.Length..] : value.Name;
        var words = name.ToLowerInvariant().Split('_');
        return words[0] + string.Concat(words.Skip(1).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
    }

    /// <summary>The short names of an enum's values, but for the zero that means none was chosen.</summary>
    internal static IEnumerable<string> ChoicesOf(EnumDescriptor type) =>
        type.Values.Where(value => value.Number != 0).Select(ShortName);

    private static Dictionary<string, FieldDescriptor> Index(MessageDescriptor message)
    {
        var fields = new Dictionary<string, FieldDescriptor>();
        foreach (var field in message.Fields.InDeclarationOrder())
        {
            fields[field.JsonName] = fields[Typography.Fold(field.Name)] = field;
        }

        return fields;
    }
}
