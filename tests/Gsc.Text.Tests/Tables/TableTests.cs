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
        new("start") { Quantity = Quantity.Time },
        new("peakElevationDeg") { Aliases = ["peakElevation", "elevation"], Quantity = Quantity.Angle },
        new("duration") { Quantity = Quantity.Duration },
    ];

    private static readonly Column[] Measures =
    [
        new("gigabytes") { Aliases = ["size"], Quantity = Quantity.DataSize },
        new("rateMbps") { Aliases = ["rate"], Quantity = Quantity.DataRate },
        new("altitude") { Quantity = Quantity.Length },
        new("azimuth") { Quantity = Quantity.Angle },
    ];

    private readonly FindingList _findings = new();

    [Theory]
    [InlineData("site,start,peakElevationDeg\nA,2024-10-03T00:00:00Z,8.799\nB,2024-10-21T00:00:00Z,57.1\n")]
    [InlineData("site;start;peakElevationDeg\r\nA;03.10.2024;8,799\r\nB;21.10.2024;57,1")]
    [InlineData("site\tstart\tpeakElevationDeg\rA\t03/10/2024\t8,799\rB\t21/10/2024\t57,1\r")]
    [InlineData("sep=;\nSite name;Start time (UTC);Peak elevation [deg]\nA;10/03/2024;8.799\nB;10/21/2024;57.1\n")]
    [InlineData("Passes, by site\n\n# start of export\nSITE , START , ELEVATION\n" +
        " A , 2024-277 , 8.799\n,,\n \n\"B\", \"2024-295\" ,\"57,1\"\n")]
    [InlineData(",peak_elevation_deg,start,site,\n-,(deg),UTC,-,\nx,8.799,2024-10-03,A,\n\"y,\nz\",57.1,2024-10-21,B,\n")]
    [InlineData("site|start|elevation\nA|2024-10-03|8.799\n# more\nsite|start|elevation\nB|2024-10-21|57.1\n")]
    [InlineData("Site,AOS (UTCG),Max El\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n\nGlobal Statistics\nMin Duration,1,2,3\n")]
    [InlineData("site,start,Max El \uFF08deg\uFF09\nA,2024-10-03,8.799\nB,2024-10-21,57.1\nGlobal\u00A0Statistics\n")]
    [InlineData("site,start,Max El,Duration (min)\n,,,min\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n")]
    [InlineData("SITE,RISETIME,EL_MAX_DEG\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n")]
    [InlineData("```csv\nsite,start,elevation\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n```\n")]
    [InlineData("site,start,elevation\nA,2024-10-03,8.799\n# north, then south\nB,2024-10-21,57.1\n")]
    [InlineData("# site, start, elevation\nsite,start,elevation\nA,2024-10-03,8.799\nB,2024-10-21,57.1\n")]
    [InlineData("#,site,start,elevation\n1,A,2024-10-03,8.799\n#,site,start,elevation\n2,B,2024-10-21,57.1\n")]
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
    [InlineData(",start\n", "The column 'site' is missing")]
    [InlineData("sie,start\n", "If it is 'sie', rename that.")]
    [InlineData("site,start,Start\n", "Two columns are headed 'start'")]
    [InlineData("site,durration\n", "The column 'durration' is not used. Did you mean 'duration'?")]
    [InlineData("site,start (CET)\n", "The column 'start (CET)' is not used. Times must be in UTC")]
    [InlineData("site,colour,Weather\n", "The columns 'colour', 'Weather' are not used.")]
    [InlineData("site\televation\nA\t8,799\n", "could mean 8799 or 8.799")]
    public void A_doubtful_table_is_not_read_in_silence(string text, string cause)
    {
        Rows(text);

        Assert.Contains(cause, Assert.Single(_findings.All).Message);
    }

    [Theory]
    [InlineData("1.2.3", 2.5)]
    [InlineData("2024.10.01", 2.5)]
    [InlineData("001.002.003", 2.5)]
    [InlineData("1.2,3", 2.5)]
    [InlineData("1.234.567", 2500)]
    [InlineData("1\u00A0234,5", 2500)]
    public void Only_a_number_shows_the_decimal_mark(string other, double value) =>
        Assert.EndsWith($" {value}", Assert.Single(Rows($"site\televation\n{other}\t2.500\n")));

    [Fact]
    public void Names_that_start_like_a_comment_are_data_with_one_warning()
    {
        Assert.Equal(["#1", "#2"], Rows("site,elevation\n#1,5\n#2,6\n").Select(row => row.Split(' ')[0]));
        Assert.Equal("t.csv:2", $"{Assert.Single(_findings.Warnings).Place}");
    }

    [Fact]
    public void A_comment_that_could_be_a_row_is_left_out_with_a_warning()
    {
        Assert.EndsWith(" 2.5", Assert.Single(Rows("site;elevation\n# B;1,5\nA;2.500\n")));
        Assert.Equal("t.csv:2", $"{Assert.Single(_findings.Warnings).Place}");
    }

    [Fact]
    public void A_written_name_that_starts_like_a_comment_is_read_back()
    {
        using var text = new StringWriter();
        var csv = new CsvWriter(text);
        csv.Row("site", "start", "elevation");
        csv.Row("#1", "2024-10-03", "2");

        Assert.Equal(["#1 2024-10-03T00:00:00Z 2"], Rows($"{text}"));
        Assert.Empty(_findings.All);
    }

    [Fact]
    public void A_failed_formula_is_no_comment()
    {
        Rows("elevation,site\n#DIV/0!,A\n");

        Assert.Contains("is not a number", Assert.Single(_findings.All).Message);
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
    public void One_mistake_is_one_error_however_many_rows_have_it()
    {
        Rows("site,start\n" + string.Concat(Enumerable.Range(0, 1000).Select(row => $"A,day {row}\n")) + ",2024-10-01\n");

        Assert.Equal(["t.csv:2: start", "t.csv:1002: site"], _findings.All.Select(finding => $"{finding.Place}"));
        Assert.EndsWith("The same goes for lines 3, 4, 5, 6, 7 and 994 more.", _findings.All[0].Message);
    }

    [Theory]
    [InlineData("Size (MB)", 2500, 2.5)]
    [InlineData("Size (GB)", 12, 12)]
    [InlineData("Size (Gb)", 12, 1.5)]
    [InlineData("size_Gbit", 12, 1.5)]
    [InlineData("Size [GiB]", 1, 1.073741824)]
    [InlineData("SIZE TB", 2, 2000)]
    [InlineData("Size (bytes)", 5e8, 0.5)]
    [InlineData("Gigabytes", 12, 12)]
    [InlineData("Rate (Gbit/s)", 1.2, 1200)]
    [InlineData("Rate (MB/s)", 10, 80)]
    [InlineData("Rate (MBps)", 10, 80)]
    [InlineData("Rate (Mb/s)", 10, 10)]
    [InlineData("rate_kbps", 9600, 9.6)]
    [InlineData("RATE_MBPS", 10, 10)]
    [InlineData("rateMbps", 10, 10)]
    [InlineData("Alt (km)", 0.387, 387)]
    [InlineData("Altitude (ft)", 1000, 304.8)]
    [InlineData("Az (rad)", Math.PI, 180)]
    public void A_number_is_converted_from_the_unit_in_its_heading(string heading, double cell, double value)
    {
        var table = Table.Open($"{heading}\n{cell}\n", "t.csv", Measures, _findings);

        Assert.True(table.MoveNext());
        Assert.Equal(value, Assert.Single(Enumerable.Range(0, Measures.Length).Select(table.Number).OfType<double>()), 1e-9);
        Assert.Empty(_findings.All);
    }

    [Theory]
    [InlineData("Size", "needs a unit")]
    [InlineData("size_gb", "(GB) for gigabytes or (Gb) for gigabits")]
    [InlineData("Size (MB/s)", "not understood")]
    [InlineData("Rate (mb/s)", "not understood")]
    [InlineData("Alt (nmi)", "not understood")]
    public void A_unit_is_never_guessed(string heading, string cause)
    {
        var table = Table.Open($"az,{heading}\n1,12\n", "t.csv", Measures, _findings);

        Assert.Equal([false, false, false, true], Enumerable.Range(0, Measures.Length).Select(table.HasColumn));
        Assert.Contains(cause, Assert.Single(_findings.Warnings).Message);
    }

    [Theory]
    [InlineData("2024-03-04", "2024-03-06", "2024-03-04")]
    [InlineData("2024-04-01", "2024-04-09", "2024-04-03")]
    [InlineData("2024-03-01", "2024-04-09", "2024-03-04")]
    [InlineData("2024-01-01", "2024-12-31", "refused")]
    [InlineData("2024-08-01", "2024-08-02", "refused")]
    public void The_horizon_settles_day_and_month_where_only_one_reading_fits(string start, string end, string first)
    {
        var options = new TableOptions { Horizon = new DateRange(Times.Parse(start).Value, Times.Parse(end).Value) };
        var table = Table.Open("site,start\nA,03/04/2024\nA,03/05/2024\n", "t.csv", Columns, _findings, options);

        Assert.True(table.MoveNext());
        Assert.Equal(first, table.Time(1)?.ToString("yyyy-MM-dd") ?? "refused");
    }

    [Theory]
    [InlineData("CCSDS_OEM_VERS = 2.0\nMETA_START\n", "This is a CCSDS Orbit Ephemeris Message (OEM)")]
    [InlineData("<!DOCTYPE html>\n<html>site</html>", "This is a web page")]
    [InlineData("BEGIN:VCALENDAR\r\n", "This is an iCalendar file")]
    [InlineData("%PDF-1.7\n", "This is a PDF document")]
    public void A_file_in_another_known_format_is_called_by_its_name(string text, string cause)
    {
        Rows(text);

        Assert.StartsWith(cause, Assert.Single(_findings.All).Message);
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
