using System.Xml;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as XML, with or without a namespace, as one <c>omm</c> element or many.</summary>
internal static class OmmXml
{
    // With the document type unread and no resolver, an entity can neither fetch anything nor expand.
    private static readonly XmlReaderSettings Settings =
        new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, ConformanceLevel = ConformanceLevel.Auto };

    public static void Read(string text, ElementFile file)
    {
        // XML allows nothing before its declaration, not even the blank lines that people leave there.
        var start = text.IndexOf('<');
        var linesBefore = text.AsSpan(0, start).Count('\n');
        var (record, keyword) = (new OmmRecord(linesBefore + 1), (string?)null);
        try
        {
            using var reader = XmlReader.Create(new StringReader(text[start..]), Settings);
            while (reader.Read())
            {
                var line = linesBefore + ((IXmlLineInfo)reader).LineNumber;
                if (reader.LocalName.Equals("omm", StringComparison.OrdinalIgnoreCase))
                {
                    record.AddTo(file);
                    record = new OmmRecord(line);
                }
                else if (reader.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                {
                    keyword = reader.NodeType == XmlNodeType.Element ? OmmRecord.KeywordOf(reader.LocalName) : null;
                }
                else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                {
                    record.Set(keyword, reader.Value, line);
                }
            }
        }
        catch (XmlException error)
        {
            record.Reject(
                linesBefore + error.LineNumber,
                $"The XML is broken, cut off or uses an entity at column {error.LinePosition}, and nothing after that was read.");
        }

        record.AddTo(file);
    }
}
