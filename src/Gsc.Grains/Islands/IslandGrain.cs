using System.Diagnostics;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Gsc.Grains.Jobs;
using Gsc.Grains.Telemetry;
using Gsc.Grains.Wire;
using Microsoft.Extensions.Logging;
using Orleans.Concurrency;
using Orleans.Placement;

namespace Gsc.Grains.Islands;

[Reentrant, Immovable, NamedSiloPlacement, GrainType("island")]
internal sealed class IslandGrain(JobCache jobs, ComputePool pool, ILogger<IslandGrain> logger) : Grain, IIslandGrain
{
    // A campaign asks every two seconds. After this much silence it has died or moved on, and the work is dropped.
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);

    private JobLease? _lease;
    private Attempt? _attempt;
    private long _lastCall;

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        this.RegisterGrainTimer(RetireIfForgottenAsync, Silence, Silence / 3);
        return Task.CompletedTask;
    }

    public Task<IslandReply> StartAsync(IslandOrder order)
    {
        if (_lease?.Key != order.Job)
        {
            _lease?.Dispose();
            _lease = jobs.TryLease(order.Job);
        }

        if (_lease is null)
        {
            DropAttempt();
            return Task.FromResult(new IslandReply(IslandStage.Declined, Load: new(pool.Threads, pool.Backlog)));
        }

        if (_attempt?.Ticket != order.Ticket)
        {
            DropAttempt();
            var stop = new CancellationTokenSource();
            _attempt = new Attempt(order.Ticket, stop, RunAsync(_lease, order, stop.Token));
        }

        return AwaitAsync(order.Ticket, interrupt: false);
    }

    public async Task<IslandReply> AwaitAsync(Guid ticket, bool interrupt)
    {
        _lastCall = Stopwatch.GetTimestamp();
        if (_attempt is not { } attempt || attempt.Ticket != ticket)
        {
            return new IslandReply(IslandStage.Lost);
        }

        if (interrupt)
        {
            await attempt.Stop.CancelAsync();
        }

        var reply = await LongPoll.WaitAsync(attempt.Reply) ? await attempt.Reply : new IslandReply(IslandStage.Working);

        // A dropped attempt was cut short, and its report is not the one that the order stands for.
        return _attempt == attempt ? reply with { Load = new(pool.Threads, pool.Backlog) } : new IslandReply(IslandStage.Lost);
    }

    public Task RetireAsync()
    {
        DropAttempt();
        DeactivateOnIdle();
        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        DropAttempt();
        _lease?.Dispose();
        return Task.CompletedTask;
    }

    private static IslandReply Run(CompiledJob job, IslandOrder order, CancellationToken stop)
    {
        using var activity = GscTelemetry.Source.StartActivity("island", ActivityKind.Internal, order.TraceParent);
        activity?.SetTag("gsc.island", order.Epoch.Island);

        // Islands that queue for the same threads share the time that is left.
        var epoch = order.Epoch with { TimeLeft = order.Epoch.TimeLeft - job.SinceStartOf(order.Ticket) };
        var start = Stopwatch.GetTimestamp();
        var report = job.Planning.RunEpoch(epoch, stop);
        return new IslandReply(IslandStage.Done, report, Stopwatch.GetElapsedTime(start));
    }

    private async Task<IslandReply> RunAsync(JobLease lease, IslandOrder order, CancellationToken stop)
    {
        try
        {
            var job = await lease.Job.WaitAsync(stop);
            return await job.RunAsync(() => Run(job, order, stop), stop);
        }
        catch (Exception fault) when (fault is OperationCanceledException or ObjectDisposedException or NewerFormatException)
        {
            return new IslandReply(IslandStage.Lost);
        }
        catch (Exception fault)
        {
            logger.IslandFailed(fault, order.Epoch.Island, order.Job.Campaign);
            return new IslandReply(
                fault.GetBaseException() is OutOfMemoryException ? IslandStage.OutOfMemory : IslandStage.Failed,
                Error: fault.Message);
        }
    }

    private Task RetireIfForgottenAsync() => Stopwatch.GetElapsedTime(_lastCall) > Silence ? RetireAsync() : Task.CompletedTask;

    private void DropAttempt()
    {
        if (_attempt is { Reply.IsCompleted: false })
        {
            _attempt.Stop.CancelAsync().Ignore();
        }

        _attempt = null;
    }

    private sealed record Attempt(Guid Ticket, CancellationTokenSource Stop, Task<IslandReply> Reply);
}
