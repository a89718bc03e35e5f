using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning.Results;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>One fact of a booking, in a table and a calendar alike. The report's <c>plan/files.js</c> agrees.</summary>
/// <param name="Name">Its heading in CSV.</param>
/// <param name="Heading">Its heading for people.</param>
/// <param name="ValueOf">A string, a timestamp or a double; null where it is unknown.</param>
internal sealed record BookingColumn(string Name, string Heading, Func<Result, Booking, object?> ValueOf)
{
    /// <summary>Programs rely on the order, so a new one goes last.</summary>
    public static IReadOnlyList<BookingColumn> All { get; } =
    [
        new("satellite", "Satellite", (_, booking) => booking.Satellite),
        new("antenna", "Antenna", (_, booking) => booking.Antenna),
        new("task", "Task", (_, booking) => booking.Task),
        new("start", "Start (UTC)", (_, booking) => booking.Start),
        new("end", "End (UTC)", (_, booking) => booking.End),
        new("id", "Id", (_, booking) => booking.Id),
        new("demand", "Demand", (_, booking) => booking.Demand),
        new("site", "Site", (result, booking) => result.SiteOf(booking.Antenna)),
        new("provider", "Provider", (result, booking) => result.ProviderOf(booking.Antenna)),
        new("lengthSeconds", "Length (seconds)", (_, booking) => (double)(booking.End.Seconds - booking.Start.Seconds)),
        new("peakElevationDeg", "Peak elevation (deg)", (_, booking) =>
            If(booking.HasPeakElevationDeg, booking.PeakElevationDeg)),
        new("startAzimuthDeg", "Start azimuth (deg)", (_, booking) => If(booking.HasStartAzimuthDeg, booking.StartAzimuthDeg)),
        new("peakAzimuthDeg", "Peak azimuth (deg)", (_, booking) => If(booking.HasPeakAzimuthDeg, booking.PeakAzimuthDeg)),
        new("endAzimuthDeg", "End azimuth (deg)", (_, booking) => If(booking.HasEndAzimuthDeg, booking.EndAzimuthDeg)),
        new("cost", "Cost", (_, booking) => If(booking.HasCost, booking.Cost)),
        new("currency", "Currency", (result, booking) => booking.HasCost ? result.Currency : ""),
        new("status", "Status", (_, booking) => booking.StatusName),
        new("gigabytes", "Data (GB)", (_, booking) => If(booking.HasGigabytes, booking.Gigabytes)),
    ];

    private static double? If(bool isKnown, double value) => isKnown ? value : null;
}
