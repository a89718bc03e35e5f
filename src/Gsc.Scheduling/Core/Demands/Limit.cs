namespace Gsc.Scheduling.Core.Demands;

/// <summary>One side of a limit on a score, which is a hard rule.</summary>
/// <param name="IsUpperBound">Whether the score may be at most the value, as opposed to at least.</param>
public sealed record Limit(Score Score, double Value, bool IsUpperBound)
{
    public const string Rule = "limit";

    private const double Tolerance = 1e-6;

    /// <summary>By how much a value lies beyond the limit. It is negative where there is room to spare.</summary>
    public double Overshoot(double value) => IsUpperBound ? value - Value : Value - value;

    /// <summary>
    /// The overshoot as a share of the limit, so that those of several limits add up. 0 where the limit is kept.
    /// </summary>
    public double ExcessOf(double value) => Overshoot(value) > Tolerance ? Overshoot(value) / Math.Max(1, Math.Abs(Value)) : 0;

    public string Describe(double value) =>
        $"{Score.Name} is {value:0.######}, and must be {this}: it misses by {Overshoot(value):0.######}.";

    public override string ToString() => $"at {(IsUpperBound ? "most" : "least")} {Value:0.######}";
}
