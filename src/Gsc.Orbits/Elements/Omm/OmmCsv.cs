using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as a table, with a column for each keyword.</summary>
internal static class OmmCsv
{
    private static readonly int EpochColumn = Array.IndexOf(OmmRecord.Keywords, "EPOCH");

    // None is marked as required, so that a row with a gap is still read, and reported under its satellite's name.
    private static readonly Column[] Columns =
    [
        .. OmmRecord.Keywords.Select(keyword => new Column(keyword)
        {
            Aliases = OmmRecord.AliasesOf(keyword),
            Quantity = keyword == "EPOCH" ? Quantity.Time : Quantity.None,
            NeedsSeconds = true,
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

    public static void Read(string text, ElementFile file, DateRange? epochs)
    {
        var findings = new FindingList();
        if (Table.Open(text, "", Columns, findings, Options with { Horizon = epochs }) is { } table)
        {
            ReadRows(table, file);
        }

        foreach (var (severity, place, message) in findings.All)
        {
            if (severity == Severity.Error)
            {
                file.AddDamage(place.Line, place.Field is null ? message : $"The set is left out. {place.Field}: {message}");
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
            // The table reads the epoch, since it knows the order of its dates. It has reported one that it cannot read.
            var (record, epoch) = (new OmmRecord(table.Line), table.Time(EpochColumn));
            if (epoch is null && !table[EpochColumn].IsEmpty)
            {
                continue;
            }

            for (var column = 0; column < Columns.Length; column++)
            {
                record.Set(Columns[column].Name, column == EpochColumn ? $"{epoch:O}" : $"{table[column]}", table.Line);
            }

            record.AddTo(file);
        }
    }
}
