namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as lines of <c>KEYWORD = value</c>.</summary>
internal static class OmmKvn
{
    public static void Read(string text, ElementFile file)
    {
        var (record, number) = ((OmmRecord?)null, 0);
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            number++;
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                continue;
            }

            // Where the version lines were left out, a keyword that comes round again starts the next message.
            var keyword = OmmRecord.KeywordOf(name);
            var isVersion = name.Equals("CCSDS_OMM_VERS", StringComparison.OrdinalIgnoreCase);
            if (record is null || isVersion || (keyword is not null && record.Has(keyword)))
            {
                record?.AddTo(file);
                record = new OmmRecord(number);
            }

            record.Set(keyword, value, number);
        }

        record?.AddTo(file);
    }
}
