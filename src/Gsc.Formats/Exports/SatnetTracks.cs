using System.Text.Json;
using System.Text.Json.Nodes;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>A plan as the SatNet benchmark's list of tracks: one for each antenna, with times in Unix seconds.</summary>
internal static class SatnetTracks
{
    public static void Write(PlanExport export, Stream output)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        new JsonArray([.. export.Plan.Bookings.Where(booking => !booking.IsVoid).Select(TrackOf)]).WriteTo(json);
    }

    // The benchmark numbers its missions.
    private static JsonObject TrackOf(Booking booking) => new()
    {
        ["RESOURCE"] = booking.Antenna,
        ["SC"] = int.TryParse(booking.Satellite, out var number) && $"{number}" == booking.Satellite ? number : booking.Satellite,
        ["START_TIME"] = booking.Start.Seconds - (booking.Setup?.Seconds ?? 0),
        ["TRACKING_ON"] = booking.Start.Seconds,
        ["TRACKING_OFF"] = booking.End.Seconds,
        ["END_TIME"] = booking.End.Seconds + (booking.Teardown?.Seconds ?? 0),
        ["TRACK_ID"] = booking.Task,
    };
}
