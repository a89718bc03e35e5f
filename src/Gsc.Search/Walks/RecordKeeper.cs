using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// Keeps a walk's best state. A snapshot is dear, so one is taken only as the walk leaves a record behind, and only
/// as often as the moves between pay for.
/// </summary>
internal sealed class RecordKeeper(INeighbourhood neighbourhood, SearchContext context, Energy record)
{
    // Copying a gene costs a small part of a move, which keeps snapshots to a few percent of the time.
    private const int MovesPerGene = 2;

    private long _nextSnapshot = context.Spent;

    /// <summary>The least energy of any state that was kept.</summary>
    public Energy Record { get; private set; } = record;

    /// <summary>The state that set the record, unless it was set before this keeper's time.</summary>
    public Individual? Best { get; private set; }

    public bool Wants(Energy energy) => context.Spent >= _nextSnapshot && energy < Record;

    public void Take()
    {
        (Best, Record) = (neighbourhood.Snapshot(), neighbourhood.UnpenalisedEnergy);
        _nextSnapshot += (long)Best.Genes.Length * MovesPerGene;
    }

    /// <summary>The state where the walk stops, which may be its best too.</summary>
    public Individual Finish()
    {
        var last = neighbourhood.Snapshot();
        if (neighbourhood.UnpenalisedEnergy <= Record)
        {
            (Best, Record) = (last, neighbourhood.UnpenalisedEnergy);
        }

        return last;
    }
}
