using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.Text.Findings;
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

    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario) =>
        scenario.Passes?.Rows.All(pass => pass.HasPeakElevationDeg) ?? true
            ? [ContactScores.Contacts, ContactScores.MeanPeakElevation]
            : [ContactScores.Contacts];

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields)
    {
        var name = ContactScores.MeanPeakElevation.Name;
        if (scenario.Search is { } search && (search.Objectives.Contains(name) || search.Weights.ContainsKey(name)))
        {
            var place = new Place("search") / (search.Objectives.Contains(name) ? "objectives" : "weights");
            fields.Peaks.RequireElevations(Enumerable.Range(0, setting.Satellites.Count), place);
        }

        return new Draft(ContactRuleReader.Read(scenario.ContactPlan, setting, fields));
    }

    private sealed class Draft(ContactLimits[] limits) : IDemandDraft
    {
        public Demand Compile(World world) => new ContactDemand(world, limits);
    }
}
