using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>A method that gives its answer in one go, for one kind of demand: a greedy rule, an exact model, a policy.</summary>
public interface ISolver
{
    /// <summary>The value of <c>--algorithm</c> that picks it.</summary>
    string Algorithm { get; }

    /// <summary>None for one that takes any demands together, with their prices and limits.</summary>
    Scenario.DemandOneofCase Kind { get; }

    /// <summary>Whether it runs a search of its own, which <c>search.evaluations</c> limits.</summary>
    bool Searches => false;

    /// <summary>Whether it reads <c>search.policy</c>.</summary>
    bool TakesPolicy => false;

    /// <summary>Why it cannot take a valid scenario of its kind, in a full sentence; null where it can.</summary>
    string? Objection(Scenario scenario, Goals goals) => null;

    /// <summary>When cancelled or out of time, it returns the best that it has.</summary>
    SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation);
}

/// <param name="Objectives">For a solver of one kind, as that kind calls them. Its bounds may do the same.</param>
/// <param name="Settings">The scenario's, with the seed filled in.</param>
/// <param name="TimeLimit">Null where the run has none. The answer must then not depend on the clock.</param>
public sealed record SolverBrief(IReadOnlyList<Score> Objectives, SearchSettings Settings, TimeSpan? TimeLimit)
{
    /// <summary>Signalled when the run is cancelled, but not at its time limit.</summary>
    public CancellationToken Interruption { get; init; }
}

/// <param name="Plans">One or more, or none where it found none. The checker scores them.</param>
public sealed record SolverAnswer(IReadOnlyList<Link[]> Plans)
{
    public IReadOnlyList<ProvenBound> Bounds { get; init; } = [];

    public Infeasibility? Infeasibility { get; init; }
}
