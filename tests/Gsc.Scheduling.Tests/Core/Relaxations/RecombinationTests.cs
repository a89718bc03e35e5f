using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Tests.Core.Relaxations;

public sealed class RecombinationTests
{
    // Columns 0 and 1 clash, and so do 2 and 3. Column 4 meets none.
    private static readonly TimeWindow[] Windows = [new(0, 10), new(5, 15), new(20, 30), new(25, 35), new(40, 50)];

    private static readonly RowSet Antenna = RowSet.OfIntervals(5, column => new Use(0, Windows[column]), [1], [], 1, default);

    [Fact]
    public void Each_independent_difference_comes_from_the_choice_that_does_better_there()
    {
        var problem = new PackingProblem([3, 1, 1, 2, 1], [Antenna]);

        Assert.Equal([0, 3, 4], Recombination.Of(problem, [0, 2], [1, 3, 4]));
    }

    [Fact]
    public void Differences_that_share_a_group_are_taken_together()
    {
        // Columns 0 and 3 serve one request.
        var requests =
            RowSet.OfGroups(5, column => column == 3 ? 0 : column, [.. Windows.Select(_ => new RowLimits(0, 1))], 1, default);
        var problem = new PackingProblem([3, 1, 1, 2, 1], [Antenna, requests]);

        Assert.Equal([0, 2], Recombination.Of(problem, [0, 2], [1, 3]));
    }

    [Fact]
    public void A_required_column_outweighs_a_dearer_rival()
    {
        var required = RowSet.OfGroups(5, column => column == 1 ? 1 : 0, [new RowLimits(0, 5), new RowLimits(1, 1)], 1, default);
        var problem = new PackingProblem([3, 1, 1, 2, 1], [Antenna, required], ShortfallPenalty: 8);

        Assert.Equal([1], Recombination.Of(problem, [0], [1]));
        Assert.Equal([1], Recombination.Of(problem, [1], [0]));
    }
}
