using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink.Answers;

/// <summary>
/// Tells what a plan does with the data: each booking's gigabytes, each recorder's course, and the spread of latency.
/// </summary>
internal sealed class OutcomeWriter(DownlinkDemand demand)
{
    private const int PercentileSteps = 20;

    // A course with more corners than its bookings explain, and these few besides, is sampled in so many steps at most.
    private const int CornersPerBooking = 8;
    private const int SpareCorners = 200;
    private const int MostSamples = 700;
    private const int SampleSeconds = 15 * Seconds.PerMinute;

    private readonly Horizon _horizon = demand.World.Horizon;

    /// <param name="bookings">One for each link. Each is given its gigabytes.</param>
    public DownlinkOutcome Write(IReadOnlyList<Link> links, IReadOnlyList<Booking> bookings)
    {
        var (outcome, spread) = (new DownlinkOutcome { Demand = demand.World.Names.Demands[0].Name }, new LatencySpread());
        var rows = Enumerable.Range(0, links.Count).ToLookup(position => links[position].Satellite);
        foreach (var satellite in demand.Fleet)
        {
            var history = demand.HistoryOf(satellite, rows[satellite].Select(position => links[position]));
            foreach (var (position, megabits) in rows[satellite].Zip(history.MegabitsByDrain))
            {
                bookings[position].Gigabytes = GigabytesOf(megabits);
            }

            spread.Add(history);
            outcome.Recorders.Add(LogOf(satellite, history));
        }

        var shares = Enumerable.Range(0, PercentileSteps + 1).Select(step => (double)step / PercentileSteps);
        outcome.LatencyPercentilesMinutes.Add(
            spread.Percentiles(shares).Select(seconds => Math.Round(seconds / Seconds.PerMinute, 3)));
        outcome.P90LatencyMinutes = outcome.LatencyPercentilesMinutes.ElementAtOrDefault(PercentileSteps * 9 / 10);
        return outcome;
    }

    private static double GigabytesOf(double megabits) => Math.Round(Megabits.ToGigabytes(megabits), 6);

    private RecorderLog LogOf(int satellite, RecorderHistory history)
    {
        var samples = SampleTimes().ToList();
        var isSampled =
            history.Corners.Count > Math.Max(samples.Count, SpareCorners + (CornersPerBooking * history.MegabitsByDrain.Count));
        var points = isSampled
            ? samples.ConvertAll(time => (Time: (double)time, Fill: history.FillAt(time)))
            : [.. history.Corners.Select(corner => (corner.Time, corner.Fill))];
        var log = new RecorderLog
        {
            Satellite = demand.World.Satellites[satellite].Name,
            DeliveredGigabytes = GigabytesOf(history.End.Delivered),
            LostGigabytes = GigabytesOf(history.End.Lost),
            LeftGigabytes = GigabytesOf(history.End.Fill),
            FillSeconds = { points.Select(point => Math.Round(point.Time, 3)) },
            FillGigabytes = { points.Select(point => GigabytesOf(point.Fill)) },
            Sampled = isSampled,
            CarriedOver = history.Recorder.IsCarriedOver,
            Losses =
            {
                Loss.AllIn(history).Select(loss =>
                    new DataLoss { Interval = _horizon.IntervalOf(loss.Time), Gigabytes = GigabytesOf(loss.Megabits) }),
            },
        };
        if (double.IsFinite(history.Recorder.StorageMegabits))
        {
            log.StorageGigabytes = GigabytesOf(history.Recorder.StorageMegabits);
        }

        if (demand.World.Commitments.IsReplan)
        {
            log.NowGigabytes = GigabytesOf(history.FillAt(demand.World.Commitments.Now));
        }

        return log;
    }

    /// <summary>The horizon's ends, and round times between them, at which a later horizon is likely to start.</summary>
    private IEnumerable<int> SampleTimes()
    {
        var step = SampleSeconds;
        while (_horizon.LengthSeconds / step > MostSamples)
        {
            step *= 2;
        }

        yield return 0;
        for (var time = _horizon.AlignDown(step, step); time < _horizon.LengthSeconds; time += step)
        {
            yield return time;
        }

        yield return _horizon.LengthSeconds;
    }
}
