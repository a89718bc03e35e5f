using System.Xml;

namespace Gsc.Orbits.Elements;

internal enum XmlEventKind
{
    Open,
    Value,
    Close,

    /// <summary>The text is the cause, and nothing follows.</summary>
    Break,
}

/// <param name="Name">The element's, without its namespace.</param>
/// <param name="Text">A value, with any unit after it in brackets, as KVN has it.</param>
internal readonly record struct XmlEvent(XmlEventKind Kind, string Name, int Line, string Text = "");

/// <summary>Reads the XML notation of CCSDS messages as far as it is sound.</summary>
internal static class CcsdsXml
{
    // With the document type unread and no resolver, an entity can neither fetch anything nor expand.
    private static readonly XmlReaderSettings Settings =
        new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, ConformanceLevel = ConformanceLevel.Auto };

    public static void Read(string text, Action<XmlEvent> take)
    {
        // XML allows nothing before its declaration, not even the blank lines that people leave there.
        var start = text.IndexOf('<');
        var linesBefore = text.AsSpan(0, start).Count('\n');
        var (name, unit) = ("", (string?)null);
        try
        {
            using var reader = XmlReader.Create(new StringReader(text[start..]), Settings);
            while (reader.Read())
            {
                var line = linesBefore + ((IXmlLineInfo)reader).LineNumber;
                switch (reader.NodeType)
                {
                    case XmlNodeType.Element:
                        (name, unit) = (reader.LocalName + reader.GetAttribute("parameter"), reader.GetAttribute("units"));
                        take(new XmlEvent(XmlEventKind.Open, name, line));
                        break;
                    case XmlNodeType.Text or XmlNodeType.CDATA:
                        var value = unit is null ? reader.Value : $"{reader.Value} [{unit}]";
                        take(new XmlEvent(XmlEventKind.Value, name, line, value));
                        break;
                    case XmlNodeType.EndElement:
                        name = "";
                        take(new XmlEvent(XmlEventKind.Close, reader.LocalName, line));
                        break;
                }
            }
        }
        catch (XmlException error)
        {
            var cause = $"The XML is broken, cut off or uses an entity at column {error.LinePosition}, and is read no further.";
            take(new XmlEvent(XmlEventKind.Break, "", linesBefore + error.LineNumber, cause));
        }
    }
}
