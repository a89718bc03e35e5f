using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Core.Time;

public sealed class TimeSetTests
{
    [Fact]
    public void A_set_answers_as_its_seconds_would_one_by_one()
    {
        var random = new Rng(1);
        for (var round = 0; round < 300; round++)
        {
            var windows = Enumerable.Range(0, random.Next(6)).Select(_ => Draw()).ToList();
            var (set, asked) = (new TimeSet(windows), Draw());
            var inside = SecondsOf(asked).Intersect(windows.SelectMany(SecondsOf)).ToList();

            Assert.Equal(inside.Count, set.SecondsWithin(asked));
            Assert.Equal(inside.Count > 0, set.Overlaps(asked));
            Assert.Equal(SecondsOf(asked).Except(inside), set.GapsWithin(asked).SelectMany(SecondsOf));
        }

        TimeWindow Draw() => random.Next(-10, 30) is var start ? new(start, start + random.Next(1, 12)) : default;
    }

    private static IEnumerable<int> SecondsOf(TimeWindow window) => Enumerable.Range(window.Start, window.Seconds);
}
