using Google.Protobuf.WellKnownTypes;
using Gsc.Cli;
using Gsc.Cli.Input;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Bench.TestCampaigns;

/// <summary>The public test campaigns, planned in this process.</summary>
internal static class Campaigns
{
    public static Scenario Read(string name) => ScenarioInput.Read(Paths.Case(name)).Scenario;

    public static SearchSettings Within(double seconds) => new() { TimeLimit = TimeSpan.FromSeconds(seconds).ToDuration() };

    public static PlanningJob Compile(Scenario scenario)
    {
        var valid = Wiring.Validator.Validate(scenario);
        return PlanningJob.Compile(valid, valid.GivenPasses ?? PassPrediction.Predict(valid.Setting, new(), default), default);
    }

    public static Result Plan(Scenario scenario, SearchSettings search) =>
        LocalPlanner.Plan(Wiring.Validator.Validate(new Scenario(scenario) { Search = search }));
}
