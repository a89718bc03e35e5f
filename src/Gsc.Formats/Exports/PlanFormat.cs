using Gsc.Text.Files;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>A form in which a plan is handed on.</summary>
public sealed class PlanFormat
{
    private readonly Action<PlanExport, Stream> _write;

    private PlanFormat(string name, string extension, string mediaType, Action<PlanExport, Stream> write) =>
        (Name, Extension, MediaType, _write) = (name, extension, mediaType, write);

    public static PlanFormat Csv { get; } = new("csv", ".csv", "text/csv", (export, stream) =>
        AtomicFile.WriteText(stream, output => PlanCsv.WriteBookings(export.Result, export.Plan, output)));

    public static PlanFormat Xlsx { get; } =
        new("xlsx", ".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", PlanWorkbook.Write);

    public static PlanFormat ICalendar { get; } = new("ics", ".ics", "text/calendar", (export, stream) =>
        AtomicFile.WriteText(stream, output => PlanCalendar.Write(export, output)));

    /// <summary>The Simple Schedule of CCSDS 902.1.</summary>
    public static PlanFormat Ccsds { get; } = new("ccsds", ".xml", "application/xml", SimpleSchedule.Write);

    /// <summary>The list of tracks that JPL's SatNet benchmark takes.</summary>
    public static PlanFormat Satnet { get; } = new("satnet", ".satnet.json", "application/json", SatnetTracks.Write);

    public static IReadOnlyList<PlanFormat> All { get; } = [Csv, Xlsx, ICalendar, Ccsds, Satnet];

    public string Name { get; }

    /// <summary>With its dot.</summary>
    public string Extension { get; }

    public string MediaType { get; }

    /// <summary>Null where no format has this name.</summary>
    public static PlanFormat? Named(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Writes one of a result's plans, and leaves the stream open.</summary>
    /// <param name="now">Stamps a calendar or a schedule, so that its reader can tell the newer of two.</param>
    public void Write(Stream output, Result result, Plan plan, DateTimeOffset now) =>
        _write(new PlanExport(result, plan, now), output);
}
