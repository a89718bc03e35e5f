using Google.Protobuf.WellKnownTypes;
using Gsc.Cli;
using Gsc.Cli.Input;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Bench.TestCampaigns;

/// <summary>The public test campaigns, planned in this process.</summary>
internal static class Campaigns
{
    public static Scenario Read(string name) => ScenarioInput.Read(Paths.Shared($"cases/{name}.json")).Scenario;

    public static SearchSettings Within(double seconds) => new() { TimeLimit = TimeSpan.FromSeconds(seconds).ToDuration() };

    public static Result Plan(Scenario scenario, SearchSettings search) =>
        LocalPlanner.Plan(Wiring.Validator.Validate(new Scenario(scenario) { Search = search }));
}
