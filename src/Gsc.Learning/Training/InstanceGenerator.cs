using Google.Protobuf.WellKnownTypes;
using Gsc.Learning.Assigning;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Learning.Training;

/// <summary>Random scenarios, as in section 5.1 of the paper. Each window is exactly as long as its request.</summary>
internal static class InstanceGenerator
{
    public const int DayMinutes = 24 * 60;

    private const int TurnaroundMinutes = 10;
    private const int ShortestMinutes = 10;
    private const int LongestMinutes = 20;
    private const int MostWindows = 3;
    private const int HighestProfit = 10;

    private static readonly DateTime Start = new(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly ScenarioValidator Validator = new();

    public static Scenario Generate(int requests, int antennas, Rng random, int minutes = DayMinutes)
    {
        string[] names = [.. Enumerable.Range(1, antennas).Select(number => $"a{number}")];
        var site = new Site { Name = "network" };
        site.Antennas.Add(names.Select(name => new Antenna { Name = name, Setup = Lasting(TurnaroundMinutes) }));
        var demand = new TaskRequests();
        demand.Requests.Add(Enumerable.Range(1, requests).Select(number => Ask($"r{number}", names, minutes, random)));
        var horizon = new Interval { Start = At(0), End = At(minutes) };
        return new Scenario { Horizon = horizon, Sites = { site }, TaskRequests = demand };
    }

    /// <summary>For a scenario whose requests all have windows of their own.</summary>
    public static Board BoardOf(Scenario scenario) =>
        new(GreedyScheduler.For(Validator.Validate(scenario).Compile(new PassIndex([]))));

    private static TaskRequest Ask(string id, string[] antennas, int horizonMinutes, Rng random)
    {
        var minutes = random.Next(ShortestMinutes, LongestMinutes + 1);
        var request = new TaskRequest { Id = id, Duration = Lasting(minutes), Profit = random.Next(1, HighestProfit + 1) };
        random.Shuffle(antennas.AsSpan());
        foreach (var antenna in antennas.Take(random.Next(1, MostWindows + 1)))
        {
            var start = random.Next(1, horizonMinutes - TurnaroundMinutes - minutes + 1);
            request.Windows.Add(new RequestWindow { Antennas = { antenna }, Start = At(start), End = At(start + minutes) });
        }

        return request;
    }

    private static Timestamp At(int minute) => Start.AddMinutes(minute).ToTimestamp();

    private static Duration Lasting(int minutes) => TimeSpan.FromMinutes(minutes).ToDuration();
}
