using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>A time and place in which a link may lie anywhere, if no other new link is in its way.</summary>
/// <param name="Antennas">Several for an array.</param>
/// <param name="Claims">The rows that such a link holds, its antennas first.</param>
/// <param name="ShortestSeconds">No link in it may be shorter.</param>
internal sealed record Opening(int Task, int Satellite, int[] Antennas, TimeWindow Window, Claim[] Claims, int ShortestSeconds)
{
    public IEnumerable<Link> LinksAt(TimeWindow time) =>
        Antennas.Select(antenna => new Link(Satellite, antenna, Task, time.Start, time.End));

    /// <summary>When a link holds a row wherever in the opening it lies. It is empty where the link has much play.</summary>
    public TimeWindow CoreOn(Claim claim) =>
        claim.Around(new TimeWindow(Window.End - ShortestSeconds, Window.Start + ShortestSeconds));
}

/// <summary>A link's hold on a row, which is anything that serves one link at a time: an antenna or a satellite.</summary>
/// <param name="SecondsBefore">The set-up.</param>
/// <param name="SecondsAfter">The tear-down, and the time to turn.</param>
internal readonly record struct Claim(int Row, int SecondsBefore, int SecondsAfter)
{
    public int TurnaroundSeconds => SecondsBefore + SecondsAfter;

    /// <summary>When a link holds the row.</summary>
    public TimeWindow Around(TimeWindow link) => link.Widen(SecondsBefore, SecondsAfter);
}

/// <summary>A link in an opening, on all of its antennas.</summary>
internal readonly record struct PlacedLink(int Opening, TimeWindow Window);
