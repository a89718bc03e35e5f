namespace Gsc.Orbits;

/// <summary>The whole seconds from one Unix time to another. A satellite is looked for at both ends.</summary>
public readonly record struct UnixWindow(long Start, long End)
{
    /// <summary>All of time, with room for arithmetic at both ends.</summary>
    public static UnixWindow Always { get; } = new(long.MinValue / 4, long.MaxValue / 4);

    public long Seconds => End - Start;

    /// <summary>Whether it lasts no time. One that ends where it starts is empty, and still holds that instant.</summary>
    public bool IsEmpty => End <= Start;

    /// <summary>Whether it contains any whole second to look at, if only the instant at which it starts and ends.</summary>
    public bool HasSeconds => End >= Start;

    public bool Contains(long time) => time >= Start && time <= End;

    public UnixWindow Widen(long seconds) => new(Start - seconds, End + seconds);

    /// <summary>What both share, which may be empty.</summary>
    public UnixWindow Intersect(UnixWindow other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));
}
