using Gsc.Scheduling.Demands;
using Gsc.Scheduling.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Algorithms;

internal sealed class AlgorithmCatalogue(IEnumerable<ISolver> solvers)
{
    public IMethod? Choose(Scenario scenario, IDemandKind kind, IReadOnlyList<Score> objectives, FieldReader fields) =>
        throw new NotImplementedException($"{solvers}");
}
