using Google.Protobuf.WellKnownTypes;
using Gsc.V1;

namespace Gsc.Scheduling.Tests;

/// <summary>Parts of small scenarios. Times are minutes since the horizon's start, which is a Tuesday's midnight.</summary>
internal static class Sample
{
    public static readonly DateTime Start = new(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);

    public static Timestamp At(double minutes) => Timestamp.FromDateTime(Start.AddSeconds(Math.Round(minutes * 60)));

    public static Duration Minutes(double minutes) => new() { Seconds = (long)Math.Round(minutes * 60) };

    public static Interval Between(double from, double to) => new() { Start = At(from), End = At(to) };

    /// <summary>It goes straight overhead.</summary>
    public static Pass Pass(string satellite, double from, double to, string site = "redu") => new()
    {
        Satellite = satellite,
        Site = site,
        Start = At(from),
        Peak = new Timestamp { Seconds = (At(from).Seconds + At(to).Seconds) / 2 },
        End = At(to),
        PeakElevationDeg = 90,
    };

    public static Booking Booking(string satellite, double from, double to, string task = "", string antenna = "redu-1") =>
        new() { Satellite = satellite, Antenna = antenna, Task = task, Start = At(from), End = At(to) };

    /// <summary>Two days of these passes, with an antenna "SITE-1" at each site that they name, and no demand yet.</summary>
    public static Scenario Scenario(params Pass[] passes) => new()
    {
        Horizon = Between(0, 2 * 24 * 60),
        Passes = new PassTable { Rows = { passes } },
        Sites =
        {
            passes.Select(pass => pass.Site).Distinct()
                .Select(site => new Site { Name = site, Antennas = { new Antenna { Name = $"{site}-1" } } }),
        },
        Search = new SearchSettings { Evaluations = 20_000 },
    };
}
