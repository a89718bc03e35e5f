namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as XML, with or without a namespace, as one <c>omm</c> element or many.</summary>
internal static class OmmXml
{
    public static void Read(string text, ElementFile file)
    {
        var record = new OmmRecord(text.AsSpan(0, text.IndexOf('<')).Count('\n') + 1);
        CcsdsXml.Read(text, node =>
        {
            switch (node.Kind)
            {
                case XmlEventKind.Open or XmlEventKind.Close when node.Name.Equals("omm", StringComparison.OrdinalIgnoreCase):
                    record.AddTo(file);
                    record = new OmmRecord(node.Line);
                    break;
                case XmlEventKind.Value:
                    record.Set(OmmRecord.KeywordOf(node.Name), node.Text, node.Line);
                    break;
                case XmlEventKind.Break:
                    record.Reject(node.Line, node.Text);
                    break;
            }
        });
        record.AddTo(file);
    }
}
