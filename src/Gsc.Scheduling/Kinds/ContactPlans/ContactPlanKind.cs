using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>
/// Whole passes for a fleet, after Zucchelli, Di Battista, Pandolfi Bortoletto and Rebellato, "Automatic scheduling for a
/// ground segment as a service platform dedicated to small satellites".
/// </summary>
internal sealed class ContactPlanKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.ContactPlan;

    public IReadOnlyList<Score> Scores { get; } =
        [ContactScores.Violations, ContactScores.Contacts, ContactScores.MeanPeakElevation, ContactScores.Robustness];

    public IReadOnlyList<ISolver> Solvers { get; } = [new GreedyContacts()];

    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario) => [ContactScores.Contacts, ContactScores.MeanPeakElevation];

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields) =>
        new Draft(ContactRuleReader.Read(scenario.ContactPlan, setting, fields));

    private sealed class Draft(ContactLimits[] limits) : IDemandDraft
    {
        public Demand Compile(World world) => new ContactDemand(world, limits);
    }
}
