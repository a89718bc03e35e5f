using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TaskRequests;

namespace Gsc.Learning.Assigning;

/// <summary>One way to serve a request: in one piece, in one of its openings.</summary>
/// <param name="Position">The opening's, in its table.</param>
/// <param name="Seconds">The least that serves the request.</param>
/// <param name="Worth">The request's profit over the mean profit, so that the unit of profit is of no account.</param>
internal sealed record Offer(int Position, Opening Opening, int Seconds, double Worth)
{
    public int Task => Opening.Task;

    /// <summary>How far its start can slide.</summary>
    public int PlaySeconds => Opening.Window.Seconds - Seconds;
}

/// <summary>An offer of another request that wants the same antenna or satellite at the same time.</summary>
/// <param name="Clash">Roughly, the chance that the two collide: 1 where neither has any play.</param>
internal readonly record struct Rival(int Offer, double Clash);

/// <summary>What the policy chooses from, and what stands in the way of what. Its size is linear in the requests.</summary>
internal sealed class OfferGraph
{
    public OfferGraph(GreedyScheduler scheduler)
    {
        var kept = Math.Clamp(
            LearningTuning.OfferBudget / Math.Max(1, scheduler.ProfitOrder.Length),
            LearningTuning.FewestOffersKept,
            LearningTuning.MostOffersKept);
        var (openings, meanProfit) = (scheduler.Timeline.Table.Openings, scheduler.MeanProfit);
        var offers = new List<Offer>();
        OffersOfTask = new int[scheduler.Remainders.Count][];
        foreach (var (task, remainder) in scheduler.Remainders.Index())
        {
            int[] roomy = [.. remainder.Openings.Where(opening => openings[opening].Window.Seconds >= remainder.LeastSeconds)];
            var count = Math.Min(kept, roomy.Length);
            OffersOfTask[task] = [.. Enumerable.Range(offers.Count, count)];
            for (long i = 0; i < count; i++)
            {
                // An even spread, turned by the task, so that like requests do not all keep the same openings.
                var position = roomy[((i * roomy.Length / count) + task) % roomy.Length];
                offers.Add(new Offer(position, openings[position], remainder.LeastSeconds, remainder.Profit / meanProfit));
            }
        }

        Offers = [.. offers];
        Rivals = FindRivals(Offers);
    }

    public Offer[] Offers { get; }

    public int[][] OffersOfTask { get; }

    /// <summary>For each offer. In a dense crowd, only those that start nearest to it.</summary>
    public Rival[][] Rivals { get; }

    /// <summary>For each offer, those of its own request, and its rivals.</summary>
    public int[][] Neighbours() =>
        [.. Offers.Select((offer, i) => OffersOfTask[offer.Task].Concat(Rivals[i].Select(rival => rival.Offer)).ToArray())];

    private static Rival[][] FindRivals(Offer[] offers)
    {
        var rivals = Array.ConvertAll(offers, _ => new List<Rival>());
        var rows = offers
            .SelectMany((offer, i) => offer.Opening.Holds.Select(hold => (hold.Row, Occupancy: Occupancy.Of(i, offer, hold))))
            .GroupBy(entry => entry.Row, entry => entry.Occupancy);
        foreach (var occupancies in rows.Select(row => row.OrderBy(occupancy => occupancy.Reach.Start).ToArray()))
        {
            foreach (var (i, first) in occupancies.Index())
            {
                var later = Math.Min(LearningTuning.MostLaterRivals, occupancies.Length - i - 1);
                foreach (var second in occupancies.AsSpan(i + 1, later))
                {
                    if (first.Reach.Overlaps(second.Reach) && offers[first.Offer].Task != offers[second.Offer].Task)
                    {
                        Join(rivals, first, second);
                    }
                }
            }
        }

        return Array.ConvertAll(rivals, own => own.ToArray());
    }

    /// <summary>Two offers may meet on several rows, and are rivals only once.</summary>
    private static void Join(List<Rival>[] rivals, Occupancy first, Occupancy second)
    {
        if (!rivals[first.Offer].Exists(rival => rival.Offer == second.Offer))
        {
            var clash = first.ClashWith(second);
            rivals[first.Offer].Add(new Rival(second.Offer, clash));
            rivals[second.Offer].Add(new Rival(first.Offer, clash));
        }
    }

    /// <summary>An offer holds a row for all but <paramref name="PlaySeconds"/> of its <paramref name="Reach"/>.</summary>
    private readonly record struct Occupancy(int Offer, TimeWindow Reach, int PlaySeconds)
    {
        private int Seconds => Reach.Seconds - PlaySeconds;

        public static Occupancy Of(int number, Offer offer, Hold hold) =>
            new(number, hold.Around(offer.Opening.Window), offer.PlaySeconds);

        /// <summary>Of all the lags that there can be from this start to the other, the share at which they collide.</summary>
        public double ClashWith(Occupancy other)
        {
            var lag = other.Reach.Start - Reach.Start;
            var possible = new TimeWindow(lag - PlaySeconds, lag + other.PlaySeconds + 1);
            return (double)possible.Intersect(new TimeWindow(1 - other.Seconds, Seconds)).Seconds / possible.Seconds;
        }
    }
}
