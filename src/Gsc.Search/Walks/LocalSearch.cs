using Gsc.Search.Algorithms;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Walks;

/// <summary>
/// One walk on each island of an <see cref="IWalkable"/> problem, in the island's own direction. The walks are
/// independent: they ignore immigrants. The algorithms differ in which moves they keep.
/// </summary>
public abstract class LocalSearch : IAlgorithm
{
    public bool Breeds => false;

    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var walkable = (IWalkable)problem;
        var neighbourhood = walkable.CreateNeighbourhood();
        neighbourhood.Aim(Aims.OfIsland(problem.ObjectiveCount, context.Island, context.IslandCount));

        var (record, recentSubjects) = (Energy.Worst, new Queue<int>());
        if (state.Memory.Length > 0)
        {
            var memory = new Unpacker(state.Memory);
            (record, recentSubjects) = (memory.ReadEnergy(), new Queue<int>(memory.ReadInts()));
            neighbourhood.Penalties = memory.ReadDoubles();
        }

        if (state.Population is [var position])
        {
            neighbourhood.Load(position.Genes);
        }
        else
        {
            neighbourhood.Construct(context);
            context.Spend();
        }

        var keeper = new RecordKeeper(neighbourhood, context, record);
        Walk(new Trail(walkable, neighbourhood, keeper, recentSubjects), context);
        var last = keeper.Finish();
        context.Discoveries.Add(keeper.Best ?? last);
        var remembered = new Packer().Write(keeper.Record).Write(recentSubjects.ToArray()).Write(neighbourhood.Penalties);
        return new IslandState([last], remembered.ToBytes());
    }

    /// <summary>Spends all that the epoch has left.</summary>
    private protected abstract void Walk(Trail trail, SearchContext context);

    /// <param name="RecentSubjects">What the latest moves were about, for a walk that cares. It outlasts the epoch.</param>
    private protected sealed record Trail(
        IWalkable Problem, INeighbourhood Neighbourhood, RecordKeeper Keeper, Queue<int> RecentSubjects)
    {
        public void WalkAt(Func<double> temperature, SearchContext context) =>
            new Metropolis(Neighbourhood, Keeper, context).Walk(context.Left, temperature);
    }
}
