using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Gsc.Formats.Binding;

/// <summary>What protobuf's accessors leave to their caller.</summary>
internal static class FieldValues
{
    public static bool IsSet(IMessage message, FieldDescriptor field) => field.HasPresence
        ? field.Accessor.HasValue(message)
        : field.Accessor.GetValue(message) switch
        {
            ICollection items => items.Count > 0,
            ByteString bytes => !bytes.IsEmpty,
            Enum choice => Convert.ToInt32(choice) != 0,
            var value => value is not ("" or false or 0 or 0L or 0.0),
        };

    public static IEnumerable<FieldDescriptor> SetIn(IMessage message) =>
        message.Descriptor.Fields.InDeclarationOrder().Where(field => IsSet(message, field));

    /// <summary>Gives one message a copy, which shares nothing, of another's field.</summary>
    public static void Copy(IMessage from, IMessage to, FieldDescriptor field)
    {
        switch (field.Accessor.GetValue(from))
        {
            case IDictionary entries:
                foreach (DictionaryEntry entry in entries)
                {
                    ((IDictionary)field.Accessor.GetValue(to))[entry.Key] = Clone(entry.Value!);
                }

                break;
            case IList items:
                foreach (var item in items)
                {
                    ((IList)field.Accessor.GetValue(to)).Add(Clone(item));
                }

                break;
            case var value:
                field.Accessor.SetValue(to, Clone(value));
                break;
        }
    }

    private static object Clone(object value) =>
        value is IMessage message ? message.Descriptor.Parser.ParseFrom(message.ToByteArray()) : value;
}
