using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Imports;

/// <summary>Opens a file of items as a table, even if its content shows another program's format.</summary>
internal static class Import
{
    /// <summary>Null, with errors, where the file cannot be read as such items.</summary>
    public static TableReader? Open(
        SourceFile file, MessageDescriptor type, IReadOnlyList<Column> columns, TableOptions options, FindingList findings)
    {
        if (Table.IsWorkbook(file.Bytes))
        {
            return Table.Open(file.Bytes, file.Name, columns, findings, options);
        }

        var errorsBefore = findings.ErrorCount;
        var text = Document.IsJson(file) ? null : TextDecoder.Decode(file.Bytes, file.Name, findings);
        var records = text is null ? FromJson(file, type, options, findings) : FromText(text, file.Name, type, findings);
        return findings.ErrorCount > errorsBefore ? null
            : records is not null ? Table.Open(records.WithHeader(), file.Name, columns, findings, options)
            : Table.Open(text!, file.Name, columns, findings, options);
    }

    private static Records? FromText(string text, string file, MessageDescriptor type, FindingList findings) =>
        type == MaskPoint.Descriptor ? StkMask.Read(text, file, findings)
        : type == Pass.Descriptor ? GmatContacts.Read(text, file, findings) ?? StkAccesses.Read(text, file, findings)
        : null;

    private static Records? FromJson(SourceFile file, MessageDescriptor type, TableOptions options, FindingList findings)
    {
        if (Document.Parse(file, findings) is not { } root)
        {
            return null;
        }

        var records = type == Site.Descriptor ? GeoJsonSites.Read(root, findings) ?? SatnogsStations.Read(root, findings)
            : type == Pass.Descriptor ? AwsContacts.Read(root, findings)
            : type == TaskRequest.Descriptor ? SatnetProblems.Read(root, options.Horizon, findings)
            : null;
        if ((records ?? JsonObjects.Read(root)) is { } read)
        {
            if (root is MapNode page && (page["next"] ?? page["nextToken"]) is ScalarNode next)
            {
                findings.Warn(next.Place, "This is one page of a longer list. The items on the other pages are missing.");
            }

            return read;
        }

        var format = KnownFormats.NameOf(TextDecoder.Decode(file.Bytes, file.Name, new FindingList()));
        findings.Error(root.Place, type == Site.Descriptor && format is null
            ? "This is not GeoJSON. Sites need a FeatureCollection of named points, or a list of objects."
            : $"This is {format ?? "JSON of an unknown shape"}, where a table or a list of objects is needed.");
        return null;
    }
}
