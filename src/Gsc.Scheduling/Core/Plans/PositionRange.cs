namespace Gsc.Scheduling.Core.Plans;

/// <summary>Positions from <paramref name="From"/> up to, but not including, <paramref name="To"/>.</summary>
/// <remarks>It never ends before it starts. The default is empty.</remarks>
public readonly record struct PositionRange(int From, int To)
{
    public int Count => To - From;

    public Range Range => From..To;
}
