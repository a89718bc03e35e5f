using Gsc.Scheduling.Demands;
using Gsc.Scheduling.Validation;
using Gsc.Search.Algorithms;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Algorithms;

/// <summary>The algorithms by name, and which suit a kind of demand.</summary>
internal sealed class AlgorithmCatalogue(IEnumerable<ISolver> solvers)
{
    public const string DefaultName = "nsga3";

    private static readonly Place Place = new Place("search") / "algorithm";

    public IMethod? Choose(Scenario scenario, IDemandKind kind, IReadOnlyList<Score> objectives, FieldReader fields)
    {
        var name = scenario.Search?.Algorithm is { Length: > 0 } given ? given : DefaultName;
        if (name == DefaultName)
        {
            return new GeneralMethod(new Nsga3());
        }

        var own = kind.Solvers.Concat(solvers.Where(solver => solver.Kind == kind.Case)).ToList();
        if (own.Find(solver => solver.Algorithm == name) is not { } chosen)
        {
            var names = own.Select(solver => solver.Algorithm).Prepend(DefaultName).ToList();
            fields.Error(Place, $"{Quote.Of(name)} does not suit {DemandKinds.NameOf(kind.Case)}. These do: {string.Join(", ", names)}.");
            return null;
        }

        if (chosen.Objection(scenario, objectives) is { } objection)
        {
            fields.Error(Place, objection);
        }

        return new SolverMethod(chosen);
    }
}
