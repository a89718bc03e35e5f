using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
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

    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting)
    {
        List<Score> objectives = [ContactScores.Contacts];
        objectives.AddRange(
            input.Scenario.Passes?.Rows.All(pass => pass.HasPeakElevationDeg) ?? true ? [ContactScores.MeanPeakElevation] : []);
        objectives.AddRange(setting.HasPrices ? [NetworkScores.Cost] : []);
        return objectives;
    }

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields)
    {
        if (input.MentionOf(ContactScores.MeanPeakElevation) is { } place)
        {
            fields.Peaks.RequireElevations(fields.Select(setting.Satellites, [], place), place);
        }

        return new ValidContacts(ContactRuleReader.Read(input, setting, fields));
    }

    private sealed class ValidContacts(ContactLimits[] limits) : IValidDemand
    {
        // Once the horizon has moved on, what it leaves of a predicted pass is no whole pass: the old plan saw all of it.
        public Demand Compile(World world) => new ContactDemand(
            world.WithoutFirstPasses(pass => world.Satellites[pass.Satellite].Orbit is not null),
            ContactLimits.WithPast(limits, world.Commitments));
    }
}
