using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// GDE3: Kukkonen and Lampinen, "GDE3: the third evolution step of generalized differential evolution" (2005).
/// Trials come from DE/rand/1/bin, rounded to whole genes. Genes that are no vector have no differences; their trial is
/// the breeder's child of the target and a random member.
/// </summary>
public sealed class Gde3 : IAlgorithm
{
    private const double CrossoverRate = 0.1;
    private const double DifferenceWeight = 0.5;

    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var breeding = new IslandBreeder(problem, state.Memory, immigrants, populationSize, context);
        List<Individual> next = [.. state.Population, .. immigrants];
        breeding.Found(next);

        var population = Prune(next, populationSize);
        while (context.Left > 0)
        {
            // An epoch may end in mid-generation, so the order of targets must favour nobody.
            context.Random.Shuffle(population.AsSpan());
            next.Clear();
            foreach (var target in population)
            {
                Contest(target, context.Left > 0 ? Trial(target, population, breeding, context) : target, next);
                context.MoveFindsTo(next);
            }

            population = Prune(next, populationSize);
        }

        return new IslandState(population, breeding.Remember());
    }

    /// <summary>Where neither covers the other, both go on, and pruning decides.</summary>
    private static void Contest(Individual target, Individual trial, List<Individual> next)
    {
        if (Dominance.Covers(trial, target))
        {
            next.Add(trial);
            return;
        }

        next.Add(target);
        if (!Dominance.Covers(target, trial))
        {
            next.Add(trial);
        }
    }

    private static Individual[] Prune(List<Individual> pool, int size)
    {
        var kept = new List<Individual>(size);
        foreach (var front in Ranking.Sort(pool).TakeWhile(_ => kept.Count < size))
        {
            kept.AddRange(kept.Count + front.Count <= size ? front : new Crowding(front).PruneTo(size - kept.Count));
        }

        return [.. kept];
    }

    private static Individual Trial(Individual target, Individual[] population, IslandBreeder breeding, SearchContext context)
    {
        var random = context.Random;
        if (breeding.Breeder is not IVectorBreeder vectors || target.Genes.Length == 0)
        {
            return breeding.Breed(target, random.Pick<Individual>(population));
        }

        var donors = Donors(target, population, random);
        int[] genes = [.. target.Genes];
        var certain = random.Next(genes.Length);
        for (var i = 0; i < genes.Length; i++)
        {
            if (i == certain || random.Chance(CrossoverRate))
            {
                var value = donors[0].Genes[i] + (DifferenceWeight * (donors[1].Genes[i] - donors[2].Genes[i]));
                genes[i] = (int)Math.Clamp(Math.Round(value), 0, vectors.Choices(i) - 1);
            }
        }

        var trial = vectors.Score(genes, context);
        context.Discoveries.Add(trial);
        return trial;
    }

    /// <summary>Three members that differ from each other and from the target, where there are enough.</summary>
    private static List<Individual> Donors(Individual target, Individual[] population, Rng random)
    {
        const int MostDraws = 20;
        var donors = new List<Individual>(3);
        for (var draw = 0; donors.Count < 3; draw++)
        {
            var donor = random.Pick<Individual>(population);
            if (draw >= MostDraws || (donor != target && !donors.Contains(donor)))
            {
                donors.Add(donor);
            }
        }

        return donors;
    }
}
