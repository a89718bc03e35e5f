using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans.Rules;

public sealed class IdleTimesTests
{
    [Fact]
    public void A_window_is_held_just_where_one_gap_contains_it()
    {
        var random = new Random(1);
        for (var count = 0; count < 30; count++)
        {
            var gaps = Windows(count);
            var idle = new IdleTimes(gaps);

            Assert.All(Windows(200), window => Assert.Equal(gaps.Exists(gap => gap.Contains(window)), idle.Holds(window)));
        }

        List<TimeWindow> Windows(int count) =>
        [
            .. Enumerable.Range(0, count).Select(_ => random.Next(40))
                .Select(start => new TimeWindow(start, start + random.Next(1, 12))),
        ];
    }
}
