namespace Gsc.Orbits.Sky;

/// <summary>A horizon mask: linear in azimuth between its points, and from the last round to the first.</summary>
public sealed class Skyline : IEquatable<Skyline>
{
    // Three turns, from -360 to 720 degrees, so that no look-up has to wrap.
    private readonly LookAngles[] _turns;
    private readonly int _hash;

    /// <param name="points">At least one, in any order, from 0 to 360 degrees. Two at one azimuth make a wall.</param>
    public Skyline(IEnumerable<LookAngles> points)
    {
        Points = [.. points.OrderBy(point => point.AzimuthDeg)];
        _turns = [.. Turned(-360), .. Points, .. Turned(360)];
        _hash = Points.Aggregate(0, HashCode.Combine);
        LowestDeg = Points.Min(point => point.ElevationDeg);

        IEnumerable<LookAngles> Turned(int degrees) =>
            Points.Select(point => point with { AzimuthDeg = point.AzimuthDeg + degrees });
    }

    public IReadOnlyList<LookAngles> Points { get; }

    public double LowestDeg { get; }

    public double ElevationDegAt(double azimuthDeg)
    {
        azimuthDeg += azimuthDeg < 0 ? 360 : azimuthDeg >= 360 ? -360 : 0;
        var next = Math.Clamp(FirstBeyond(azimuthDeg), 1, _turns.Length - 1);
        var (left, right) = (_turns[next - 1], _turns[next]);
        var share = (azimuthDeg - left.AzimuthDeg) / (right.AzimuthDeg - left.AzimuthDeg);
        return left.ElevationDeg + share * (right.ElevationDeg - left.ElevationDeg);
    }

    public bool Equals(Skyline? other) => other is not null && _turns.AsSpan().SequenceEqual(other._turns);

    public override bool Equals(object? obj) => Equals(obj as Skyline);

    public override int GetHashCode() => _hash;

    /// <summary>The lowest and highest elevation within at most 180 degrees to either side of an azimuth.</summary>
    internal (double LowestDeg, double HighestDeg) RangeAround(double azimuthDeg, double reachDeg)
    {
        var (from, to) = (azimuthDeg - reachDeg, azimuthDeg + reachDeg);
        var (first, last) = (ElevationDegAt(from), ElevationDegAt(to));
        var (lowest, highest) = (Math.Min(first, last), Math.Max(first, last));
        for (var i = FirstBeyond(from); i < _turns.Length && _turns[i].AzimuthDeg <= to; i++)
        {
            (lowest, highest) = (Math.Min(lowest, _turns[i].ElevationDeg), Math.Max(highest, _turns[i].ElevationDeg));
        }

        return (lowest, highest);
    }

    private int FirstBeyond(double azimuthDeg)
    {
        var (low, high) = (0, _turns.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _turns[middle].AzimuthDeg <= azimuthDeg ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
