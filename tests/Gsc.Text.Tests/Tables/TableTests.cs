using System.Text;
using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.Text.Values;

namespace Gsc.Text.Tests.Tables;

public sealed class TableTests
{
    private static readonly Column[] Columns =
    [
        new("site", Required: true),
        new("start"),
        new("peakElevationDeg") { Aliases = ["elevation"] },
        new("duration") { HoldsDurations = true },
    ];

    private readonly FindingList _findings = new();

    [Theory]
    [InlineData("site,start,peakElevationDeg\nA,2024-10-03T00:00:00Z,8.799\nB,2024-10-21T00:00:00Z,57.1\n")]
    [InlineData("site;start;peakElevationDeg\r\nA;03.10.2024;8,799\r\nB;21.10.2024;57,1")]
    [InlineData("site\tstart\tpeakElevationDeg\rA\t03/10/2024\t8,799\rB\t21/10/2024\t57,1\r")]
    [InlineData("sep=;\nSite name;Start time (UTC);Peak elevation [deg]\nA;10/03/2024;8.799\nB;10/21/2024;57.1\n")]
    [InlineData("Passes, by site\n\n# start of export\nSITE , START , ELEVATION\n" +
        " A , 2024-277 , 8.799\n,,\n \n\"B\", \"2024-295\" ,\"57,1\"\n")]
    [InlineData("note,peak_elevation_deg,start,site,\n-,(deg),UTC,-,\nx,8.799,2024-10-03,A,\n\"y,\nz\",57.1,2024-10-21,B,\n")]
    [InlineData("site|start|elevation\nA|2024-10-03|8.799\n# more\nsite|start|elevation\nB|2024-10-21|57.1\n")]
    [InlineData("```csv\nsite,start,elevation\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n```\n")]
    public void A_table_as_people_save_it_gives_the_clean_rows(string text)
    {
        Assert.Equal(["A 2024-10-03T00:00:00Z 8.799", "B 2024-10-21T00:00:00Z 57.1"], Rows(text));
        Assert.Empty(_findings.All);
    }

    [Fact]
    public void Every_bad_cell_is_reported_at_its_line_and_column()
    {
        Rows("site,start,elevation\n\"two\nlines\",soon,1\n,2024-10-01,1\nA,03/04/2024,high\n" +
            "A,2024-10-01,1,5\n\"A,2024-10-01,1\n");

        Assert.Equal(
            ["t.csv:2: start", "t.csv:4: site", "t.csv:5: start", "t.csv:5: peakElevationDeg", "t.csv:6", "t.csv:7"],
            _findings.All.Select(finding => finding.Place.ToString()));
    }

    [Theory]
    [InlineData("", "No row names the table's columns")]
    [InlineData("A,2024-10-01\n", "No row names the table's columns")]
    [InlineData("place,start\n", "The column 'site' is missing")]
    [InlineData("sie,start\n", "If it is 'sie', rename that.")]
    [InlineData("site,start,Start\n", "Two columns are headed 'start'")]
    [InlineData("site,durration\n", "The column 'durration' is ignored. Did you mean 'duration'?")]
    [InlineData("site,start (CET)\n", "The column 'start (CET)' is ignored")]
    [InlineData("site\televation\nA\t8,799\n", "could mean 8799 or 8.799")]
    public void A_doubtful_table_is_not_read_in_silence(string text, string cause)
    {
        Rows(text);

        Assert.Contains(cause, Assert.Single(_findings.All).Message);
    }

    [Fact]
    public void A_row_of_totals_is_left_out_with_a_warning()
    {
        Assert.Equal(
            ["Total 2024-10-03T00:00:00Z 1", "La Silla 2024-10-03T00:00:00Z 2"],
            Rows("site,start,elevation\nTotal,2024-10-03,1\nLa\u00A0Silla,2024-10-03,2\nTotal:,,3\n"));
        Assert.Equal("t.csv:4", $"{Assert.Single(_findings.Warnings).Place}");
    }

    [Fact]
    public void A_unit_in_the_heading_serves_bare_numbers()
    {
        var table = Table.Open("site;Duration (min)\nA;1,5\nA;2h\n", "t.csv", Columns, _findings);

        Assert.Equal(90, table.MoveNext() ? table.Duration(3)?.TotalSeconds : null);
        Assert.Equal(7200, table.MoveNext() ? table.Duration(3)?.TotalSeconds : null);
    }

    [Fact]
    public void One_mistake_in_every_row_is_not_reported_without_end()
    {
        Rows("site,start\n" + string.Concat(Enumerable.Repeat("A,soon\n", 1000)));

        Assert.Equal(51, _findings.All.Count);
        Assert.Contains("the rest of the table was not read", _findings.All[^1].Message);
    }

    [Fact]
    public void A_damaged_workbook_is_an_error_and_no_crash()
    {
        Assert.Null(Table.Open([(byte)'P', (byte)'K', 3, 4, 0, 0], "t.xlsx", Columns, _findings));
        Assert.Contains("The workbook cannot be read", Assert.Single(_findings.All).Message);
    }

    [Fact]
    public void Plain_rows_are_read_with_no_allocation()
    {
        var text = "site,start,elevation\n" + string.Concat(Enumerable.Repeat("A,2024-10-01T00:00:00Z,8.799\n", 10_000));
        var table = Table.Open(text, "t.csv", Columns, _findings);
        var (before, rows) = (GC.GetAllocatedBytesForCurrentThread(), 0);
        while (table.MoveNext())
        {
            rows += table.Text(0) == "A" && table.Time(1) is not null && table.Number(2) is not null ? 1 : 0;
        }

        Assert.Equal(10_000, rows);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, rows);
    }

    private List<string> Rows(string text)
    {
        var (table, rows) = (Table.Open(Encoding.UTF8.GetBytes(text), "t.csv", Columns, _findings), new List<string>());
        while (table?.MoveNext() is true)
        {
            rows.Add($"{table.Text(0)} {Times.Format(table.Time(1) ?? default)} {table.Number(2)}");
        }

        return rows;
    }
}
