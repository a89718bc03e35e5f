using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Answers;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.Scheduling.Kinds.DataDownlink.Search;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Kinds.DataDownlink;

/// <summary>Holds the checker's recorder and the search's against a simulation that takes one second at a time.</summary>
public sealed class RecorderTests
{
    private const int Cases = 300;
    private const int HorizonSeconds = 2000;

    [Fact]
    public void The_checkers_recorder_equals_a_plain_simulation_and_conserves_data()
    {
        foreach (var (recorder, drains) in Draw())
        {
            var (history, plain) = (new RecorderHistory(recorder, drains, HorizonSeconds), new Ticker(recorder, drains));

            Assert.Equal(plain.Delivered, history.End.Delivered, tolerance: 1e-6);
            Assert.Equal(plain.Lost, history.End.Lost, tolerance: 1e-6);
            Assert.Equal(plain.Fills[^1], history.End.Fill, tolerance: 1e-6);
            Assert.Equal(plain.Fills[777], history.FillAt(777), tolerance: 1e-6);
            Assert.Equal(plain.MegabitSeconds, history.MegabitSeconds, tolerance: plain.Doubt + 1e-3);
            Assert.Equal(plain.Delivered, history.MegabitsByDrain.Sum(), tolerance: 1e-6);
            Assert.Equal(plain.Lost, Loss.AllIn(history).Sum(loss => loss.Megabits), tolerance: 1e-4);
            Assert.Equal(
                recorder.MegabitsBefore(HorizonSeconds),
                history.End.Delivered + history.End.Lost + history.End.Fill,
                tolerance: 1e-6);
        }
    }

    [Fact]
    public void The_searchs_recorder_equals_it_after_any_changes()
    {
        var random = new Rng(1);
        foreach (var (recorder, drains) in Draw())
        {
            var totals = new RecorderTotals(recorder.MegabitsBefore(HorizonSeconds), HorizonSeconds);
            var track = new RecorderTrack(recorder, lockSeconds: 0, HorizonSeconds, totals);
            var times = new TimeWindow[drains.Length];
            for (var change = 0; change < 20 && drains.Length > 0; change++)
            {
                var piece = random.Next(drains.Length);
                var whole = drains[piece].Time;
                var time = !times[piece].IsEmpty && random.Chance(0.5) ? default : whole.Widen(-random.Next(whole.Seconds), 0);
                track.Record(piece, times[piece], times[piece] = time, drains[piece].RateMbps);
                if (random.Chance(0.3))
                {
                    track.Settle();
                }
            }

            track.Settle();
            var plain = new Ticker(recorder, [.. drains.Select((drain, piece) => drain with { Time = times[piece] })]);
            Assert.Equal(plain.Delivered, totals.Delivered, tolerance: 1e-6);
            Assert.Equal(plain.Lost, totals.Lost, tolerance: 1e-6);
            Assert.Equal(plain.MegabitSeconds, totals.MegabitSeconds, tolerance: plain.Doubt + 1e-3);
        }
    }

    [Fact]
    public void Percentiles_of_latency_equal_those_of_a_queue()
    {
        foreach (var (recorder, drains) in Draw())
        {
            var (spread, waits) =
                (new LatencySpread(), new Ticker(recorder, drains).Waits.OrderBy(wait => wait.Seconds).ToList());
            spread.Add(new RecorderHistory(recorder, drains, HorizonSeconds));
            var total = waits.Sum(wait => wait.Megabits);

            double[] shares = [0.1, 0.5, 0.9];
            var percentiles = spread.Percentiles(shares).ToList();

            Assert.Equal(total > 0 ? shares.Length : 0, percentiles.Count);
            foreach (var (share, seconds) in shares.Zip(percentiles))
            {
                Assert.InRange(share, ShareUpTo(seconds - 2) - 1e-6, ShareUpTo(seconds + 2) + 1e-6);
            }

            double ShareUpTo(double seconds) => waits.Where(wait => wait.Seconds <= seconds).Sum(wait => wait.Megabits) / total;
        }
    }

    private static IEnumerable<(Recorder Recorder, Drain[] Drains)> Draw() => Enumerable.Range(0, Cases).Select(seed =>
    {
        var random = new Rng(seed);
        var collects =
            Enumerable.Range(0, random.Next(12)).Select(_ => new Arrival(50 * random.Next(40), random.Next(1, 9000) / 7.0));
        var recorder = new Recorder(
            RateMbps: 100,
            random.Pick([1500, 4000.5, double.PositiveInfinity]),
            random.Pick([0, 700, 1500]),
            random.Pick([0, 0.7, 3, 12]),
            [.. collects.OrderBy(collect => collect.Time)]);
        var ends = Enumerable.Range(0, 2 * random.Next(8)).Select(_ => 25 * random.Next(81)).Order().Chunk(2);
        Drain[] drains = [.. ends.Where(pair => pair[0] < pair[1])
            .Select(pair => new Drain(new TimeWindow(pair[0], pair[1]), random.Pick([3, 9.1, 40])))];
        return (recorder, drains);
    });

    /// <summary>A queue of parcels, each with the second in which it came.</summary>
    private sealed class Ticker
    {
        private readonly LinkedList<(int Came, double Megabits)> _queue = [];

        public Ticker(Recorder recorder, Drain[] drains)
        {
            var fill = recorder.InitialMegabits;
            _queue.AddLast((0, fill));
            for (var second = 0; second < HorizonSeconds; second++)
            {
                Fills.Add(fill);
                var collected = recorder.Collects.Where(collect => collect.Time == second).Sum(collect => collect.Megabits);
                var start = Math.Min(recorder.StorageMegabits, fill + collected);
                var rate =
                    drains.Where(drain => drain.Time.Start <= second && second < drain.Time.End).Sum(drain => drain.RateMbps);
                var sent = Math.Min(rate, start + recorder.GenerationMbps);
                var end = Math.Min(recorder.StorageMegabits, start + recorder.GenerationMbps - sent);
                var stored = end + sent - fill;
                _queue.AddLast((second, stored));
                Send(second, sent);
                (Delivered, Lost) = (Delivered + sent, Lost + collected + recorder.GenerationMbps - stored);
                (MegabitSeconds, fill) = (MegabitSeconds + ((start + end) / 2), end);
                Doubt += end != start && (end == 0 || end == recorder.StorageMegabits) ? Math.Abs(end - start) / 2 : 0;
            }

            Fills.Add(fill);
            Send(HorizonSeconds, double.PositiveInfinity);
        }

        public double Delivered { get; }

        public double Lost { get; }

        public double MegabitSeconds { get; }

        /// <summary>How far that may be off, for the seconds in which the recorder ran empty or full.</summary>
        public double Doubt { get; }

        public List<double> Fills { get; } = [];

        public List<(int Seconds, double Megabits)> Waits { get; } = [];

        private void Send(int second, double megabits)
        {
            while (megabits > 0 && _queue.First is { Value: var (came, size) })
            {
                _queue.RemoveFirst();
                Waits.Add((second - came, Math.Min(size, megabits)));
                if ((megabits -= size) < 0)
                {
                    _queue.AddFirst((came, -megabits));
                }
            }
        }
    }
}
