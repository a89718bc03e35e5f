using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

/// <summary>A way to the ground in one period: so many seconds on an antenna.</summary>
/// <param name="Overhead">The set-up, tear-down and lock time for each second of flow, if the whole opening is used.</param>
/// <param name="Held">The first and the last period in which its opening can hold the antenna.</param>
internal readonly record struct Outlet(
    int Period, int Antenna, int Seconds, float Overhead, double RateMbps, (int First, int Last) Held)
{
    /// <summary>Whether it pays no toll.</summary>
    public bool IsFree { get; init; }
}

/// <summary>
/// One recorder as a flow through periods of time. In each, what is on board or arrives may leave by the outlets, and no more
/// than the storage goes on to the next.
/// </summary>
internal sealed class RecorderFlow
{
    private readonly Recorder _recorder;
    private readonly Outlet[] _outlets;

    // For each period with an outlet, latest first: its outlets, and what arrives in it and since the one before.
    private readonly (Range Outlets, double MostMegabits, double Arriving, double ArrivedBefore)[] _periods;

    /// <param name="inView">When data can flow at all. The satellite has one link at a time.</param>
    public RecorderFlow(Recorder recorder, IEnumerable<Outlet> outlets, TimeSet inView, int periodSeconds, int horizonSeconds)
    {
        (_recorder, _outlets) = (recorder, [.. outlets.OrderBy(outlet => outlet.Period)]);
        var (first, collect, time) = (0, 0, 0);
        _periods = [.. _outlets.CountBy(outlet => outlet.Period).Select(period =>
        {
            var window = new TimeWindow(period.Key * periodSeconds, Math.Min(horizonSeconds, (period.Key + 1) * periodSeconds));
            var before = (first == 0 ? recorder.InitialMegabits : 0) + ArrivalsUntil(window.Start);
            var own = first..(first + period.Value);
            first += period.Value;
            return (own, recorder.RateMbps * inView.SecondsWithin(window), ArrivalsUntil(window.End), before);
        }).Reverse()];

        double ArrivalsUntil(int end)
        {
            var megabits = recorder.GenerationMbps * (end - time);
            for (time = end; collect < recorder.Collects.Length && recorder.Collects[collect].Time < end; collect++)
            {
                megabits += recorder.Collects[collect].Megabits;
            }

            return megabits;
        }
    }

    public int OutletCount => _outlets.Length;

    /// <summary>
    /// The most that it can deliver, less the tolls for the antennas' time. Going back through time, it keeps the outlets that
    /// are still to be filled, no more of them than the storage could feed, and gives each arrival to the best.
    /// </summary>
    /// <param name="waiting">Scratch.</param>
    public double Solve(AntennaTolls tolls, List<OutletRoom> waiting)
    {
        waiting.Clear();
        var (worth, waitingMegabits) = (0.0, 0.0);
        foreach (var (outlets, mostMegabits, arriving, arrivedBefore) in _periods)
        {
            var first = waiting.Count;
            for (var i = outlets.Start.Value; i < outlets.End.Value; i++)
            {
                ref readonly var outlet = ref _outlets[i];
                var afterToll = 1 - (tolls.PerSecondOf(outlet) / outlet.RateMbps);
                waiting.Add(new OutletRoom(i, afterToll, outlet.Seconds * outlet.RateMbps));
            }

            waitingMegabits += Admit(waiting, first, mostMegabits);
            Fill(arriving);
            Spill();
            Fill(arrivedBefore);
        }

        return worth;

        void Fill(double megabits)
        {
            while (megabits > 0 && waiting.Count > 0)
            {
                var (best, taken) = (waiting[^1], Math.Min(megabits, waiting[^1].Megabits));
                (megabits, waitingMegabits, worth) = (megabits - taken, waitingMegabits - taken, worth + (taken * best.Worth));
                tolls.Use(_outlets[best.Outlet], taken / _outlets[best.Outlet].RateMbps);
                waiting[^1] = best with { Megabits = best.Megabits - taken };
                CollectionsMarshal.SetCount(waiting, waiting.Count - (taken == best.Megabits ? 1 : 0));
            }
        }

        void Spill()
        {
            while (waitingMegabits - _recorder.StorageMegabits is > 0 and var excess && waiting.Count > 0)
            {
                if (waiting[0].Megabits > excess)
                {
                    (waiting[0], waitingMegabits) =
                        (waiting[0] with { Megabits = waiting[0].Megabits - excess }, _recorder.StorageMegabits);
                    return;
                }

                waitingMegabits -= waiting[0].Megabits;
                waiting.RemoveAt(0);
            }
        }
    }

    /// <summary>Sorts a period's rooms in among the others, the best last, as far as one link at a time can fill them.</summary>
    /// <returns>The megabits that were admitted.</returns>
    private static double Admit(List<OutletRoom> waiting, int first, double mostMegabits)
    {
        var rooms = CollectionsMarshal.AsSpan(waiting);
        rooms[first..].Sort(default(BestFirst));
        var (end, admitted) = (first, 0.0);
        for (; end < rooms.Length && rooms[end].Worth > 0 && admitted < mostMegabits; end++)
        {
            var room = rooms[end] with { Megabits = Math.Min(rooms[end].Megabits, mostMegabits - admitted) };
            var place = end;
            for (; place > 0 && rooms[place - 1].Worth > room.Worth; place--)
            {
                rooms[place] = rooms[place - 1];
            }

            (rooms[place], admitted) = (room, admitted + room.Megabits);
        }

        CollectionsMarshal.SetCount(waiting, end);
        return admitted;
    }

    /// <summary>What an outlet can still take, and what each megabit is worth after its toll.</summary>
    internal readonly record struct OutletRoom(int Outlet, double Worth, double Megabits);

    private readonly struct BestFirst : IComparer<OutletRoom>
    {
        public int Compare(OutletRoom x, OutletRoom y) => y.Worth.CompareTo(x.Worth);
    }
}
