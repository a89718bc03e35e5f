using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Papers;
using Gsc.Search.Algorithms;
using Gsc.Search.Walks;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>The algorithms by name, and which suit a kind of demand.</summary>
internal sealed class AlgorithmCatalogue(IEnumerable<ISolver> solvers)
{
    public const string DefaultName = "nsga3";

    // With more, one generation of these would outlast a time limit by many seconds.
    private const int MostPairwise = 5000;
    private static readonly string[] PairwiseNames = ["spea2", "gde3", "ibea", "moead"];

    private static readonly Place AlgorithmPlace = new Place("search") / "algorithm";
    private static readonly Place OperatorsPlace = new Place("search") / "operators";

    private static readonly (string Name, IAlgorithm Algorithm)[] Evolutionary =
    [
        (DefaultName, new Nsga3()),
        ("nsga2", new Nsga2()),
        ("spea2", new Spea2()),
        ("gde3", new Gde3()),
        ("ibea", new Ibea()),
        ("moead", new Moead()),
        ("weighted-ga", new WeightedGa()),
    ];

    private static readonly (string Name, IAlgorithm Algorithm)[] LocalSearches =
    [
        ("hill-climb", new HillClimbing()),
        ("anneal", new SimulatedAnnealing()),
        ("random-walk", new RandomWalk()),
        ("tabu", new TabuSearch()),
    ];

    /// <param name="kind">Null where there are several demands.</param>
    public IMethod? Choose(Scenario scenario, IDemandKind? kind, Goals goals, FieldReader fields)
    {
        var name = scenario.Search?.Algorithm is { Length: > 0 } given ? given : DefaultName;
        var usual = UsualMethods(kind, goals);
        if (!usual.TryGetValue(name, out var method))
        {
            var subject = kind is null ? "several demands"
                : DemandKinds.NameOf(kind.Case) + (goals.SuitOwnMethods ? "" : " with these objectives and limits");
            fields.Error(AlgorithmPlace, $"{Quote.Of(name)} is not an algorithm for {subject}. "
                + $"These are: {string.Join(", ", usual.Keys)}.{Spelling.Hint(name, usual.Keys)}");
            return null;
        }

        if (PairwiseNames.Contains(name) && scenario.Search!.Population > MostPairwise)
        {
            fields.Error(
                new Place("search") / "population",
                $"{scenario.Search.Population} is too many for {name}, which weighs every pair. The most is {MostPairwise}.");
        }

        method = (scenario.Search?.Operators ?? Operators.Unspecified) switch
        {
            Operators.Unspecified or Operators.Default => method,
            Operators.Published when goals.SuitOwnMethods || (kind is not null && Paper.On(kind.Case).Operators is null) =>
                ChoosePublished(name, kind!, fields),
            Operators.Published => Refuse(
                OperatorsPlace,
                "The published operators take one demand, with no limits and only their paper's prices. Use the default ones.",
                fields),
            var other => Refuse(OperatorsPlace, $"{other} is neither default nor published.", fields),
        };
        return method?.Objection(scenario, goals) is { } objection ? Refuse(AlgorithmPlace, objection, fields) : method;
    }

    private static IMethod? ChoosePublished(string name, IDemandKind kind, FieldReader fields)
    {
        var paper = Paper.On(kind.Case);
        if (paper.Operators is not { } operators)
        {
            var kinds = string.Join(" and ", Paper.KindsWithOperators.Select(DemandKinds.NameOf));
            return Refuse(OperatorsPlace, $"Only {kinds} have published operators. Use the default ones here.", fields);
        }

        var methods = ByName(Evolutionary.Select(one => (one.Name, operators(one.Algorithm))).Concat(paper.Baselines));
        var names = string.Join(", ", methods.Keys);
        return methods.GetValueOrDefault(name)
            ?? Refuse(OperatorsPlace, $"{Quote.Of(name)} cannot use the published operators. These can: {names}.", fields);
    }

    private static IMethod? Refuse(Place place, string message, FieldReader fields)
    {
        fields.Error(place, message);
        return null;
    }

    /// <summary>Of two with one name, the later stands.</summary>
    private static OrderedDictionary<string, IMethod> ByName(IEnumerable<(string Name, IMethod Method)> methods)
    {
        var byName = new OrderedDictionary<string, IMethod>();
        foreach (var (name, method) in methods)
        {
            byName[name] = method;
        }

        return byName;
    }

    /// <summary>
    /// A kind's one-shot methods may ignore the goals, as a greedy rule does, unless a general one takes their name.
    /// </summary>
    private OrderedDictionary<string, IMethod> UsualMethods(IDemandKind? kind, Goals goals)
    {
        var own = kind?.Solvers.Concat(solvers.Where(one => one.Kind == kind.Case)) ?? [];
        own = own.Prepend(new GreedyOnTimeline());
        var general = solvers.Where(one => one.Kind == Scenario.DemandOneofCase.None);
        var oneShots = goals.SuitOwnMethods ? general.Concat(own) : own.Concat(general);
        return ByName(
        [
            .. Evolutionary.Concat(LocalSearches).Select(one => (one.Name, new GeneralMethod(one.Algorithm))),
            .. goals.SuitOwnMethods ? Paper.On(kind!.Case).Baselines : [],
            .. oneShots.Select(one => (one.Algorithm, new SolverMethod(one))),
        ]);
    }
}
