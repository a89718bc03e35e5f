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
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("plan"), Export(PlanFormat.Named(format)));

        Assert.Equal(Plan.Bookings, PlanFile.Read(folder.PathOf("plan"), new FindingList()).Result.Plans[0].Bookings);
    }

    [Fact]
    public void A_workbook_holds_names_as_text_and_times_as_dates()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Export(PlanFormat.Xlsx)));
        var bookings = workbook.Worksheet("Bookings");

        Assert.Equal(["Bookings", "Scores", "Slots", "Left out"], workbook.Worksheets.Select(sheet => sheet.Name));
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

    private byte[] Export(PlanFormat format, int minutesLater = 0)
    {
        using var output = new MemoryStream();
        format.Write(output, _result, Plan, Now.AddMinutes(minutesLater));
        return output.ToArray();
    }
}
