using System.Numerics;
using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Passes.Search;

/// <summary>Rules out, a vector of samples at a time, the steps in which a satellite cannot reach a station's sky.</summary>
internal static class Screen
{
    /// <summary>Adds the stretches that are not ruled out.</summary>
    public static void FindCandidates(Sightline line, List<Stretch> candidates)
    {
        switch (line.Track.Width)
        {
            case LaneWidth.Vector512:
                FindCandidates<Lanes512>(line, candidates);
                break;
            case LaneWidth.Vector256:
                FindCandidates<Lanes256>(line, candidates);
                break;
            default:
                FindCandidates<Lanes128>(line, candidates);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindCandidates<T>(Sightline line, List<Stretch> candidates)
        where T : struct, ILanes<T>
    {
        var (track, station, up) = (line.Track, line.Observer.PositionKm, line.Observer.Up);
        var (sinFloor, step) = (line.Observer.SinFloor, track.StepSeconds);

        // Between two samples the clearance can rise no farther than this above the higher of them.
        var bulgeKm = Math.Min(
            line.MostBend(sinFloor, track.LeastRadiusKm - station.Length) * step * step / 8,
            track.MostKmPerSecond * (1 + Math.Abs(sinFloor)) * step / 2);
        T hopelessKm = double.IsNaN(bulgeKm) ? double.NegativeInfinity : -bulgeKm;

        ReadOnlySpan<double> xKm = track.XKm, yKm = track.YKm, zKm = track.ZKm;
        for (var i = 0; i < xKm.Length; i += T.Count)
        {
            var (x, y, z) = (T.Load(xKm[i..]) - station.X, T.Load(yKm[i..]) - station.Y, T.Load(zKm[i..]) - station.Z);
            var clearanceKm = x * up.X + y * up.Y + z * up.Z - sinFloor * T.Sqrt(x * x + y * y + z * z);
            for (var near = T.Bits(T.Greater(clearanceKm, hopelessKm)); near != 0; near &= near - 1)
            {
                var time = (i + BitOperations.TrailingZeroCount(near)) * step;
                var (first, last) = (Math.Max(time - step, track.Window.First), Math.Min(time + step, track.Window.Last));
                if (first <= last)
                {
                    candidates.Extend(first, last);
                }
            }
        }
    }
}
