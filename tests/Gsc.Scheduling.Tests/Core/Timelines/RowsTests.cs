using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Core.Timelines;

public sealed class RowsTests
{
    private const int Entries = 60;

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(400, 600)]
    [InlineData(500, 500)]
    public void A_row_agrees_with_a_sorted_list_as_entries_come_slide_and_go(int spanStart, int spanEnd)
    {
        var (rows, sorted, random) = (new Rows(2, new TimeWindow(spanStart, spanEnd)), new List<int>(), new Rng(spanStart));
        rows.Reserve(Entries);
        for (var step = 0; step < 3000; step++)
        {
            Change(random.Next(Entries), random.Next(1000));

            var time = random.Next(-50, 1050);
            var before = sorted.Count(entry => rows[entry].Middle < time);
            Assert.Equal((EntryAt(before - 1), EntryAt(before)), rows.Around(1, time));
            Assert.Equal((sorted.Count, EntryAt(0)), (rows.CountOf(1), rows.FirstOf(1)));
        }

        Assert.Equal((Rows.None, Rows.None), rows.Around(0, 500));

        int EntryAt(int place) => place >= 0 && place < sorted.Count ? sorted[place] : Rows.None;

        void Change(int entry, int time)
        {
            var place = sorted.IndexOf(entry);
            if (place < 0 && sorted.TrueForAll(other => rows[other].Middle != time))
            {
                rows[entry].Middle = time;
                rows.Insert(1, entry);
                sorted.Insert(sorted.Count(other => rows[other].Middle < time), entry);
            }
            else if (place >= 0 && random.Chance(0.3))
            {
                rows.Remove(1, entry);
                sorted.RemoveAt(place);
            }
            else if (place >= 0)
            {
                rows[entry].Middle = random.Next(
                    place > 0 ? rows[sorted[place - 1]].Middle + 1 : 0,
                    place + 1 < sorted.Count ? rows[sorted[place + 1]].Middle : 1000);
            }
        }
    }
}
