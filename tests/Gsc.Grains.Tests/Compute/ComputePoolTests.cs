using Gsc.Grains.Compute;
using Gsc.V1;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Compute;

public sealed class ComputePoolTests : IDisposable
{
    private readonly ComputePool _pool = new(threads: 1);
    private readonly ManualResetEventSlim _release = new();

    public void Dispose()
    {
        _release.Set();
        _pool.Dispose();
    }

    [Fact]
    public async Task A_newcomer_goes_ahead_of_a_long_queue()
    {
        var (large, done) = (new ComputeShare(Priority.Normal), 0);
        var queue = Enumerable.Range(0, 100)
            .Select(_ => _pool.RunAsync(large, () => Hold() + Interlocked.Increment(ref done), Token)).ToList();

        var newcomer = _pool.RunAsync(new ComputeShare(Priority.Low), () => Volatile.Read(ref done), Token);
        _release.Set();

        Assert.InRange(await newcomer, 0, 1);
        Assert.Equal(Enumerable.Range(1, 100), await Task.WhenAll(queue));
    }

    [Fact]
    public void Each_priority_is_charged_an_eighth_of_the_one_below()
    {
        var shares = Array.ConvertAll([Priority.Low, Priority.Normal, Priority.Urgent], priority => new ComputeShare(priority));

        Array.ForEach(shares, share => share.Charge(TimeSpan.FromSeconds(64)));

        Assert.Equal([64, 8, 1], shares.Select(share => share.Served.TotalSeconds));
    }

    [Fact]
    public async Task Long_work_lends_a_thread_to_another_share_and_none_to_its_own()
    {
        var holder = new ComputeShare(Priority.Urgent);
        var (held, behind) = (_pool.RunAsync(holder, Hold, Token), _pool.RunAsync(holder, () => 1, Token));

        Assert.Equal(2, await _pool.RunAsync(new ComputeShare(Priority.Low), () => 2, Token));

        Assert.False(held.IsCompleted || behind.IsCompleted);
    }

    [Fact]
    public async Task Waiting_work_is_withdrawn_at_once_and_a_fault_reaches_its_caller()
    {
        using var withdrawal = new CancellationTokenSource();
        var share = new ComputeShare(Priority.Normal);
        _ = _pool.RunAsync(share, Hold, Token);
        var waiting = _pool.RunAsync(share, () => 1, withdrawal.Token);
        var faulty = _pool.RunAsync(share, () => int.Parse("x"), Token);

        await withdrawal.CancelAsync();

        await Assert.ThrowsAsync<TaskCanceledException>(() => waiting);
        _release.Set();
        await Assert.ThrowsAsync<FormatException>(() => faulty);
    }

    private int Hold()
    {
        _release.Wait();
        return 0;
    }
}
