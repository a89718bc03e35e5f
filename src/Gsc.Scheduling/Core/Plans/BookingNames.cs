using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>What bookings call one demand and its tasks.</summary>
/// <param name="Name">Empty where the scenario has a single demand with no name.</param>
/// <param name="Fleet">Its satellites, or null for all.</param>
public sealed record DemandNames(string Name, Roster<string> Tasks, IReadOnlySet<int>? Fleet);

/// <summary>Translates between bookings, which people and programs read, and links.</summary>
public sealed class BookingNames(Setting setting, Roster<DemandNames> demands)
{
    public Roster<DemandNames> Demands => demands;

    public int DemandCount => demands.Count;

    public BookingNames ViewOf(int demand) => new(setting, new Roster<DemandNames>("demand", [demands[demand]], one => one.Name));

    public Booking BookingOf(Link link) => new()
    {
        Satellite = SatelliteOf(link),
        Antenna = setting.Antennas[link.Antenna].Name,
        Task = TaskOf(link),
        Demand = demands[link.Demand].Name,
        Start = setting.Horizon.TimestampOf(link.Start),
        End = setting.Horizon.TimestampOf(link.End),
    };

    /// <summary>Null, and the cause, where the booking lacks a time or names something that the scenario does not have.</summary>
    public Link? LinkOf(Booking booking, out string cause)
    {
        var satellite = setting.Satellites.Find(booking.Satellite);
        var antenna = setting.Antennas.Find(booking.Antenna);
        var demand = booking.Demand == "" ? OnlyDemandFor(satellite, booking.Task) : demands.Find(booking.Demand);
        var tasks = demands[Math.Max(0, demand)].Tasks;
        var task = tasks.Find(booking.Task);
        cause = booking switch
        {
            { Start: null } or { End: null } => "It needs a start and an end.",
            _ when antenna < 0 => setting.Antennas.Unknown(booking.Antenna),
            _ when demand < 0 && booking.Demand == "" =>
                $"It must name its demand: {string.Join(", ", demands.Select(one => one.Name))}.",
            _ when demand < 0 => demands.Unknown(booking.Demand),
            _ when task < 0 && tasks.Count > 0 => tasks.Unknown(booking.Task),
            _ when satellite < 0 && (booking.Satellite != "" || task < 0) => setting.Satellites.Unknown(booking.Satellite),
            _ => "",
        };
        var horizon = setting.Horizon;
        return cause == ""
            ? new Link(satellite, antenna, task, horizon.SecondsOf(booking.Start!), horizon.SecondsOf(booking.End!), demand)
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
        var demand = demands[link.Demand].Name is { Length: > 0 } own ? $" for {own}" : "";
        return $"{what}{demand} on {setting.Antennas[link.Antenna].Name} at {setting.Horizon.Format(link.Start)}";
    }

    /// <summary>A booking need not name its demand where only one could have it. Otherwise -1.</summary>
    private int OnlyDemandFor(int satellite, string task) => demands.Count == 1 ? 0
        : Enumerable.Range(0, demands.Count)
            .Where(i => task == "" ? demands[i].Tasks.Count == 0 : demands[i].Tasks.Find(task) >= 0)
            .Where(i => satellite < 0 || demands[i].Fleet?.Contains(satellite) != false)
            .ToList() is [var only] ? only : -1;

    private string SatelliteOf(Link link) => link.Satellite == Link.None ? "" : setting.Satellites[link.Satellite].Name;

    private string TaskOf(Link link) => link.Task == Link.None ? "" : demands[link.Demand].Tasks[link.Task];
}
