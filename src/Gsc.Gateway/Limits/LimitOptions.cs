namespace Gsc.Gateway.Limits;

/// <summary>The most that a server takes on. The defaults lie well above a day of the whole Starlink fleet.</summary>
public sealed record LimitOptions
{
    /// <summary>Of one gRPC message. A larger scenario comes in chunks.</summary>
    public const int MessageBytes = 16 << 20;

    /// <summary>Of an HTTP body, or of all the chunks of an upload.</summary>
    public int RequestBytes { get; init; } = 64 << 20;

    public int Satellites { get; init; } = 50_000;

    public int Antennas { get; init; } = 2_000;

    public TimeSpan Horizon { get; init; } = TimeSpan.FromDays(366);

    /// <summary>Of the ways to book a pass, as <see cref="Workload"/> estimates them.</summary>
    public long Candidates { get; init; } = 100_000_000;

    public int Population { get; init; } = 100_000;

    public int Islands { get; init; } = 1_024;

    /// <summary>For each caller.</summary>
    public int RequestsPerSecond { get; init; } = 1_000;
}
