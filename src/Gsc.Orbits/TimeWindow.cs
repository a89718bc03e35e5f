namespace Gsc.Orbits;

/// <summary>The whole seconds from one Unix time to another. A satellite is looked for at both ends.</summary>
public readonly record struct TimeWindow(long Start, long End)
{
    public long Seconds => End - Start;
}
