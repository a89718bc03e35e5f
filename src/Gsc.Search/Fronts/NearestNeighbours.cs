namespace Gsc.Search.Fronts;

/// <summary>Density by the distances to the nearest other points.</summary>
internal static class NearestNeighbours
{
    /// <summary>The distance from one of the points to its k-th nearest neighbour; infinite where it has fewer.</summary>
    public static double KthDistance(List<double[]> points, int from, int k)
    {
        // The point itself takes the first place.
        Span<double> least = stackalloc double[k + 1];
        least.Fill(double.PositiveInfinity);
        foreach (var other in points)
        {
            var square = Points.SquaredDistance(points[from], other);
            for (var place = k; place >= 0 && square < least[place]; place--)
            {
                least[Math.Min(place + 1, k)] = least[place];
                least[place] = square;
            }
        }

        return Math.Sqrt(least[k]);
    }

    /// <summary>
    /// Drops, one at a time, the member that is nearest to another. The second nearest settles a tie, and so on.
    /// </summary>
    public static IEnumerable<int> Truncate(List<double[]> points, List<int> members, int count)
    {
        List<int> kept = [.. members];
        var nearest = new (int Member, double Square)[points.Count];
        kept.ForEach(member => nearest[member] = Nearest(member));
        while (kept.Count > count)
        {
            var least = kept.Min(member => nearest[member].Square);
            var dropped = kept.Where(member => nearest[member].Square == least)
                .DistinctBy(member => least > 0 ? member : FirstTwin(member))
                .MinBy(SortedSquares, Comparer<double[]>.Create((first, second) => first.AsSpan().SequenceCompareTo(second)));
            kept.Remove(dropped);
            foreach (var member in kept.Where(member => nearest[member].Member == dropped))
            {
                nearest[member] = Nearest(member);
            }
        }

        return kept;

        // Twins have the same distances to all others, so one of them can stand for the rest.
        int FirstTwin(int member) => Math.Min(member, nearest[member].Member);

        (int, double) Nearest(int member)
        {
            var best = (Member: member, Square: double.PositiveInfinity);
            foreach (var other in kept)
            {
                var square = Points.SquaredDistance(points[member], points[other]);
                best = other != member && square < best.Square ? (other, square) : best;
            }

            return best;
        }

        double[] SortedSquares(int member)
        {
            double[] squares = [.. kept.Select(other => Points.SquaredDistance(points[member], points[other]))];
            Array.Sort(squares);
            return squares;
        }
    }
}
