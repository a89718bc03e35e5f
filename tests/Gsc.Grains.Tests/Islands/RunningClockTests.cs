using Gsc.Grains.Islands;
using Microsoft.Extensions.Time.Testing;

namespace Gsc.Grains.Tests.Islands;

public sealed class RunningClockTests
{
    private readonly FakeTimeProvider _time = new();

    [Theory]
    [InlineData(new[] { 102, 100, 103, 100 }, 103)] // Side by side, with the ordinary delays.
    [InlineData(new[] { 100, 100, 200, 100 }, 200)] // One after the other.
    [InlineData(new[] { 5100, 100, 5100, 100 }, 125)] // Behind other campaigns.
    [InlineData(new[] { 100, 100, 8100, 100 }, 225)] // One ran again after its silo died.
    public void Only_running_time_counts(int[] reportedAtAndRanFor, int expectedMilliseconds)
    {
        var (clock, start) = (new RunningClock(_time), _time.GetUtcNow());
        foreach (var report in reportedAtAndRanFor.Chunk(2))
        {
            _time.SetUtcNow(start.AddMilliseconds(report[0]));
            clock.Add(TimeSpan.FromMilliseconds(report[1]));
        }

        Assert.Equal(expectedMilliseconds, clock.Lap().TotalMilliseconds);
        Assert.Equal(TimeSpan.Zero, clock.Lap());
    }
}
