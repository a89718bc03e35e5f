using Gsc.Scheduling.Demands;
using Gsc.Scheduling.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.LinkQuotas;

internal sealed class LinkQuotasKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.LinkQuotas;

    public IReadOnlyList<Score> Scores => [];

    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario) => [];

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields) => throw new NotImplementedException();
}
