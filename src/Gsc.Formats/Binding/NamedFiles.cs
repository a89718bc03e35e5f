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
    private readonly HashSet<string> _opened = [];
    private readonly CopyBudget _budget = new(binder.Findings);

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
        binder.LacksAFile |= file is null || !request!.AddItems(file, items, _budget);
    }

    private SourceFile? Open(ScalarNode name, Place path)
    {
        var place = name.Place with { Field = path.Field };
        var file = _budget.IsSpent ? null : files.Read(name.Text.Trim(), place, binder.Findings);
        if (file is not null && !_opened.Add(file.Name) && !_budget.TrySpend(file.Bytes.Length, place))
        {
            file = null;
        }

        binder.LacksAFile |= file is null;
        return file;
    }
}
