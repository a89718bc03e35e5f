namespace Gsc.Search.Problems;

/// <summary>What a walk minimises: a solution's standing, and among equal standings its weighted objectives.</summary>
/// <remarks>The default has no fault and a value of 0, so a search for the least starts from <see cref="Worst"/>.</remarks>
public readonly record struct Energy(ScoreLevels Standing, double Value) : IComparable<Energy>
{
    /// <summary>Worse than that of any solution.</summary>
    public static Energy Worst { get; } = new(new ScoreLevels(Broken: double.PositiveInfinity), 0);

    public static bool operator <(Energy left, Energy right) => left.RiseFrom(right) < 0;

    public static bool operator >(Energy left, Energy right) => left.RiseFrom(right) > 0;

    public static bool operator <=(Energy left, Energy right) => left.RiseFrom(right) <= 0;

    public static bool operator >=(Energy left, Energy right) => left.RiseFrom(right) >= 0;

    /// <summary>How much higher this is than another. It is infinite, of either sign, where their standings differ.</summary>
    public double RiseFrom(in Energy other) => Standing.CompareTo(other.Standing) switch
    {
        0 => Value - other.Value,
        var order => order * double.PositiveInfinity,
    };

    public int CompareTo(Energy other) => Math.Sign(RiseFrom(other));
}
