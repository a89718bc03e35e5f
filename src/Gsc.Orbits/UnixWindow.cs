namespace Gsc.Orbits;

/// <summary>The whole seconds from one Unix time to another. A satellite is looked for at both ends.</summary>
public readonly record struct UnixWindow(long Start, long End)
{
    public long Seconds => End - Start;

    public bool IsEmpty => End <= Start;

    /// <summary>What both share, which may be empty.</summary>
    public UnixWindow Intersect(UnixWindow other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));
}
