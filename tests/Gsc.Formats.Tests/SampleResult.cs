using Google.Protobuf.WellKnownTypes;
using Gsc.V1;

namespace Gsc.Formats.Tests;

internal static class SampleResult
{
    /// <summary>Names that a careless writer would run, split or lose.</summary>
    public static readonly string[] AwkwardNames =
        [
            "<script>", "=1+1", "a, \"b\"; c", "two\nlines", @"back\new", "'quoted", "007", "_x0041_",
            string.Concat(Enumerable.Repeat("衛星😀", 30)),
        ];

    public static Timestamp At(int minutes) => new() { Seconds = 1_727_740_800 + (60 * minutes) };

    /// <summary>One plan, from midnight on 1 October 2024, with a booking for each awkward name.</summary>
    public static Result Create() => new()
    {
        FormatVersion = 1,
        Scenario = "sample",
        Currency = "EUR",
        Horizon = new Interval { Start = At(0), End = At(1440) },
        AntennaSites = { ["redu-1"] = "redu" },
        Warnings = { "One.", "Two." },
        Run = new Run
        {
            Evaluations = 5,
            StopReason = StopReason.TimeLimit,
            SearchTime = new() { Nanos = 500_000_000 },
            Search = new() { Seed = 0 },
        },
        Plans =
        {
            new Plan
            {
                Scores = { ["cost"] = 456.5, ["risk"] = 0 },
                Slots = { new Slot { Antenna = "redu-1", Start = At(0), End = At(60), Cost = 456.5 } },
                Omissions = { new Omission { Satellite = "B", Reason = "No pass." } },
                Bookings =
                {
                    AwkwardNames.Select((name, n) =>
                        new Booking
                        {
                            Satellite = name, Antenna = "redu-1", Task = "SQM", Start = At(60 * n), End = At((60 * n) + 45),
                            Status = BookingStatus.Proposed,
                        }),
                },
            },
        },
    };
}
