using Gsc.Search.Cooperation;
using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>Each child is a short cold walk from a parent. That fills the front between the long walks' results.</summary>
public sealed class ShortWalkBreeder(IDivisible problem) : IBreeder
{
    private const int ShortestWalk = 200;

    private readonly INeighbourhood _neighbourhood = problem.CreateNeighbourhood();
    private IReadOnlyList<Individual> _immigrants = [];

    public void Meet(IReadOnlyList<Individual> immigrants) => _immigrants = immigrants;

    public Individual Create(SearchContext context) =>
        WalkFrom(_immigrants.Count > 0 ? _immigrants[context.Random.Next(_immigrants.Count)] : null, context);

    public Individual Breed(Individual first, Individual second, SearchContext context) => WalkFrom(first, context);

    private Individual WalkFrom(Individual? parent, SearchContext context)
    {
        _neighbourhood.Aim(Aims.Softened(context.Direction));
        if (parent is null)
        {
            _neighbourhood.Construct(context);
        }
        else
        {
            _neighbourhood.Load(parent.Genes);
        }

        var keeper = new RecordKeeper(_neighbourhood, context, _neighbourhood.UnpenalisedEnergy);
        var moves = problem.Walks.ShortWalkEvaluations ?? Math.Max(ShortestWalk, (parent?.Genes.Length ?? 0) / 2);
        new Metropolis(_neighbourhood, keeper, context).Walk(moves, () => problem.Temperatures.Cold);
        return keeper.Best is { } best && keeper.Record < _neighbourhood.UnpenalisedEnergy ? best : _neighbourhood.Snapshot();
    }
}
