using System.Diagnostics;

namespace Gsc.Grains.Telemetry;

/// <summary>The names to subscribe to. Nothing is recorded until somebody listens.</summary>
public static class GscTelemetry
{
    /// <summary>Of the activity source and of the meter.</summary>
    public const string Name = "Gsc";

    internal static ActivitySource Source { get; } = new(Name);
}
