using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>
/// One way to book a job, which breaks no rule by itself. Only a test that may lie anywhere has a choice of start.
/// </summary>
internal readonly record struct TestCandidate(int Antenna, int FirstStart, int LastStart, int Seconds)
{
    public bool IsFixed => FirstStart == LastStart;

    /// <summary>All the time that it could take.</summary>
    public TimeWindow Reach => new(FirstStart, LastStart + Seconds);

    public static TestCandidate Fixed(int antenna, TimeWindow window) => new(antenna, window.Start, window.Start, window.Seconds);
}
