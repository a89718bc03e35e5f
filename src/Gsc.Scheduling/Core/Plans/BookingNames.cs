using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>Translates between bookings, which people and programs read, and links.</summary>
public sealed class BookingNames(Setting setting, Roster<string> tasks)
{
    public Booking BookingOf(Link link) => new()
    {
        Satellite = SatelliteOf(link),
        Antenna = setting.Antennas[link.Antenna].Name,
        Task = TaskOf(link),
        Start = setting.Horizon.TimestampOf(link.Start),
        End = setting.Horizon.TimestampOf(link.End),
    };

    /// <summary>Null, and the cause, where the booking lacks a time or names something that the scenario does not have.</summary>
    public Link? LinkOf(Booking booking, out string cause)
    {
        var satellite = setting.Satellites.Find(booking.Satellite);
        var antenna = setting.Antennas.Find(booking.Antenna);
        var task = tasks.Find(booking.Task);
        cause = booking switch
        {
            { Start: null } or { End: null } => "It needs a start and an end.",
            _ when antenna < 0 => setting.Antennas.Unknown(booking.Antenna),
            _ when task < 0 && tasks.Count > 0 => tasks.Unknown(booking.Task),
            _ when satellite < 0 && (booking.Satellite != "" || task < 0) => setting.Satellites.Unknown(booking.Satellite),
            _ => "",
        };
        return cause == ""
            ? new Link(
                satellite, antenna, task, setting.Horizon.SecondsOf(booking.Start!), setting.Horizon.SecondsOf(booking.End!))
            : null;
    }

    /// <summary>A copy of a booking, with its names as the scenario spells them, where it has them.</summary>
    public Booking Respell(Booking booking)
    {
        var copy = booking.Clone();
        copy.MergeFrom(LinkOf(booking, out _) is { } link ? BookingOf(link) : null);
        return copy;
    }

    /// <summary>For a message: "SQM of GSAT0101 on redu-1 at 2024-10-02T03:10:00Z".</summary>
    public string Describe(Link link)
    {
        var what = string.Join(" of ", new[] { TaskOf(link), SatelliteOf(link) }.Where(name => name != ""));
        return $"{what} on {setting.Antennas[link.Antenna].Name} at {setting.Horizon.Format(link.Start)}";
    }

    private string SatelliteOf(Link link) => link.Satellite == Link.None ? "" : setting.Satellites[link.Satellite].Name;

    private string TaskOf(Link link) => link.Task == Link.None ? "" : tasks[link.Task];
}
