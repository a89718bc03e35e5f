using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Text.Values;

namespace Gsc.Formats.Results;

/// <summary>
/// Writes protobuf's standard JSON, laid out for people and for diffs: a booking, or any other flat message, takes one
/// line. Empty lists and zeros are written too, so that a reader needs no defaults.
/// </summary>
public sealed class MessageJson
{
    private readonly TextWriter _output;

    private MessageJson(TextWriter output) => _output = output;

    public static void Write(IMessage message, TextWriter output)
    {
        new MessageJson(output).WriteMessage(message, "\n");
        output.Write('\n');
    }

    /// <param name="margin">A line break and the current indent, or null to stay on the line.</param>
    private void WriteMessage(IMessage message, string? margin)
    {
        var inner = margin is null ? null : margin + "  ";
        var separator = "";
        _output.Write('{');
        foreach (var field in message.Descriptor.Fields.InFieldNumberOrder())
        {
            if (!field.HasPresence || field.Accessor.HasValue(message))
            {
                _output.Write(separator);
                _output.Write(inner ?? " ");
                _output.Write('"');
                _output.Write(field.JsonName);
                _output.Write("\": ");
                WriteField(field, field.Accessor.GetValue(message), inner);
                separator = ",";
            }
        }

        _output.Write(margin ?? " ");
        _output.Write('}');
    }

    private void WriteField(FieldDescriptor field, object value, string? margin)
    {
        if (value is Timestamp { Nanos: 0 } time)
        {
            WriteTime(time);
        }
        else if (field.IsMap || Dialect.IsScalar(field))
        {
            WriteScalars(field, value, margin);
        }
        else if (value is IList items)
        {
            var isFlat = IsFlat(field.MessageType);
            WriteList(items, margin, (item, inner) => WriteMessage((IMessage)item, isFlat ? null : inner));
        }
        else
        {
            WriteMessage((IMessage)value, IsFlat(field.MessageType) ? null : margin);
        }
    }

    // Sentences, such as warnings, take a line each.
    private void WriteScalars(FieldDescriptor field, object value, string? margin)
    {
        if (field.IsRepeated && value is IList items)
        {
            WriteList(items, margin, (item, _) => JsonFormatter.Default.WriteValue(_output, item));
        }
        else
        {
            JsonFormatter.Default.WriteValue(_output, value);
        }
    }

    private void WriteList(IList items, string? margin, Action<object, string?> writeItem)
    {
        var inner = margin is null ? null : margin + "  ";
        _output.Write('[');
        for (var position = 0; position < items.Count; position++)
        {
            _output.Write(position == 0 ? "" : inner is null ? ", " : ",");
            _output.Write(inner);
            writeItem(items[position]!, inner);
        }

        _output.Write(items.Count > 0 ? margin : null);
        _output.Write(']');
    }

    private void WriteTime(Timestamp time)
    {
        Span<char> text = stackalloc char[Times.FormattedLength + 2];
        text[0] = text[^1] = '"';
        Times.Format(time.Seconds, text[1..]);
        _output.Write(text);
    }

    private static bool IsFlat(MessageDescriptor type) => !type.Fields.InDeclarationOrder().Any(Dialect.IsTable);
}
