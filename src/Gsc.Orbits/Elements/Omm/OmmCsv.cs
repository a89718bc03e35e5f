using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as a table, with a column for each keyword.</summary>
internal static class OmmCsv
{
    // None is marked as required, so that a row with a gap is still read, and reported under its satellite's name.
    private static readonly Column[] Columns =
    [
        .. OmmRecord.Keywords.Select(keyword => new Column(keyword)
        {
            Aliases = OmmRecord.AliasesOf(keyword),
            Quantity = keyword == "EPOCH" ? Quantity.Time : Quantity.None,
        }),
    ];

    // What the standard, CelesTrak and Space-Track have besides, none of which bears on SGP4.
    private static readonly TableOptions Options = new()
    {
        Ignored =
        [
            "CCSDS_OMM_VERS", "COMMENT", "CREATION_DATE", "ORIGINATOR", "CLASSIFICATION_TYPE", "ELEMENT_SET_NO", "REV_AT_EPOCH",
            "MEAN_MOTION_DOT", "MEAN_MOTION_DDOT", "RMS", "DATA_SOURCE", "SEMIMAJOR_AXIS", "PERIOD", "APOAPSIS", "PERIAPSIS",
            "OBJECT_TYPE", "RCS_SIZE", "COUNTRY_CODE", "LAUNCH_DATE", "SITE", "FILE", "GP_ID",
        ],
    };

    public static void Read(string text, ElementFile file)
    {
        var findings = new FindingList();
        if (Table.Open(text, "", Columns, findings, Options) is { } table)
        {
            ReadRows(table, file);
        }

        foreach (var (severity, place, message) in findings.All)
        {
            if (severity == Severity.Error)
            {
                file.AddDamage(place.Line, message);
            }
            else
            {
                file.Warn(place.Line, message);
            }
        }
    }

    private static void ReadRows(TableReader table, ElementFile file)
    {
        var hasLines = table.HasColumn(Array.IndexOf(OmmRecord.Keywords, "TLE_LINE1"));
        if (!hasLines && OmmRecord.NeededKeywords.Where((_, column) => !table.HasColumn(column)).ToList() is [_, ..] missing)
        {
            file.AddDamage(0, $"The table needs a column for each of {string.Join(", ", missing)}.");
            return;
        }

        while (table.MoveNext())
        {
            var record = new OmmRecord(table.Line);
            for (var column = 0; column < Columns.Length; column++)
            {
                record.Set(Columns[column].Name, table[column].ToString(), table.Line);
            }

            record.AddTo(file);
        }
    }
}
