using Gsc.Search.Algorithms.Niching;
using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// NSGA-III: Deb and Jain, "An evolutionary many-objective optimization algorithm using reference-point-based
/// nondominated sorting approach" (2014), with the feasibility-first tournament of its second part.
/// </summary>
public sealed class Nsga3 : IAlgorithm
{
    /// <summary>The share of births that start from one objective's best, and aim at that objective alone.</summary>
    public double ExtremeShare { get; init; } = 0.15;

    /// <summary>How many members a niche holds when all are filled alike.</summary>
    public int MembersPerDirection { get; init; } = 1;

    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var breeding = new IslandBreeder(problem, state.Memory, immigrants, populationSize, context);
        var directions = ReferenceDirections.For(problem.ObjectiveCount, populationSize / MembersPerDirection);
        var survival = new NicheSurvival(directions, populationSize, context.Random);
        List<Individual> pool = [.. state.Population, .. immigrants];
        breeding.Found(pool);

        var parents = survival.Select(pool);
        while (context.Left > 0)
        {
            // Offspring stand first, so that they win ties and the population drifts across plateaus.
            pool.Clear();
            while (pool.Count < populationSize && context.Left > 0)
            {
                var (first, direction) = ChooseFirstParent(parents, directions, context.Random);
                pool.Add(breeding.Breed(first, parents.Members[Tournament(parents.Members, context.Random)], direction));
                context.MoveFindsTo(pool);
            }

            pool.AddRange(parents.Members);
            parents = survival.Select(pool);
        }

        return new IslandState(parents.Members, breeding.Remember());
    }

    private static int Tournament(List<Individual> members, Rng random)
    {
        var (first, second) = (random.Next(members.Count), random.Next(members.Count));
        return Dominance.CompareStanding(members[first], members[second]) <= 0 ? first : second;
    }

    private (Individual Parent, double[] Direction) ChooseFirstParent(
        Survivors parents, IReadOnlyList<double[]> directions, Rng random)
    {
        if (random.Chance(ExtremeShare))
        {
            var objective = random.Next(parents.Bests.Length);
            return (parents.Bests[objective], directions[objective]);
        }

        var winner = Tournament(parents.Members, random);
        return (parents.Members[winner], ReferenceDirections.WeightsToward(directions[parents.Niches[winner]]));
    }
}
