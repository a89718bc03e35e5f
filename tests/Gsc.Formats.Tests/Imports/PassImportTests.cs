using Gsc.V1;

namespace Gsc.Formats.Tests.Imports;

public sealed class PassImportTests
{
    private const string StkText = """
                                                                  30 Sep 2024 16:20:11
        Satellite-TERN-2-To-Facility-redu, Place-Ost-Sensor-Dish, Facility-idle:  Access Summary Report


        TERN-2-To-redu
        --------------
                  Access        Start Time (UTCG)           Stop Time (UTCG)        Duration (sec)
                  ------    ------------------------    ------------------------    --------------
                       1     1 Oct 2024 03:00:10.125     1 Oct 2024 03:09:20.125           550.000

        TERN-2-To-idle
        --------------
        No Access Found

        TERN-2-To-Dish
        --------------
                  Access        Start Time (UTCG)           Stop Time (UTCG)        Duration (sec)
                  ------    ------------------------    ------------------------    --------------
                       1     2 Oct 2024 11:30:00.000     2 Oct 2024 11:37:05.000           425.000

        Global Statistics
        -----------------
        Min Duration   1     2 Oct 2024 11:30:00.000     2 Oct 2024 11:37:05.000           425.000
        Mean Duration                                                                      487.500
        Total Duration                                                                     975.000
        """;

    private const string StkCsv = """
        "Access","Start Time (UTCG)","Stop Time (UTCG)","Duration (sec)"
        1,1 Oct 2024 03:00:10.125,1 Oct 2024 03:09:20.125,550.000

        Global Statistics
        Max Duration,1,1 Oct 2024 03:00:10.125,1 Oct 2024 03:09:20.125,550.000

        """;

    private const string GmatByObserver = """
        Target: TERN-2

        Observer: redu
        Start Time (UTC)            Stop Time (UTC)               Duration (s)
        01 Oct 2024 03:00:10.125    01 Oct 2024 03:09:20.125      550.00000000


        Number of events : 1

        Observer: Ost
        Start Time (UTC)            Stop Time (UTC)               Duration (s)
        02 Oct 2024 11:30:00.000    02 Oct 2024 11:37:05.000      425.00000000


        Number of events : 1
        """;

    private const string GmatWithPeaks = """
        Target: TERN-2

        Observer   Start Time (ISO-YD)     Stop Time (ISO-YD)      Maximum Elevation (deg)   Max Elevation Time (ISO-YD)
        --------   -------------------     ------------------      -----------------------   ---------------------------
            redu   2024-275T03:00:10.125   2024-275T03:09:20.125                 45.000000         2024-275T03:04:44.000
             Ost   2024-276T11:30:00.000   2024-276T11:37:05.000                 12.500000         2024-276T11:33:30.000
        """;

    private const string GmatWithNone = "Target: TERN-3\n\nNo contacts detected\n";

    private const string Aws = """
        { "contactList": [
          { "contactStatus": "AVAILABLE", "groundStation": "redu", "satelliteArn": "arn:aws:groundstation::1:satellite/TERN-2",
            "startTime": "2024-09-30T20:00:10-07:00", "endTime": "2024-09-30T20:09:20-07:00",
            "maximumElevation": { "unit": "RADIAN", "value": 0.7853981633974483 } },
          { "contactStatus": "SCHEDULED", "groundStation": "Ost", "satelliteArn": "arn:aws:groundstation::1:satellite/TERN-2",
            "startTime": 1727868600.0, "endTime": 1727869025, "maximumElevation": { "unit": "DEGREE_ANGLE", "value": 12.5 } }
        ] }
        """;

    private static readonly string[] Expected = ["TERN-2 redu 10-01 03:00:10 550", "TERN-2 Ost 10-02 11:30:00 425"];

    [Theory]
    [InlineData(StkText)]
    [InlineData(GmatByObserver)]
    [InlineData(GmatWithPeaks)]
    [InlineData(GmatWithPeaks + "\n" + GmatWithNone)]
    [InlineData(Aws)]
    public void Another_program_s_report_is_a_pass_table(string report)
    {
        var upload = Read(report);

        Assert.Equal(Expected, upload.Valid().Passes.Rows.Select(Describe));
        Assert.Empty(upload.File.Warnings);
    }

    [Theory]
    [InlineData(StkText, " ", "\u00A0")]
    [InlineData(GmatByObserver, "Start", "\e[1mStart\e[0m")]
    [InlineData(GmatByObserver, "redu", "redu\0\0")]
    [InlineData(Aws, "AVAILABLE", "available")]
    public void Copying_it_from_a_page_or_a_terminal_changes_nothing(string report, string clean, string copied) =>
        Assert.Equal(Expected, Read(report.Replace(clean, copied)).Valid().Passes.Rows.Select(Describe));

    [Theory]
    [InlineData(GmatByObserver)]
    [InlineData(GmatWithPeaks)]
    public void GMAT_s_contacts_of_an_antenna_are_its_station_s(string report) =>
        Assert.Equal(Expected, Read(report.Replace("Ost", "Ost.Dish")).Valid().Passes.Rows.Select(Describe));

    [Theory]
    [InlineData(GmatWithPeaks, true)]
    [InlineData(Aws, false)]
    public void Its_peaks_are_kept(string report, bool hasTimes)
    {
        var passes = Read(report).Valid().Passes.Rows;

        Assert.Equal([45, 12.5], passes.Select(pass => Math.Round(pass.PeakElevationDeg, 9)));
        Assert.Equal(hasTimes ? 274 : null, passes[0].Peak?.Seconds - passes[0].Start.Seconds);
    }

    [Fact]
    public void STK_s_CSV_takes_its_names_from_the_scenario() => Assert.Equal(
        Expected[..1], Read(StkCsv, ", defaults: { satellite: TERN-2, site: redu }").Valid().Passes.Rows.Select(Describe));

    [Theory]
    [InlineData(StkCsv + StkCsv, "", "", "r:7: The accesses are numbered anew")]
    [InlineData(StkText, "(UTCG)", "(LCLG)", "Times must be in UTC")]
    [InlineData(StkText, "Satellite-TERN-2-To-", "", "r:5: The report's title does not show")]
    [InlineData(StkText, "     1 Oct 2024 03:09:20.125           550.000", "", "r:9: '1     1 Oct 2024 03:00:10.125' is not")]
    [InlineData(GmatByObserver, "01 Oct 2024 03:09", "41 Oct 2024 03:09", "r:5: end: '41 Oct")]
    [InlineData(GmatWithPeaks, "Start Time (ISO-YD)     Stop Time", "Pass Number     Time", "This is a GMAT report of azimuth")]
    [InlineData(GmatWithNone, "", "", "This is a GMAT report with no contacts")]
    [InlineData(Aws, "RADIAN", "GRAD", "r:4: The elevation's unit is 'GRAD'")]
    public void What_cannot_be_read_rightly_is_refused(string report, string sound, string broken, string error)
    {
        var upload = Read(sound == "" ? report : report.Replace(sound, broken), ", defaults: { satellite: A, site: redu }");

        Assert.Contains(error, upload.Errors()[0]);
    }

    [Theory]
    [InlineData(Aws, "SCHEDULED", "AWS_CANCELLED", 1, "'AWS_CANCELLED' are left out")]
    [InlineData(Aws, "] }", "], \"nextToken\": \"abc\" }", 2, "one page of a longer list")]
    [InlineData(GmatByObserver, "02 Oct", "# 02 Oct", 1, "counts '1' events, but 0 are listed")]
    public void Passes_that_are_missing_are_a_warning(string report, string whole, string changed, int passes, string warning)
    {
        var upload = Read(report.Replace(whole, changed));

        Assert.Equal(passes, upload.Valid().Passes.Rows.Count);
        Assert.Contains(warning, Assert.Single(upload.File.Warnings).Message);
    }

    private static Upload Read(string report, string options = "") => new(
        Upload.Head.Replace("passes.csv", $"{{ file: r{options} }}") + "sites: [{ name: redu }, { name: Ost }]", ("r", report));

    private static string Describe(Pass pass) =>
        $"{pass.Satellite} {pass.Site} {pass.Start.ToDateTime():MM-dd HH:mm:ss} {pass.End.Seconds - pass.Start.Seconds}";
}
