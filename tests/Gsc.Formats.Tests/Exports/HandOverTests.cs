using System.Text;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Gsc.Formats.Exports;
using Gsc.Formats.Results;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using Ical.Net;

namespace Gsc.Formats.Tests.Exports;

/// <summary>Exports of plans that were really made.</summary>
public sealed class HandOverTests
{
    private const string Requests = """
        horizon: { start: 2024-10-01, end: 2024-10-03 }
        sites: [{ name: redu, antennas: [{ name: redu-1, setup: 10m, teardown: 2m }] }]
        taskRequests:
          requests:
            - { id: early, duration: 1h, windows: [{ antennas: redu-1, start: 2024-10-01T05:00:00Z, end: 2024-10-01T06:00:00Z }] }
            - { id: stays, duration: 1h, windows: [{ antennas: redu-1, start: 2024-10-02T05:00:00Z, end: 2024-10-02T06:00:00Z }] }
            - { id: goes, duration: 1h, windows: [{ antennas: redu-1, start: 2024-10-02T09:00:00Z, end: 2024-10-02T10:00:00Z }] }
        """;

    private const string Mix = """
        horizon: { start: 2024-10-01, end: 2024-10-02 }
        constellations: [{ name: polar, walker: { satellites: 2, planes: 1, inclinationDeg: 97, altitudeKm: 600 } }]
        sites: [{ name: north, latitudeDeg: 78, longitudeDeg: 15, antennas: [{ name: north-1, setup: 1m }] }]
        demands:
          - { name: routine, contactPlan: {} }
          - { name: checkout, testCampaign: { tests: [{ name: ranging, placement: peak, duration: 2m }] } }
        """;

    public static TheoryData<string> Kinds => [.. DemandKinds.Names, DemandKinds.Mixed];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kinds_simple_schedule_is_valid_by_the_standards_schema(string kind)
    {
        var schemas = new XmlSchemaSet { XmlResolver = XmlResolver.FileSystemResolver };
        schemas.Add(targetNamespace: null, PublicData.PathOrSkip("data/ccsds/902x01b1TC1-SmplSchd.xsd"));
        var scenario = Read(kind == DemandKinds.Mixed ? Mix : StarterFiles.Of(kind));
        var result = Plan(scenario, inForce: Plan(scenario));
        result.Plans[0].Bookings[0].Id = "another program's id";
        var faults = new List<string>();

        var schedule = XDocument.Load(Export(PlanFormat.Ccsds, result));
        schedule.Validate(schemas, (_, fault) => faults.Add(fault.Message), addSchemaInfo: true);

        Assert.Empty(faults);
        Assert.Equal("2", (string)Elements(schedule, "simpleScheduleHeader").Single().Attribute("version"));
        Assert.Equal(XmlSchemaValidity.Valid, schedule.Root.GetSchemaInfo().Validity);
        Assert.Equal(result.Plans[0].Bookings.Count, Elements(schedule, "scheduledActivity").Count());
    }

    [Fact]
    public void An_activity_runs_from_set_up_to_tear_down()
    {
        var activity = Elements(XDocument.Load(Export(PlanFormat.Ccsds, Plan(Read(Requests)))), "scheduledActivity").First();

        Assert.Equal("2024-275T04:50:00.000Z", (string)activity.Attribute("beginningOfActivity"));
        Assert.Equal("2024-275T06:02:00.000Z", (string)activity.Attribute("endOfActivity"));
    }

    [Fact]
    public void A_schedules_version_rises_with_each_replan()
    {
        var first = Plan(Read(Requests));
        var second = Plan(Read(Requests), first);

        Assert.Equal([1, 2, 3], new[] { first, second, Plan(Read(Requests), second) }.Select(VersionOf));

        static int VersionOf(Result result) =>
            (int)Elements(XDocument.Load(Export(PlanFormat.Ccsds, result)), "simpleScheduleHeader").Single().Attribute("version");
    }

    [Fact]
    public void The_next_days_calendar_keeps_or_cancels_every_old_event()
    {
        var first = Plan(Read(Requests));
        var tomorrow = Read(Requests);
        tomorrow.Horizon.Start = SampleResult.At(1440);
        tomorrow.TaskRequests.Requests.RemoveAt(2);
        tomorrow.TaskRequests.Requests.RemoveAt(0);

        var before = Calendar.Load(Export(PlanFormat.ICalendar, first)).Events.OrderBy(entry => entry.Start).ToList();
        var after = Calendar.Load(Export(PlanFormat.ICalendar, Plan(tomorrow, first))).Events;

        Assert.Equal(["CONFIRMED", "CONFIRMED", "CANCELLED"], before.Select(entry => after[entry.Uid].Status));
        Assert.All(before, entry => Assert.True(after[entry.Uid].Sequence > entry.Sequence));
    }

    [Theory]
    [InlineData(BookingStatus.Refused)]
    [InlineData(BookingStatus.Failed)]
    public void A_void_bookings_event_is_cancelled(BookingStatus status)
    {
        var first = Plan(Read(Requests));
        first.Plans[0].Bookings[1].Status = status;

        var events = Calendar.Load(Export(PlanFormat.ICalendar, Plan(Read(Requests), first))).Events;

        Assert.Equal(
            ["CONFIRMED", "CANCELLED", "CONFIRMED"],
            first.Plans[0].Bookings.Select(old => events[$"{old.Id}@gsccluster"].Status));
    }

    [Fact]
    public void A_calendar_reads_back_with_blanks_at_the_ends_of_its_lines()
    {
        using var scratch = new ScratchFolder();
        var (result, findings) = (Plan(Read(Requests)), new FindingList());
        var text = new StreamReader(Export(PlanFormat.ICalendar, result)).ReadToEnd().Replace("\r\n", "  \n") + "   \n";

        var read = PlanFile.Read(scratch.Write("plan.ics", text), findings);

        Assert.Empty(findings.All);
        Assert.Equal(result.Plans[0].Bookings.Select(one => one.Id), read.Result.Plans[0].Bookings.Select(one => one.Id));
    }

    [Fact]
    public void A_calendar_reads_back_from_UTF_16()
    {
        using var scratch = new ScratchFolder();
        var (path, findings) = (scratch.PathOf("plan.ics"), new FindingList());
        File.WriteAllText(path, CalendarText(), Encoding.Unicode);

        Assert.Equal(3, PlanFile.Read(path, findings)?.Result.Plans[0].Bookings.Count);
        Assert.Empty(findings.All);
    }

    [Theory]
    [InlineData("X-GSC-STATUS:proposed", "X-GSC-STATUS:refussed", "Did you mean 'refused'?")]
    [InlineData("END:VEVENT", "RRULE:FREQ=DAILY\r\nEND:VEVENT", "repeats")]
    public void An_event_that_would_be_misread_is_refused(string written, string edited, string error)
    {
        using var scratch = new ScratchFolder();
        var findings = new FindingList();

        PlanFile.Read(scratch.Write("plan.ics", CalendarText().Replace(written, edited)), findings);

        Assert.True(findings.HasErrors);
        Assert.All(findings.All, finding => Assert.Contains(error, finding.Message));
    }

    [Fact]
    public void Two_networks_calendars_share_no_event()
    {
        string[] networks = [Requests, Requests.Replace("redu", "kiruna")];

        var uids = networks.SelectMany(text => Calendar.Load(Export(PlanFormat.ICalendar, Plan(Read(text)))).Events);

        Assert.Equal(6, uids.DistinctBy(entry => entry.Uid).Count());
    }

    private static IEnumerable<XElement> Elements(XDocument schedule, string name) =>
        schedule.Descendants().Where(element => element.Name.LocalName == name);

    private static string CalendarText() => new StreamReader(Export(PlanFormat.ICalendar, Plan(Read(Requests)))).ReadToEnd();

    private static Scenario Read(string text) =>
        ScenarioFile.Read("s.yaml", new UploadedFiles([Upload.Text("s.yaml", text)])).Scenario;

    private static Result Plan(Scenario scenario, Result inForce = null)
    {
        scenario.Search = new SearchSettings { Evaluations = 5000, Islands = 1 };
        scenario.Baseline = inForce is null
            ? null
            : new() { Bookings = { inForce.Plans[0].Bookings }, Revision = inForce.Revision };
        return LocalPlanner.Plan(new ScenarioValidator().Validate(scenario));
    }

    private static MemoryStream Export(PlanFormat format, Result result)
    {
        var output = new MemoryStream();
        format.Write(output, result, result.Plans[0], new DateTimeOffset(2024, 9, 30, 12, 0, 0, TimeSpan.Zero));
        output.Position = 0;
        return output;
    }
}
