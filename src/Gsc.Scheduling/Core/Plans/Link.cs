using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>A compiled booking: positions in place of names, and seconds since the horizon's start.</summary>
/// <param name="Satellite"><see cref="None"/> for a request without a satellite.</param>
/// <param name="Task"><see cref="None"/> where the kind of demand has no tasks.</param>
/// <param name="Demand">Its position among the scenario's. Within a demand's own view it is always 0.</param>
/// <remarks>
/// It excludes its end. A link from a user may be empty or break any rule, which is for the checker to say. The default is an
/// empty link of the first satellite, and does not stand for "none".
/// </remarks>
public readonly record struct Link(int Satellite, int Antenna, int Task, int Start, int End, int Demand = 0)
{
    public const int None = -1;

    public TimeWindow Window => new(Start, End);

    public int Seconds => End - Start;

    /// <summary>What the links of one array have in common.</summary>
    public Link Piece() => this with { Antenna = 0 };

    /// <summary>In order of time.</summary>
    public static int Compare(Link a, Link b) =>
        a.Start != b.Start ? a.Start.CompareTo(b.Start)
        : (a.End, a.Antenna, a.Satellite, a.Demand, a.Task).CompareTo((b.End, b.Antenna, b.Satellite, b.Demand, b.Task));

    /// <summary>One demand's links, as it sees them.</summary>
    public static Link[] OfDemand(IEnumerable<Link> links, int demand) =>
        [.. links.Where(link => link.Demand == demand).Select(link => link with { Demand = 0 })];

    public Link At(TimeWindow time) => this with { Start = time.Start, End = time.End };
}
