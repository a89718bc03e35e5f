using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>A time and place in which a link may lie anywhere, if no other link is in its way.</summary>
/// <param name="Antennas">Several for an array.</param>
/// <param name="Holds">The rows that such a link holds: its antennas, its satellite, then any of its demand's own.</param>
/// <param name="ShortestSeconds">No link in it may be shorter.</param>
public sealed record Opening(int Task, int Satellite, int[] Antennas, TimeWindow Window, Hold[] Holds, int ShortestSeconds)
{
    public const int None = -1;

    /// <summary>What its demand serves with it, such as one request or one satellite. A fixed link may have none.</summary>
    public int Subject { get; init; } = None;

    /// <summary>The position of its pass among its demand's, where the demand cares.</summary>
    public int Pass { get; init; } = None;

    public int Demand { get; init; }

    /// <summary>Its position among the openings of the whole network, which genes refer to.</summary>
    public int Id { get; init; } = None;

    public Fixity Fixity { get; init; }

    /// <summary>For how long its shortest link holds an antenna.</summary>
    public int ShortestHoldSeconds => ShortestSeconds + Holds[0].TurnaroundSeconds;

    public Link LinkAt(int antenna, TimeWindow time) => new(Satellite, antenna, Task, time.Start, time.End, Demand);

    public IEnumerable<Link> LinksAt(TimeWindow time) => Antennas.Select(antenna => LinkAt(antenna, time));

    /// <summary>Whether its shortest link, with set-up and tear-down, can lie in a stretch of an antenna's time.</summary>
    public bool FitsIn(TimeWindow held) =>
        Math.Min(Window.End, held.End - Holds[0].SecondsAfter) - Math.Max(Window.Start, held.Start + Holds[0].SecondsBefore)
        >= ShortestSeconds;

    /// <summary>How many links of a length fit into it.</summary>
    public int RoomFor(int seconds)
    {
        var turnaround = Holds.Max(hold => hold.TurnaroundSeconds);
        return (Window.Seconds + turnaround) / (seconds + turnaround);
    }

    /// <summary>When a link holds a row wherever in the opening it lies. It is empty where the link has much play.</summary>
    public TimeWindow CoreOn(Hold hold) =>
        hold.Around(new TimeWindow(Window.End - ShortestSeconds, Window.Start + ShortestSeconds));
}

/// <summary>Whether a search may choose the links in an opening. If not, one link fills it.</summary>
public enum Fixity
{
    Free,

    /// <summary>A link of another region, for one epoch.</summary>
    Frozen,

    /// <summary>A pin, or history.</summary>
    Committed,
}

/// <summary>A link's hold on a row, which is anything that serves one link at a time, such as an antenna.</summary>
/// <param name="SecondsBefore">On an antenna, the set-up.</param>
/// <param name="SecondsAfter">On an antenna, the tear-down.</param>
public readonly record struct Hold(int Row, int SecondsBefore, int SecondsAfter)
{
    public int TurnaroundSeconds => SecondsBefore + SecondsAfter;

    /// <summary>When a link holds the row.</summary>
    public TimeWindow Around(TimeWindow link) => link.Widen(SecondsBefore, SecondsAfter);
}

/// <summary>A link in an opening, on all of its antennas.</summary>
public readonly record struct PlacedLink(int Opening, TimeWindow Window);
