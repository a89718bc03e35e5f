using System.Text;
using System.Xml;
using System.Xml.Linq;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Planning.Results;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>
/// A plan as a CCSDS 902.1 Simple Schedule: a package for each satellite and task, and an activity for each booking.
/// </summary>
internal static class SimpleSchedule
{
    private static readonly XNamespace Cssm = "urn:ccsds:schema:cssm:1.0.0";

    public static void Write(PlanExport export, Stream output)
    {
        var packages = BookingIds.Completed(export.Plan.Bookings)
            .Where(booking => !booking.IsVoid)
            .GroupBy(booking => (booking.Demand, booking.Satellite, booking.Task));
        var schedule = new XElement(
            Cssm + "simpleSchedule",
            Header(export),
            packages.Select(package => Package(export, [.. package])));

        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using var xml = XmlWriter.Create(output, settings);
        new XDocument(schedule, "\n").Save(xml);
    }

    private static XElement Header(PlanExport export)
    {
        var (horizon, bookings, now) = (export.Result.Horizon, export.Plan.Bookings, export.Now.ToUnixTimeSeconds());
        return new XElement(
            Cssm + "simpleScheduleHeader",
            Attribute("originatingOrganization", "GscCluster"),
            Time("generationTime", now),
            Attribute("status", "PROVISIONAL"),
            Attribute("inclusionType", "START_INCLUSION"),
            Attribute("version", $"{export.Revision}"),
            Time("startTime", horizon?.Start?.Seconds ?? bookings.Min(booking => (long?)booking.Start.Seconds) ?? now),
            Time("endTime", horizon?.End?.Seconds ?? bookings.Max(booking => (long?)booking.End.Seconds) ?? now));
    }

    private static XElement Package(PlanExport export, List<Booking> bookings)
    {
        var (satellite, task) = (bookings[0].Satellite, bookings[0].Task);
        return new XElement(
            Cssm + "scheduledPackage",
            Attribute("scheduledPackageId", XmlConvert.EncodeLocalName($"package-{bookings[0].Id}")),
            Attribute("user", satellite == "" ? task : satellite),
            task == "" ? null : Attribute("originatingRequestId", task),
            bookings.Select(booking => Activity(export, booking)));
    }

    // A scenario knows capabilities by its user's own names, and nothing of the standard's services and bands.
    private static XElement Activity(PlanExport export, Booking booking) => new(
        Cssm + "scheduledActivity",
        Attribute("scheduledActivityId", booking.Id),
        Attribute("activityStatus", "COMMITTED"),
        Attribute("siteRef", export.Result.SiteOf(booking.Antenna)),
        Attribute("apertureRef", booking.Antenna),
        booking.Setup is { } setup ? Time("beginningOfActivity", booking.Start.Seconds - setup.Seconds) : null,
        Time("beginningOfTrack", booking.Start.Seconds),
        Time("endOfTrack", booking.End.Seconds),
        booking.Teardown is { } teardown ? Time("endOfActivity", booking.End.Seconds + teardown.Seconds) : null,
        new XElement(Cssm + "serviceInfo", Attribute("serviceType", "TBD"), Attribute("frequencyBand", "N/A")));

    private static XAttribute Attribute(string name, string text) => new(name, PlanExport.Printable(text));

    // CCSDS time code B, which counts the day of the year.
    private static XAttribute Time(string name, long unixSeconds)
    {
        var time = Times.FromUnixSeconds(unixSeconds);
        return new XAttribute(name, $"{time.Year}-{time.DayOfYear:000}T{time:HH:mm:ss}.000Z");
    }
}
