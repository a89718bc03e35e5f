using System.Runtime.InteropServices;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Answers;

/// <summary>
/// How long the megabits wait on board, first in, first out. What is left when the horizon ends has waited until then.
/// </summary>
internal sealed class LatencySpread
{
    // Waits that lie closer together than this count as one, which keeps the densities finite.
    private const double FinestSeconds = 1e-3;

    // At each wait, so many megabits have exactly that one, and the megabits for each second of wait change by so much.
    private readonly List<(double Seconds, double Megabits, double Density)> _changes = [];
    private double _totalMegabits;

    /// <summary>
    /// Walks along the curves of what has come in and what has gone out, both of which rise to the same amount.
    /// </summary>
    public void Add(RecorderHistory history)
    {
        var end = history.End;
        List<Point> entered =
            [new(0, 0), .. history.Corners.Select(corner => new Point(corner.Time, corner.Fill + corner.Delivered))];
        List<Point> left = [.. history.Corners.Select(corner => new Point(corner.Time, corner.Delivered)), entered[^1]];
        var (i, j, level) = (1, 1, 0.0);
        while (i < entered.Count && j < left.Count)
        {
            var next = Math.Min(entered[i].Megabits, left[j].Megabits);
            if (next > level)
            {
                Add(WaitAt(level), WaitAt(next), next - level);
                level = next;
            }

            (i, j) = entered[i].Megabits <= level ? (i + 1, j) : (i, j + 1);
        }

        double WaitAt(double megabits) =>
            Math.Clamp(TimeAt(megabits, left[j - 1], left[j]) - TimeAt(megabits, entered[i - 1], entered[i]), 0, end.Time);
    }

    /// <summary>
    /// For each share, in rising order, the seconds that so much of the data waits at most. None where there is no data.
    /// </summary>
    public IEnumerable<double> Percentiles(IEnumerable<double> shares)
    {
        CollectionsMarshal.AsSpan(_changes).Sort((a, b) => a.Seconds.CompareTo(b.Seconds));
        var (next, seconds, megabits, density) = (0, _changes.FirstOrDefault().Seconds, 0.0, 0.0);
        foreach (var wanted in _changes.Count == 0 ? [] : shares.Select(share => share * _totalMegabits))
        {
            for (; next < _changes.Count && megabits + (density * (_changes[next].Seconds - seconds)) < wanted; next++)
            {
                var change = _changes[next];
                megabits += (density * (change.Seconds - seconds)) + change.Megabits;
                (seconds, density) = (change.Seconds, density + change.Density);
            }

            yield return megabits >= wanted || next == _changes.Count ? seconds : seconds + ((wanted - megabits) / density);
        }
    }

    private static double TimeAt(double megabits, Point from, Point to) =>
        from.Time + ((to.Time - from.Time) * (megabits - from.Megabits) / (to.Megabits - from.Megabits));

    /// <summary>Megabits whose waits are spread evenly between two.</summary>
    private void Add(double firstSeconds, double lastSeconds, double megabits)
    {
        // A sliver is the rounding between the two curves, and its wait belongs to no data.
        const double SliverMegabits = 1e-6;
        var (shortest, longest) = (Math.Min(firstSeconds, lastSeconds), Math.Max(firstSeconds, lastSeconds));
        if (megabits > SliverMegabits)
        {
            var density = megabits / (longest - shortest);
            _changes.AddRange(longest - shortest < FinestSeconds
                ? [(shortest, megabits, 0)]
                : [(shortest, 0, density), (longest, 0, -density)]);
            _totalMegabits += megabits;
        }
    }

    private readonly record struct Point(double Time, double Megabits);
}
