using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Algorithms;

/// <summary>Six satellites whose passes over two sites often overlap, under each kind of demand.</summary>
internal static class Crowded
{
    private static readonly string[] Satellites = ["a", "b", "c", "d", "e", "f"];

    public static Scenario Of(string kind, string algorithm = "", Operators operators = default, long evaluations = 2000)
    {
        var random = new Rng(3);
        var scenario = Scenario([.. Satellites.SelectMany(_ => Enumerable.Range(0, 12), (satellite, orbit) =>
        {
            var start = (orbit * 230) + random.Next(1, 100);
            var pass = Pass(satellite, start, start + random.Next(60, 120), orbit % 2 == 0 ? "redu" : "kiruna");
            pass.Peak = At(start + 30);
            return pass;
        })]);
        scenario.Search = new SearchSettings { Algorithm = algorithm, Operators = operators, Evaluations = evaluations };
        scenario.Sites[0].Antennas[0].Setup = Minutes(10);
        scenario.Sites[0].Antennas[0].Tariff = scenario.Sites[1].Antennas[0].Tariff = new Tariff { Hourly = 100 };
        scenario.MergeFrom(DemandOf(kind));
        return scenario;
    }

    public static PlanningJob Compile(this Scenario scenario)
    {
        var valid = new ScenarioValidator().Validate(scenario);
        return new PlanningJob(valid, valid.GivenPasses);
    }

    public static Result Plan(this Scenario scenario) =>
        LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);

    private static Scenario DemandOf(string kind) => kind switch
    {
        "testCampaign" => new() { TestCampaign = new() { Tests = { Test("P", Placement.Peak), Test("A", Placement.Anywhere) } } },
        "contactPlan" => new() { ContactPlan = new() { Rules = { new ContactRule { MinGap = Minutes(200) } } } },
        "passSharing" => new() { PassSharing = new() { MinDuration = Minutes(20) } },
        "taskRequests" => new() { TaskRequests = new() { Requests = { Enumerable.Range(0, 60).Select(Request) } } },
        "dataDownlink" => new() { DataDownlink = new() { Rules = { new DownlinkRule { RateMbps = 100, GenerationMbps = 20 } } } },
        _ => new() { LinkQuotas = new() { MinDuration = Minutes(2), Quotas = { Satellites.Select(Quota) } } },
    };

    private static OrbitTest Test(string name, Placement placement) =>
        new() { Name = name, Placement = placement, Duration = Minutes(25) };

    private static TaskRequest Request(int number) => new()
    {
        Id = $"r{number}",
        Satellite = Satellites[number % Satellites.Length],
        Profit = 1 + (number % 7),
        Duration = Minutes(20 + (number * 13 % 50)),
    };

    private static LinkQuota Quota(string satellite) =>
        new() { Satellite = satellite, Start = At(0), End = At(1440), Duration = Minutes(40) };
}
