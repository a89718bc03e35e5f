using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// The time that one move lets bookings take: a window on each antenna, less one closed stretch. A move decides what the
/// plan should shrink to, and the repair then either fits everything in or fails; so a chain is never spent on a worse plan.
/// </summary>
internal sealed class MoveFrame(int antennas)
{
    private readonly TimeWindow[] _windows = new TimeWindow[antennas];
    private int _closedAntenna;
    private TimeWindow _closed;

    /// <summary>Holds every antenna's window.</summary>
    public TimeWindow Outer { get; private set; }

    public TimeWindow this[int antenna]
    {
        get => _windows[antenna];
        set => _windows[antenna] = value.Intersect(Outer);
    }

    public void Reset(TimeWindow outer)
    {
        (Outer, _closedAntenna) = (outer, -1);
        _windows.AsSpan().Fill(outer);
    }

    public void Close(int antenna, TimeWindow stretch) => (_closedAntenna, _closed) = (antenna, stretch);

    public bool Allows(int antenna, TimeWindow window) =>
        _windows[antenna].Contains(window) && !(antenna == _closedAntenna && _closed.Overlaps(window));
}
