using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>What no plan of a campaign can beat, from counting alone.</summary>
internal sealed class CampaignLimits
{
    private readonly CampaignModel _model;

    public CampaignLimits(CampaignModel model)
    {
        _model = model;
        var required = Array.FindAll(model.Jobs, job => !job.IsOptional && job.Candidates.Length > 0);
        if (required.Length == 0)
        {
            return;
        }

        // History may overlap under a set-up that has since grown, so only its links count.
        LeastWorkSeconds =
            required.Sum(job => (long)job.Candidates.Min(one => model.IsHistory(job) ? one.Seconds : model.OccupiedSeconds(one)));
        GroundAntenna[] usable =
            [.. required.SelectMany(job => job.Candidates, (_, one) => one.Antenna).Distinct().Select(i => model.Antennas[i])];
        var sharedOut = (LeastWorkSeconds - usable.Sum(antenna => (long)antenna.TurnaroundSeconds)) / usable.Length;

        LeastSlots = 1;
        LeastSpanSeconds = (int)Math.Min(int.MaxValue, Math.Max(sharedOut, ShortestStretchWithEach(required)));
        LeastCost = CheapestCover(LeastWorkSeconds, [.. usable.Select(antenna => antenna.Prices)]);
    }

    /// <summary>Antenna time for the required tests, set-up and tear-down included.</summary>
    public long LeastWorkSeconds { get; }

    public int LeastSpanSeconds { get; }

    public int LeastSlots { get; }

    public double LeastCost { get; }

    /// <summary>
    /// From the least cost to that of giving each job its dearest candidate, in a slot of its own, with every fee.
    /// </summary>
    public CostRange DeriveCostRange()
    {
        var least = Math.Floor(LeastCost);
        var world = _model.World;
        var most = _model.Jobs.Sum(job => job.Candidates.Select(CostAlone).DefaultIfEmpty().Max())
            + world.Sites.Sum(site => site.Fee) + world.Providers.Sum(provider => provider.Fee + provider.MinimumSpend);
        return new CostRange { Min = least, Max = Math.Max(least + 1, Math.Ceiling(most)) };
    }

    /// <summary>Sweeps leftward over the starts, keeping each job's soonest end from there on.</summary>
    private static int ShortestStretchWithEach(Job[] jobs)
    {
        var soonestEnds = new int[jobs.Length];
        Array.Fill(soonestEnds, int.MaxValue);
        var latestFirst = new PriorityQueue<int, int>(jobs.Select((_, job) => (job, -int.MaxValue)));
        var shortest = long.MaxValue;
        var candidates = jobs.SelectMany(
            (job, position) => job.Candidates.Select(one => (Job: position, one.LastStart, End: one.FirstStart + one.Seconds)));
        foreach (var (job, lastStart, end) in candidates.OrderByDescending(candidate => candidate.LastStart))
        {
            if (end < soonestEnds[job])
            {
                soonestEnds[job] = end;
                latestFirst.Enqueue(job, -end);
            }

            while (latestFirst.TryPeek(out var top, out var negatedEnd) && -negatedEnd != soonestEnds[top])
            {
                latestFirst.Dequeue();
            }

            shortest = Math.Min(shortest, (long)soonestEnds[latestFirst.Peek()] - lastStart);
        }

        return (int)Math.Max(shortest, jobs.Max(job => job.Candidates.Min(candidate => candidate.Seconds)));
    }

    /// <summary>The best mix of days and hours, each at the lowest price that any antenna asks.</summary>
    private static double CheapestCover(long workSeconds, PriceList[] prices)
    {
        var hourly = prices.Min(list => list.Hourly);
        var daily = prices.Where(list => list.HasDailyPrice).Select(list => list.Daily).DefaultIfEmpty(24 * hourly).Min();
        var unit = prices.DistinctBy(list => list.UnitSeconds).Count() == 1 ? prices[0].UnitSeconds : 1.0;
        return Enumerable.Range(0, (int)(workSeconds / Seconds.PerDay) + 2).Min(days =>
        {
            var restSeconds = Math.Max(0, workSeconds - ((long)days * Seconds.PerDay));
            return (days * daily) + (Seconds.ToHours(Math.Ceiling(restSeconds / unit) * unit) * hourly);
        });
    }

    private double CostAlone(TestCandidate candidate)
    {
        var prices = _model.Antennas[candidate.Antenna].Prices;
        var seconds = prices.InWholeUnits(_model.OccupiedSeconds(candidate) + prices.AlignmentSeconds - 1);
        var byTheDay = seconds > prices.DayThresholdSeconds ? Math.Ceiling((double)seconds / Seconds.PerDay) * prices.Daily : 0;
        return Math.Max(byTheDay, Seconds.ToHours(seconds) * prices.Hourly) + (Seconds.ToHours(seconds) * prices.HourlySurcharge)
            + prices.PerBooking + (prices.PerMinute * Math.Ceiling((double)candidate.Seconds / Seconds.PerMinute));
    }
}
