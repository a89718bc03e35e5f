using System.Diagnostics;
using Gsc.Grains.Errors;
using Gsc.Grains.Jobs;
using Gsc.Grains.Telemetry;
using Gsc.Grains.Wire;
using Gsc.Search.Islands;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Islands;

/// <summary>
/// A campaign's islands, as its grain sees them. An order whose silo fails goes to another, and gives the same report.
/// </summary>
internal sealed class IslandFleet(JobKey job, IGrainFactory grains, SiloChooser silos, ILogger logger) : IDisposable
{
    // An island answers within a long poll whatever it is doing, so a silo that takes this long is frozen.
    private static readonly TimeSpan Deadline = LongPoll.Longest + TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan DeclineLifetime = TimeSpan.FromSeconds(5);

    private readonly Dictionary<SiloAddress, long> _declinedAt = [];
    private readonly Dictionary<(int Island, SiloAddress Silo), IIslandGrain> _grains = [];
    private readonly Dictionary<int, SiloAddress> _homes = [];
    private readonly RunningClock _clock = new(TimeProvider.System);

    /// <summary>Those that the islands last reported from.</summary>
    public IEnumerable<SiloAddress> Silos => _homes.Values.Distinct();

    /// <param name="stop">Has the islands report what they have. Some may then have nothing.</param>
    /// <param name="halt">Gives the epoch up.</param>
    public async Task<(EpochReport[] Reports, TimeSpan RunningTime)> RunEpochAsync(
        IReadOnlyList<EpochOrder> orders, CancellationToken stop, CancellationToken halt)
    {
        var (ticket, traceParent) = (Guid.NewGuid(), Activity.Current?.Id);
        var running = orders.Select(order => RunIslandAsync(new(job, ticket, order, traceParent), stop, halt));
        var reports = await Task.WhenAll(running);
        halt.ThrowIfCancellationRequested();
        return ([.. reports.OfType<EpochReport>()], _clock.Lap());
    }

    /// <summary>The campaign's own work between epochs has ended just now. It counts with the next epoch.</summary>
    public void CountAsRunning(TimeSpan time) => _clock.Add(time);

    public void Dispose()
    {
        foreach (var grain in _grains.Values)
        {
            grain.RetireAsync().Ignore();
        }
    }

    private async Task<EpochReport?> RunIslandAsync(IslandOrder order, CancellationToken stop, CancellationToken halt)
    {
        var (island, losses) = (order.Epoch.Island, 0);
        while (!stop.IsCancellationRequested)
        {
            // A lost order may be what killed its silo. It runs here next, where a death counts against the campaign.
            var silo = silos.Claim(_homes.GetValueOrDefault(island), other => losses > 0 || HasDeclined(other));
            var reply = await TryRunAsync(GrainOf(island, silo), order, stop, halt);
            silos.Release(silo, reply.Stage == IslandStage.Lost ? null : reply.Load);
            switch (reply.Stage)
            {
                case IslandStage.Done:
                    _homes[island] = silo;
                    _clock.Add(reply.RunningTime);
                    return reply.Report;
                case IslandStage.Failed:
                    throw new InvalidOperationException(reply.Error);
                case IslandStage.OutOfMemory:
                    throw new InsufficientMemoryException(reply.Error);
                case IslandStage.Declined:
                    _declinedAt[silo] = Stopwatch.GetTimestamp();
                    break;
                case IslandStage.Lost when !stop.IsCancellationRequested:
                    losses++;
                    logger.IslandLost(island, job.Campaign, silo);
                    await Task.Delay(Pause, halt);
                    break;
            }
        }

        return null;
    }

    private bool HasDeclined(SiloAddress silo) =>
        _declinedAt.TryGetValue(silo, out var time) && Stopwatch.GetElapsedTime(time) < DeclineLifetime;

    private static async Task<IslandReply> TryRunAsync(
        IIslandGrain grain, IslandOrder order, CancellationToken stop, CancellationToken halt)
    {
        var reply = await AskAsync(grain.StartAsync(order), stop);
        while (reply.Stage == IslandStage.Working && !halt.IsCancellationRequested)
        {
            var interrupt = stop.IsCancellationRequested;
            reply = await AskAsync(grain.AwaitAsync(order.Ticket, interrupt), interrupt ? halt : stop);
        }

        return reply.Stage == IslandStage.Working ? new IslandReply(IslandStage.Lost) : reply;
    }

    private static async Task<IslandReply> AskAsync(Task<IslandReply> call, CancellationToken impatience)
    {
        try
        {
            return await call.WaitAsync(Deadline, impatience);
        }
        catch (Exception fault) when (Retry.IsFailover(fault))
        {
            call.Ignore();
            return new IslandReply(impatience.IsCancellationRequested ? IslandStage.Working : IslandStage.Lost);
        }
    }

    private IIslandGrain GrainOf(int island, SiloAddress silo)
    {
        if (!_grains.TryGetValue((island, silo), out var grain))
        {
            var key = NamedSiloPlacement.KeyOf($"{job.Campaign}/islands/{island}", silo);
            grain = _grains[(island, silo)] = grains.GetGrain<IIslandGrain>(key);
        }

        return grain;
    }
}
