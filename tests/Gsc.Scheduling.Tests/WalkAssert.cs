using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests;

internal static class WalkAssert
{
    /// <summary>The same network with other objectives.</summary>
    public static Network Pursuing(this Network network, IEnumerable<Score> objectives) =>
        new(network.World, network.Demands, network.Goals with { Objectives = [.. objectives] });

    /// <summary>Walks with the one demand's accelerator, where it has one.</summary>
    public static void AgreesWithTheChecker(Network network, IReadOnlyList<Score> objectives, Rng random)
    {
        if (network.Demands[0].CreateAccelerator(objectives) is { } accelerator)
        {
            AgreesWithTheChecker(network.Pursuing(objectives), accelerator, random, "the accelerator");
        }
    }

    /// <summary>Each plan on a random walk keeps the rules, has the checker's scores, and survives undoing and loading.</summary>
    public static void AgreesWithTheChecker(Network network, IPlanProblem problem, Rng random, string where)
    {
        var objectives = network.Goals.Objectives;
        var (walk, copy) = (((IWalkable)problem).CreateNeighbourhood(), ((IWalkable)problem).CreateNeighbourhood());
        double[] direction = [.. objectives.Select(_ => 1.0 / objectives.Count)];
        walk.Aim(direction);
        copy.Aim(direction);
        walk.Construct(random);
        for (var step = 0; step < 40; step++)
        {
            var (before, energy) = (walk.Snapshot(), walk.Energy);
            Agrees(network, problem, before, $"{where}, step {step}");
            copy.Load(before.Genes);
            Assert.Equal(energy, copy.Energy);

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
        }
    }

    /// <summary>Only a required test, or a pin that grants too little, can leave a walk's plan short of a rule.</summary>
    public static void Agrees(Network network, IPlanProblem problem, Individual fast, string where)
    {
        var plain = PlanChecker.Check(network, problem.Decode(fast.Genes));
        var breaches = string.Join(' ', plain.Breaches.Select(breach => breach.Message));
        Assert.True(plain.Breaches.All(breach => breach.Rule is "missingTest" or "tooShort" or "limit"), $"{where}: {breaches}");
        Assert.True(
            plain.Standing with { Excess = 0 } == fast.Standing with { Excess = 0 }
                && Math.Abs(plain.Standing.Excess - fast.Standing.Excess) < 1e-6,
            $"{where}: {plain.Standing} is not {fast.Standing}. {breaches}");
        foreach (var (score, value) in network.Goals.Objectives.Zip(fast.Objectives))
        {
            Assert.True(
                Math.Abs(plain.Minimised(score) - value) < 1e-7,
                $"{where}: {score.Name} is {plain.Minimised(score)}, not {value}");
        }

        foreach (var bound in plain.IsFeasible ? network.CheapBounds : [])
        {
            var score = network.Scores.Single(score => score.Name == bound.Score);
            Assert.True(
                plain.Minimised(score) >= score.Minimised(bound.Value) - 1e-9, $"{where}: beats the bound on {score.Name}");
        }
    }

    /// <summary>A region's genes after a random walk, which keeps the rules as far as it knows.</summary>
    public static int[] Shake(IDivisible problem, Region region, Rng random)
    {
        var walk = problem.CreateNeighbourhood(region);
        walk.Aim([1]);
        for (var move = 0; move < 400; move++)
        {
            walk.Move(random);
            if (!walk.Energy.Standing.IsFeasible)
            {
                walk.Undo();
            }

            walk.Keep();
        }

        return walk.Snapshot().Genes;
    }
}
