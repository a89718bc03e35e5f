using Gsc.Scheduling.Demands;
using Gsc.Scheduling.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.ContactPlans;

internal sealed class ContactPlanKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.ContactPlan;

    public IReadOnlyList<Score> Scores => [];

    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario) => [];

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields) => throw new NotImplementedException();
}
