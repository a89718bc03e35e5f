using Gsc.Text.Findings;
using Gsc.Text.Tables;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as a table, with a column for each keyword.</summary>
internal static class OmmCsv
{
    // None is marked as required, so that a row with a gap is still read, and reported under its satellite's name.
    private static readonly Column[] Columns = [.. OmmRecord.Keywords.Select(keyword => new Column(keyword))];

    public static void Read(string text, ElementFile file)
    {
        var findings = new FindingList();
        if (Table.Open(text, "", Columns, findings) is { } table)
        {
            ReadRows(table, file);
        }

        foreach (var error in findings.All.Where(finding => finding.Severity == Severity.Error))
        {
            file.AddDamage(error.Place.Line, error.Message);
        }
    }

    private static void ReadRows(TableReader table, ElementFile file)
    {
        if (OmmRecord.NeededKeywords.Where((_, column) => !table.HasColumn(column)).ToList() is [_, ..] missing)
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
