using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>Puts a file's content where a document gives its path.</summary>
internal sealed class NamedFiles(MessageBinder binder, IFileSource files)
{
    // A short document can name one large file a great many times.
    private const long MostBytes = 1L << 30;
    private const int LeastBytesCounted = 1 << 16;

    private long _bytesRead;

    public static bool CanStandFor(FieldDescriptor field, Node node) => HoldsAFile(field)
        ? node is ScalarNode
        : !Dialect.IsScalar(field) && Dialect.SoleTableOf(field.MessageType) is not null && ListFile.IsNamedBy(node, alone: true);

    /// <summary>Whether a field's value is the whole content of a file.</summary>
    public static bool HoldsAFile(FieldDescriptor field) =>
        field.FieldType == FieldType.Bytes || Dialect.Holds(field, TextFile.Descriptor);

    public object? ReadValue(FieldDescriptor field, Node node, Place path)
    {
        if (!HoldsAFile(field))
        {
            var (message, rows) = (Dialect.Create(field.MessageType), Dialect.SoleTableOf(field.MessageType)!);
            ReadList((IList)rows.Accessor.GetValue(message), rows, node, path / rows.JsonName);
            return message;
        }

        return Open((ScalarNode)node, path) switch
        {
            null => null,
            var file when field.FieldType == FieldType.Bytes => ByteString.CopyFrom(file.Bytes),
            var file => new TextFile { Name = file.Name, Text = TextDecoder.Decode(file.Bytes, file.Name, binder.Findings) },
        };
    }

    /// <summary>Adds a table's rows, or the sites of a GeoJSON file, to a list.</summary>
    public void ReadList(IList items, FieldDescriptor field, Node node, Place path)
    {
        var request = ListFile.Read(node, field.MessageType, path, items.Count, binder);
        var file = request is null ? null : Open(request.Path, path);
        binder.LacksAFile |= file is null || !request!.AddItems(file, items);
    }

    private SourceFile? Open(ScalarNode name, Place path)
    {
        var place = name.Place with { Field = path.Field };
        var file = _bytesRead <= MostBytes ? files.Read(name.Text.Trim(), place, binder.Findings) : null;
        if (file is not null && (_bytesRead += Math.Max(LeastBytesCounted, file.Bytes.Length)) > MostBytes)
        {
            binder.Findings.Error(place, $"The files that the document names come to more than {MostBytes >> 20} MB.");
            file = null;
        }

        binder.LacksAFile |= file is null;
        return file;
    }
}
