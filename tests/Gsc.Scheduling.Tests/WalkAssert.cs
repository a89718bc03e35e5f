using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests;

internal static class WalkAssert
{
    /// <summary>Each plan on a random walk keeps the rules, has the checker's scores, and survives undoing and loading.</summary>
    public static void AgreesWithTheChecker(Demand demand, IReadOnlyList<Score> objectives, Rng random)
    {
        var problem = demand.CreateProblem(objectives);
        var (walk, copy) = (((IWalkable)problem).CreateNeighbourhood(), ((IWalkable)problem).CreateNeighbourhood());
        double[] direction = [.. objectives.Select(_ => 1.0 / objectives.Count)];
        walk.Aim(direction);
        copy.Aim(direction);
        walk.Construct(random);

        var concessions = new List<(double Fast, double Plain)>();
        for (var step = 0; step < 30; step++)
        {
            var (before, energy) = (walk.Snapshot(), walk.Energy);
            walk.Move(random);
            _ = walk.Energy;
            walk.Undo();
            Assert.Equal(before.Genes, walk.Snapshot().Genes);
            Assert.Equal(energy, walk.Energy);

            for (var move = 0; move < 3; move++)
            {
                walk.Move(random);
                walk.Keep();
            }

            var fast = walk.Snapshot();
            var plain = PlanChecker.Check(demand, problem.Decode(fast.Genes));
            Assert.Empty(plain.Breaches.Select(breach => breach.Message));
            Assert.Equal(plain.Minimised(objectives), fast.Objectives, (a, b) => Math.Abs(a - b) < 1e-6);
            concessions.Add((fast.Concession, plain.Concession));

            copy.Load(fast.Genes);
            Assert.Equal(walk.Energy, copy.Energy);
        }

        // Each side folds the leading scores in its own way, and both must put the plans in one order.
        Assert.All(
            concessions.SelectMany(_ => concessions, (a, b) => (a, b)),
            pair => Assert.Equal(pair.a.Plain.CompareTo(pair.b.Plain), pair.a.Fast.CompareTo(pair.b.Fast)));
    }
}
