using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Core.Relaxations;

public sealed class TimePricesTests
{
    [Fact]
    public void A_link_pays_for_its_set_up_on_the_antenna_and_for_itself_on_the_satellite()
    {
        var prices = new TimePrices(new TimeWindow(0, 20), cellSeconds: 10, rowCount: 2);
        prices.Set([1, 2, 0, 0, 0, 4, 0, 0]);

        var rate = prices.RateOf(OpeningIn(new TimeWindow(5, 20), setupSeconds: 5, teardownSeconds: 0), new TimeWindow(8, 18));

        Assert.Equal(((7 * 1) + (8 * 2) + (8 * 4)) / 10.0, rate, 1e-9);
        Assert.Equal(70, prices.Total);
    }

    [Fact]
    public void The_least_rate_is_that_of_trying_every_start_and_length()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Rng(seed);
            var prices = new TimePrices(new TimeWindow(-20, 120), random.Next(3, 30), rowCount: 2);
            prices.Set([.. Enumerable.Range(0, prices.CellCount).Select(_ => (float)random.NextDouble())]);
            var window = new TimeWindow(random.Next(30), random.Next(60, 100));
            var (opening, shortest) = (OpeningIn(window, random.Next(20), random.Next(20)), random.Next(1, 30));
            var longest = shortest + random.Next(60);

            var rates =
                from start in Enumerable.Range(window.Start, window.Seconds)
                from seconds in Enumerable.Range(shortest, longest - shortest + 1)
                where start + seconds <= window.End
                select prices.RateOf(opening, new TimeWindow(start, start + seconds));

            Assert.Equal(rates.Min(), prices.LeastRateIn(opening, shortest, longest), 1e-9);
        }
    }

    [Fact]
    public void A_very_long_opening_is_priced_by_its_cheapest_cells()
    {
        var prices = new TimePrices(new TimeWindow(0, 100_000), cellSeconds: 1, rowCount: 2);
        prices.Set([.. Enumerable.Range(0, prices.CellCount).Select(cell => cell == 500 ? 1f : 2f)]);

        Assert.Equal(1 + 2, prices.LeastRateIn(OpeningIn(new TimeWindow(0, 100_000), 0, 0), 1, 100_000), 1e-9);
    }

    private static Opening OpeningIn(TimeWindow window, int setupSeconds, int teardownSeconds) =>
        new(0, 0, [0], window, [new Hold(0, setupSeconds, teardownSeconds), new Hold(1, 0, 0)], ShortestSeconds: 1);
}
