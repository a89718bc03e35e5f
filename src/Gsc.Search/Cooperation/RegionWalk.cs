using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Search.Cooperation;

/// <summary>The island's side of a long walk: it anneals one region for one epoch.</summary>
internal static class RegionWalk
{
    // A hotter walk's records would not stand for long, and each costs a snapshot.
    private const double RecordsFrom = 0.2;

    // From here on, a walk that ends an epoch outside a limit goes back to the best state that it met.
    private const double CautiousFrom = 0.9;

    public static WalkReport Run(IDivisible problem, WalkOrder order, SearchContext context)
    {
        var neighbourhood = order.Region is null
            ? problem.CreateNeighbourhood()
            : problem.CreateNeighbourhood(order.Region);
        neighbourhood.Aim(order.Direction);
        neighbourhood.Penalties = order.Penalties;
        if (order.Region is null)
        {
            neighbourhood.Construct(context);
            context.Spend();
        }

        // Only a whole solution can go to the front, so a region's record is of use only to fall back on.
        var isCautious = Cooled() >= CautiousFrom && neighbourhood.Penalties.Length > 0;

        // The front has seen the state that a walk goes on from.
        var record = isCautious || order.Region is null ? Energy.Worst : neighbourhood.UnpenalisedEnergy;
        var keeper = (order.IsWhole && (order.Region is null || Cooled() >= RecordsFrom)) || isCautious
            ? new RecordKeeper(neighbourhood, context, record)
            : null;
        new Metropolis(neighbourhood, keeper, context).Walk(context.Left, () => problem.TemperatureAt(Cooled()));

        var last = keeper?.Finish() ?? neighbourhood.Snapshot();
        if (order.IsWhole)
        {
            context.Discoveries.AddRange([keeper?.Best ?? last, last]);
        }

        return isCautious && keeper!.Best!.Standing < last.Standing
            ? new WalkReport(keeper.Best, keeper.Record, neighbourhood.Penalties)
            : new WalkReport(last, neighbourhood.UnpenalisedEnergy, neighbourhood.Penalties);

        double Cooled() => context.Progress / (1 - problem.Walks.BreedingShare);
    }
}
