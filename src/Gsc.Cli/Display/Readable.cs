using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Values;

namespace Gsc.Cli.Display;

/// <summary>Counts and times, rounded for reading. The files hold them in full.</summary>
internal static class Readable
{
    public static string Count(long count) => count switch
    {
        < 100_000 => $"{count:N0}",
        < 1_000_000 => $"{count / 1e3:0}k",
        < 1_000_000_000 => $"{count / 1e6:0.0}M",
        _ => $"{count / 1e9:0.0}G",
    };

    public static string Counted(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Span(TimeSpan span) =>
        span.TotalMinutes < 1 ? $"{span.TotalSeconds:0.0}s" : Durations.Format((long)span.TotalSeconds);

    public static string Time(Timestamp? time) => time is null ? "" : $"{time.ToDateTime():yyyy-MM-dd HH:mm:ss}";
}
