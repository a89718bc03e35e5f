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

    /// <summary>Gives one message a copy, which shares nothing, of another's field.</summary>
    public static void Copy(IMessage from, IMessage to, FieldDescriptor field)
    {
        var value = field.Accessor.GetValue(from);
        if (!field.IsRepeated)
        {
            field.Accessor.SetValue(to, Clone(value));
            return;
        }

        var items = (IList)field.Accessor.GetValue(to);
        foreach (var item in (IList)value)
        {
            items.Add(Clone(item));
        }
    }

    private static object Clone(object value) =>
        value is IMessage message ? message.Descriptor.Parser.ParseFrom(message.ToByteArray()) : value;
}
