using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>What <c>--algorithm</c> and <c>--operators</c> chose: a view of the demand, and a way to search it.</summary>
internal interface IMethod
{
    /// <summary>Why it cannot take a valid scenario of its kind, in a full sentence; null where it can.</summary>
    string? Objection(Scenario scenario, Goals goals) => null;

    /// <summary>
    /// Where the method takes hard rules for objectives, all that it optimises, starting with the scenario's
    /// objectives. Empty where it keeps the rules.
    /// </summary>
    IReadOnlyList<Score> SoftObjectives(IReadOnlyList<Score> objectives) => [];

    (IPlanProblem Problem, IAlgorithm Algorithm) Prepare(Network network, SearchSettings settings);
}
