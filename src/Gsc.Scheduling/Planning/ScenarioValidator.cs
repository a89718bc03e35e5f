using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds;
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
        var (setting, passes, fields) = ReadSetting(scenario, kind: null);
        fields.Findings.ThrowIfErrors();
        return new ValidScenario(scenario, setting, passes, demand: null, [.. fields.Findings.Warnings]);
    }

    /// <exception cref="BadInputException">With every error.</exception>
    public ValidScenario Validate(Scenario scenario)
    {
        var kind = DemandKinds.Of(scenario);
        var (setting, passes, fields) = ReadSetting(scenario, kind);
        if (kind is null)
        {
            fields.Error(default, $"The scenario has no demand. Add one of {string.Join(", ", DemandKinds.Names)}.");
        }

        var demand = kind is null ? null : ReadDemand(scenario, kind, setting, fields);
        fields.Findings.ThrowIfErrors();
        return new ValidScenario(scenario, setting, passes, demand, [.. fields.Findings.Warnings]);
    }

    private static (Setting, PassIndex?, FieldReader) ReadSetting(Scenario scenario, IDemandKind? kind)
    {
        var findings = new FindingList();
        var fields = new FieldReader(HorizonReader.Read(scenario.Horizon, findings), findings);
        var satellites = FleetReader.Read(scenario, kind?.OwnSatellites(scenario) ?? [], fields);
        var (sites, antennas) = new GroundReader(scenario, fields).Read();
        var setting = new Setting(fields.Horizon, satellites, sites, antennas);

        if (scenario.Constellations.Count > 0)
        {
            return (setting, null, fields);
        }

        if (scenario.Passes is null && (kind?.NeedsPasses(scenario) ?? true))
        {
            fields.Error(new Place("constellations"), "The scenario needs constellations, or a pass table under passes.");
        }

        return (setting,
            scenario.Passes is null ? new PassIndex([]) : PassTableReader.Read(scenario.Passes, setting, fields),
            fields);
    }

    private ValidDemand? ReadDemand(Scenario scenario, IDemandKind kind, Setting setting, FieldReader fields)
    {
        var draft = kind.Read(scenario, setting, fields);
        var names = new BookingNames(setting, new Roster<string>("task", draft.Tasks, task => task));
        var commitments = CommitmentReader.Read(scenario, names, fields);
        var objectives = SearchReader.Read(scenario, kind, fields);
        return _algorithms.Choose(scenario, kind, objectives, fields) is { } method
            ? new ValidDemand(kind, draft, names, commitments, objectives, method)
            : null;
    }
}
