using System.Text.Json.Nodes;
using Gsc.Orbits.Propagation;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Report.Packing;

/// <summary>
/// Where each booking's satellite is, as a few Earth-fixed points, evenly spaced in time. <c>map/flight.js</c> draws a
/// parabola through each three. Plans that share a booking share its track.
/// </summary>
internal sealed class TrackPack(World? world)
{
    private const double EarthMuKm3PerS2 = 398_600.8;

    // A parabola follows an eighth of a circle to within 0.4% of its radius.
    private const int ArcsPerRevolution = 8;
    private const int MostArcs = 64;

    private readonly Dictionary<(int Satellite, int Start, int End), int> _positions = [];
    private readonly List<int> _firsts = [0];
    private readonly List<(double X, double Y, double Z)> _pointsKm = [];

    /// <summary>The position of a link's track, or -1 where its satellite has no orbit.</summary>
    public int Add(Link? link)
    {
        if (link is not { Satellite: not Link.None } known || world?.Satellites[known.Satellite].Orbit is not { } orbit)
        {
            return -1;
        }

        var key = (known.Satellite, known.Start, known.End);
        if (!_positions.TryGetValue(key, out var position))
        {
            position = Add(orbit.Trajectory, world.Horizon.StartUnixSeconds + known.Start, known.Window.Seconds);
            _positions[key] = position;
        }

        return position;
    }

    public JsonObject Write(PackWriter pack) => new()
    {
        ["first"] = pack.Column(_firsts.Count, i => _firsts[i], isSorted: true),
        ["x"] = pack.Column(_pointsKm.Count, i => (int)Math.Round(_pointsKm[i].X)),
        ["y"] = pack.Column(_pointsKm.Count, i => (int)Math.Round(_pointsKm[i].Y)),
        ["z"] = pack.Column(_pointsKm.Count, i => (int)Math.Round(_pointsKm[i].Z)),
    };

    private static List<(double X, double Y, double Z)>? Sample(Trajectory flight, long start, int seconds, int arcs)
    {
        var points = new List<(double, double, double)>();
        for (var step = 0; step <= 2 * arcs; step++)
        {
            if (flight.EarthFixedKmAt(start + ((long)seconds * step / (2 * arcs))) is not { } point)
            {
                return null;
            }

            points.Add(point);
        }

        return points;
    }

    private int Add(Trajectory flight, long start, int seconds)
    {
        var points = Sample(flight, start, seconds, arcs: 1);
        if (points is not null)
        {
            // The lowest point is the fastest.
            var radiusKm = Math.Sqrt(points.Min(point => (point.X * point.X) + (point.Y * point.Y) + (point.Z * point.Z)));
            var periodSeconds = Math.Tau * Math.Sqrt(Math.Pow(radiusKm, 3) / EarthMuKm3PerS2);
            var arcs = (int)Math.Min(MostArcs, Math.Ceiling(seconds * ArcsPerRevolution / periodSeconds));
            points = arcs > 1 ? Sample(flight, start, seconds, arcs) : points;
        }

        if (points is null)
        {
            return -1;
        }

        _pointsKm.AddRange(points);
        _firsts.Add(_pointsKm.Count);
        return _firsts.Count - 2;
    }
}
