using Gsc.Grains.Memory;
using Gsc.V1;

namespace Gsc.Grains.Tests.Memory;

public sealed class MemoryBudgetTests
{
    private readonly MemoryBudget _budget = new(new MemoryUse(100, 200));

    [Fact]
    public async Task Small_requests_pass_a_large_one_only_as_far_as_they_leave_it_room()
    {
        var first = await ReserveAsync(50);
        var large = ReserveAsync(80);

        Assert.NotNull(_budget.TryReserve(new(20, 20), Priority.Normal));
        Assert.Null(_budget.TryReserve(new(1, 1), Priority.Normal));
        Assert.Equal(70, _budget.Reserved.HeapBytes);
        first.Dispose();

        await large;
        Assert.Equal(100, _budget.Reserved.HeapBytes);
    }

    [Fact]
    public async Task Urgent_requests_go_first_and_one_that_gives_up_leaves_the_line()
    {
        using var impatience = new CancellationTokenSource();
        var first = await ReserveAsync(100);
        var normal = ReserveAsync(60);
        var impatient = _budget.ReserveAsync(new(90, 90), Priority.Urgent, impatience.Token);
        var urgent = ReserveAsync(70, Priority.Urgent);

        await impatience.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => impatient);
        first.Dispose();

        Assert.Equal(70, _budget.Reserved.HeapBytes);
        (await urgent).Dispose();
        await normal;
    }

    [Fact]
    public async Task Native_memory_counts_and_more_than_all_there_is_runs_alone()
    {
        using (_budget.TryReserve(new(10, 150), Priority.Normal))
        {
            Assert.Null(_budget.TryReserve(new(10, 60), Priority.Normal));
        }

        Assert.Null(_budget.TryReserve(new(500, 500), Priority.Normal));
        await ReserveAsync(500);
        Assert.Equal(_budget.Capacity, _budget.Reserved);
    }

    private Task<IDisposable> ReserveAsync(long bytes, Priority priority = Priority.Normal) =>
        _budget.ReserveAsync(new(bytes, bytes), priority, TestCluster.Token);
}
