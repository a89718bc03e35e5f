using System.Text;
using System.Xml.Linq;
using ClosedXML.Excel;
using Gsc.Formats.Exports;
using Gsc.Formats.Results;
using Gsc.Text.Findings;
using Gsc.V1;
using Ical.Net;

namespace Gsc.Formats.Tests.Exports;

public sealed class PlanFormatTests
{
    private static readonly DateTimeOffset Now = new(2024, 9, 30, 12, 0, 0, TimeSpan.Zero);

    private readonly Result _result = SampleResult.Create();

    private Plan Plan => _result.Plans[0];

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_table_reads_back_as_the_same_plan(string format)
    {
        Detail();

        Assert.Equal(Plan.Bookings, ReadBack(PlanFormat.Named(format)));
    }

    [Fact]
    public void A_calendar_reads_back_without_what_is_cancelled_or_past()
    {
        foreach (var booking in Plan.Bookings)
        {
            (booking.Id, booking.Demand, booking.Status) = ($"{booking.Start.Seconds}", "a, b", BookingStatus.Confirmed);
        }

        Plan.Changes = new Changes { Dropped = { Plan.Bookings[0] }, Past = { Plan.Bookings[1] } };

        Assert.Equal(Plan.Bookings, ReadBack(PlanFormat.ICalendar));
    }

    [Theory]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Lunch\nEND:VEVENT\nEND:VCALENDAR\n", "The event 'Lunch' is no booking")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMM", "This calendar cannot be read")]
    public void Another_calendar_is_refused(string text, string message)
    {
        using var folder = new ScratchFolder();
        var findings = new FindingList();

        Assert.Null(PlanFile.Read(folder.Write("plan.ics", text), findings));
        Assert.Contains(message, Assert.Single(findings.All).Message);
    }

    [Fact]
    public void A_table_and_a_calendar_say_the_same_of_a_booking()
    {
        Detail();

        Assert.StartsWith(
            "satellite,antenna,task,start,end,id,demand,site,provider,lengthSeconds,peakElevationDeg,startAzimuthDeg,"
            + "peakAzimuthDeg,endAzimuthDeg,cost,currency,status,gigabytes\n"
            + "<script>,redu-1,SQM,2024-10-01T00:00:00Z,2024-10-01T00:45:00Z,"
            + "007,tests,redu,esa,2700,41.25,10,95.5,181,456.5,EUR,confirmed,\n",
            Encoding.UTF8.GetString(Export(PlanFormat.Csv)));
        Assert.EndsWith(
            "Id: 007\nDemand: tests\nSite: redu\nProvider: esa\nLength (seconds): 2,700\nPeak elevation (deg): 41.25\n"
            + "Start azimuth (deg): 10\nPeak azimuth (deg): 95.5\nEnd azimuth (deg): 181\nCost: 456.5\nCurrency: EUR\n"
            + "Status: confirmed",
            Calendar.Load(new MemoryStream(Export(PlanFormat.ICalendar))).Events["007@gsccluster"].Description);
    }

    [Fact]
    public void An_empty_plans_calendar_has_a_component_and_no_event()
    {
        _result.Plans[0] = new Plan();

        var calendar = Calendar.Load(new MemoryStream(Export(PlanFormat.ICalendar)));

        Assert.Equal((1, 0), (calendar.Children.Count, calendar.Events.Count));
        Assert.Empty(ReadBack(PlanFormat.ICalendar));
    }

    [Fact]
    public void A_workbook_holds_names_as_text_and_times_as_dates()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Export(PlanFormat.Xlsx)));
        var bookings = workbook.Worksheet("Bookings");

        Assert.Equal(["Bookings", "Scores", "Slots", "Left out", "Totals"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.All(bookings.Column(1).CellsUsed(), cell => Assert.True(cell.Value.IsText && !cell.HasFormula));
        Assert.Equal(new DateTime(2024, 10, 1, 0, 45, 0), bookings.Cell("E2").GetDateTime());
    }

    [Fact]
    public void A_calendar_shows_names_as_typed_to_another_parser()
    {
        var text = Encoding.UTF8.GetString(Export(PlanFormat.ICalendar));
        var events = Calendar.Load(text).Events.OrderBy(booking => booking.Start).ToList();

        Assert.Equal(SampleResult.AwkwardNames.Select(name => $"SQM: {name}"), events.Select(booking => booking.Summary));
        Assert.Equal(Plan.Bookings.Select(booking => booking.End.ToDateTime()), events.Select(booking => booking.End.AsUtc));
        Assert.Equal("redu-1 (redu)", events[0].Location);
        Assert.Equal(events.Count, events.DistinctBy(booking => booking.Uid).Count());
        Assert.All(text.Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
    }

    [Fact]
    public void A_later_calendar_supersedes_events_and_cancels_the_dropped()
    {
        Plan.Bookings[0].Id = "gone";
        var before = Calendar.Load(new MemoryStream(Export(PlanFormat.ICalendar))).Events["gone@gsccluster"];
        Plan.Changes = new Changes { Dropped = { Plan.Bookings[0] } };
        Plan.Bookings.RemoveAt(0);
        var after = Calendar.Load(new MemoryStream(Export(PlanFormat.ICalendar, minutesLater: 1))).Events["gone@gsccluster"];

        Assert.Equal(("CONFIRMED", "CANCELLED"), (before.Status, after.Status));
        Assert.True(after.Sequence > before.Sequence);
    }

    [Fact]
    public void A_simple_schedule_has_an_activity_for_each_booking()
    {
        XNamespace cssm = "urn:ccsds:schema:cssm:1.0.0";
        var schedule = XDocument.Load(new MemoryStream(Export(PlanFormat.Ccsds))).Element(cssm + "simpleSchedule");
        var packages = schedule.Elements(cssm + "scheduledPackage").ToList();
        var activity = Assert.Single(packages[0].Elements(cssm + "scheduledActivity"));

        Assert.Equal("2024-276T00:00:00.000Z", (string)schedule.Element(cssm + "simpleScheduleHeader").Attribute("endTime"));
        Assert.Equal(SampleResult.AwkwardNames, packages.Select(package => (string)package.Attribute("user")));
        Assert.Equal(
            ["redu", "redu-1", "2024-275T00:00:00.000Z", "2024-275T00:45:00.000Z"],
            new[] { "siteRef", "apertureRef", "beginningOfTrack", "endOfTrack" }
                .Select(name => (string)activity.Attribute(name)));
    }

    [Fact]
    public void No_format_fails_on_a_control_character_or_an_empty_plan()
    {
        Plan.Bookings[0].Satellite = "bell\a\0";
        Assert.All(PlanFormat.All, format => Assert.NotEmpty(Export(format)));

        _result.Plans[0] = new Plan();
        _result.Horizon = null;
        Assert.All(PlanFormat.All, format => Assert.NotEmpty(Export(format)));
    }

    private void Detail()
    {
        _result.SiteProviders["redu"] = "esa";
        Plan.Bookings[0].MergeFrom(new Booking
        {
            Id = "007",
            Demand = "tests",
            PeakElevationDeg = 41.25,
            StartAzimuthDeg = 10,
            PeakAzimuthDeg = 95.5,
            EndAzimuthDeg = 181,
            Cost = 456.5,
            Status = BookingStatus.Confirmed,
        });
    }

    private IEnumerable<Booking> ReadBack(PlanFormat format)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("plan"), Export(format));
        var findings = new FindingList();
        var file = PlanFile.Read(folder.PathOf("plan"), findings);
        Assert.Empty(findings.All);
        return file.Result.Plans[0].Bookings;
    }

    private byte[] Export(PlanFormat format, int minutesLater = 0)
    {
        using var output = new MemoryStream();
        format.Write(output, _result, Plan, Now.AddMinutes(minutesLater));
        return output.ToArray();
    }
}
