using Gsc.Gateway.Limits;
using Gsc.Text.Values;

namespace Gsc.Cli.Serving;

internal static class LimitFlags
{
    private const int BytesPerMib = 1 << 20;
    private const int MostMib = 1024;

    private static readonly LimitOptions Default = new();
    private static readonly Flag Request =
        Limit("--max-request-mib", "The size of a request", Default.RequestBytes / BytesPerMib);
    private static readonly Flag Satellites = Limit("--max-satellites", "Satellites in a scenario", Default.Satellites);
    private static readonly Flag Antennas = Limit("--max-antennas", "Antennas in a scenario", Default.Antennas);
    private static readonly Flag Horizon =
        new("--max-horizon", "duration", $"A horizon's length. Default: {Durations.Format(Default.Horizon)}.");
    private static readonly Flag Candidates = Limit("--max-candidates", "Candidate bookings, as estimated", Default.Candidates);
    private static readonly Flag Population = Limit("--max-population", "Individuals in a search", Default.Population);
    private static readonly Flag Islands = Limit("--max-islands", "Islands in a search", Default.Islands);
    private static readonly Flag Rate = Limit("--max-requests-per-second", "For each caller", Default.RequestsPerSecond);

    public static IReadOnlyList<Flag> All { get; } =
        [Request, Satellites, Antennas, Horizon, Candidates, Population, Islands, Rate];

    public static LimitOptions Read(FlagValues values) => new()
    {
        RequestBytes = values.Count(Request, MostMib) * BytesPerMib ?? Default.RequestBytes,
        Satellites = values.Count(Satellites) ?? Default.Satellites,
        Antennas = values.Count(Antennas) ?? Default.Antennas,
        Horizon = values.Duration(Horizon) ?? Default.Horizon,
        Candidates = values.Whole(Candidates, 1, long.MaxValue) ?? Default.Candidates,
        Population = values.Count(Population) ?? Default.Population,
        Islands = values.Count(Islands) ?? Default.Islands,
        RequestsPerSecond = values.Count(Rate) ?? Default.RequestsPerSecond,
    };

    private static Flag Limit(string name, string subject, long byDefault) =>
        new(name, "count", $"{subject}. Default: {byDefault}.");
}
