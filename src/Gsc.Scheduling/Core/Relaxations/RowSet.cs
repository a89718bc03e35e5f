using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// The constraints of one sort of resource, such as all sites. A row counts the columns that hold a resource at one moment.
/// Rows are in order of resource, then time, so each column lies in one unbroken run of them. It is immutable.
/// </summary>
internal sealed class RowSet
{
    // Enough work to be worth a thread's while, and little enough to stay in its cache.
    private const int ColumnsPerBlock = 1 << 15;

    private static readonly TimeWindow Always = new(0, 1);

    private RowSet(int columnCount, RowBlock[] blocks, float stepShare, Cores cores)
    {
        (Blocks, StepShare) = (blocks, stepShare);
        (RowsOfBlock, RowsOfColumn) = (new PositionRange[blocks.Length], new PositionRange[columnCount]);
        for (var block = 0; block < blocks.Length; Length += blocks[block++].Length)
        {
            RowsOfBlock[block] = new PositionRange(Length, Length + blocks[block].Length);
        }

        cores.For(blocks.Length, block =>
        {
            var first = RowsOfBlock[block].From;
            foreach (var run in blocks[block].Runs)
            {
                RowsOfColumn[run.Column] = new PositionRange(first + run.From, first + run.To);
            }
        });
    }

    /// <summary>There is at least one.</summary>
    public RowBlock[] Blocks { get; }

    /// <summary>Of all blocks, end to end.</summary>
    public int Length { get; }

    public PositionRange[] RowsOfBlock { get; }

    /// <summary>A column's run is empty where nothing here can hold it back.</summary>
    public PositionRange[] RowsOfColumn { get; }

    /// <summary>How fast these rows' prices move, against those of the problem's other sets.</summary>
    public float StepShare { get; }

    /// <summary>At no moment may more columns hold a resource than its capacity.</summary>
    /// <param name="taken">Uses that are settled already, such as outages.</param>
    public static RowSet OfIntervals(
        int columnCount, Func<int, Use> useOf, int[] capacities, IEnumerable<Use> taken, float stepShare, Cores cores)
    {
        var takenOf = ByResource(taken);
        return Of(columnCount, useOf, capacities.Length, stepShare, cores, (cliques, columns, resource) =>
            cliques.AddMaximal(columns, new RowLimits(0, capacities[resource]), [.. takenOf[resource]]));
    }

    /// <summary>From the first end of a use to the last start, some column should hold each resource wherever one can.</summary>
    /// <param name="covered">When a resource needs no column.</param>
    public static RowSet OfCovers(
        int columnCount, Func<int, Use> useOf, int resourceCount, IEnumerable<Use> covered, float stepShare, Cores cores)
    {
        var coveredOf = ByResource(covered);
        return Of(columnCount, useOf, resourceCount, stepShare, cores, (cliques, columns, resource) =>
            cliques.AddMinimal(columns, [.. coveredOf[resource]]));
    }

    /// <summary>Each group should have at least so many of its columns, and may have at most so many.</summary>
    public static RowSet OfGroups(int columnCount, Func<int, int> groupOf, RowLimits[] limits, float stepShare, Cores cores) =>
        Of(columnCount, column => new Use(groupOf(column), Always), limits.Length, stepShare, cores, (cliques, columns, group) =>
            cliques.AddMaximal(columns, limits[group], taken: []));

    /// <summary>See <see cref="RowBlock.Narrow"/>.</summary>
    /// <param name="heirs">Is filled, block by block.</param>
    public RowSet Narrow(int[] renumbered, int columnCount, int[][] heirs, Cores cores)
    {
        var blocks = cores.Map(Blocks.Length, block => Blocks[block].Narrow(renumbered, out heirs[block]));
        return new RowSet(columnCount, blocks, StepShare, cores);
    }

    private static ILookup<int, TimeWindow> ByResource(IEnumerable<Use> uses) =>
        uses.Where(use => !use.Window.IsEmpty).ToLookup(use => use.Resource, use => use.Window);

    private static RowSet Of(
        int columnCount, Func<int, Use> useOf, int resourceCount, float stepShare, Cores cores,
        Action<Cliques, ReadOnlySpan<int>, int> addResource)
    {
        var columns = Buckets.Sort(columnCount, resourceCount, ResourceOf, out var ofResource);
        var firstResources = new List<int> { 0 };
        for (var resource = 1; resource < resourceCount; resource++)
        {
            if (ofResource[resource].From - ofResource[firstResources[^1]].From >= ColumnsPerBlock)
            {
                firstResources.Add(resource);
            }
        }

        firstResources.Add(resourceCount);
        var blocks = cores.Map(firstResources.Count - 1, block =>
        {
            var cliques = new Cliques(Math.Min(columnCount, ColumnsPerBlock), useOf);
            for (var resource = firstResources[block]; resource < firstResources[block + 1]; resource++)
            {
                addResource(cliques, columns.AsSpan(ofResource[resource].Range), resource);
            }

            return cliques.ToBlock();
        });
        return new RowSet(columnCount, blocks, stepShare, cores);

        int ResourceOf(int column) => useOf(column) is { Window.IsEmpty: false } use ? use.Resource : Buckets.None;
    }
}
