using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Planning.Algorithms;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Finds all that is wrong with a scenario in one reading, before any pass is predicted.</summary>
/// <param name="solvers">Methods from other projects, such as the exact models.</param>
public sealed class ScenarioValidator(params IEnumerable<ISolver> solvers)
{
    private readonly AlgorithmCatalogue _algorithms = new(solvers);

    /// <summary>For predicting passes. The demand is not read, and need not be there.</summary>
    /// <exception cref="BadInputException">With every error.</exception>
    public static ValidScenario ValidateForPasses(Scenario scenario)
    {
        var (setting, passes, fields) = ReadSetting(scenario, demands: null);
        fields.Findings.ThrowIfErrors();
        return new ValidScenario(scenario, setting, passes, brief: null, [.. fields.Findings.Warnings]);
    }

    /// <exception cref="BadInputException">With every error.</exception>
    public ValidScenario Validate(Scenario scenario)
    {
        var demands = new DemandReader(scenario);
        var (setting, passes, fields) = ReadSetting(scenario, demands);
        var brief = ReadBrief(scenario, demands, setting, fields);
        fields.Findings.ThrowIfErrors();
        new IdleFieldFinder(scenario, demands, setting, fields.Idle).Find(brief!);
        fields.Needs.Warn(scenario, fields.Findings);
        fields.Idle.Warn(fields.Findings);
        return new ValidScenario(scenario, setting, passes, brief, [.. fields.Findings.Warnings]);
    }

    private static (Setting, PassIndex?, FieldReader) ReadSetting(Scenario scenario, DemandReader? demands)
    {
        var findings = new FindingList();
        var fields = new FieldReader(HorizonReader.Read(scenario.Horizon, findings), findings);
        var satellites = FleetReader.Read(scenario, demands?.OwnSatellites ?? [], fields);
        var (sites, antennas, providers) = new GroundReader(scenario, fields).Read();
        var setting = new Setting(fields.Horizon, satellites, sites, antennas) { Providers = providers };

        if (scenario.Constellations.Count > 0)
        {
            return (setting, null, fields);
        }

        if (scenario.Passes is null && (demands?.NeedsPasses ?? true))
        {
            fields.Error(new Place("constellations"), "The scenario needs constellations, or a pass table under passes.");
        }

        return (setting,
            scenario.Passes is null ? new PassIndex([]) : PassTableReader.Read(scenario.Passes, setting, fields),
            fields);
    }

    private PlanningBrief? ReadBrief(Scenario scenario, DemandReader reader, Setting setting, FieldReader fields)
    {
        var (demands, names) = reader.Read(setting, fields);
        if (demands.Length == 0)
        {
            return null;
        }

        var commitments = CommitmentReader.Read(scenario, names, fields);
        SearchReader.CheckSizes(scenario.Search ?? new SearchSettings(), fields);
        var goals = new GoalReader(scenario.Search ?? new SearchSettings(), fields).Read(reader.All, setting, commitments);
        return _algorithms.Choose(scenario, reader.All is [var only] ? only.Kind : null, goals, fields) is { } method
            ? new PlanningBrief(demands, names, commitments, goals, method)
            : null;
    }
}
