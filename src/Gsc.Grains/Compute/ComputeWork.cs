namespace Gsc.Grains.Compute;

/// <summary>A function that waits for a thread.</summary>
internal abstract class ComputeWork
{
    /// <summary>Runs it unless it was cancelled while it waited, and never throws.</summary>
    public abstract void Run();
}

internal sealed class ComputeWork<T> : ComputeWork
{
    private readonly TaskCompletionSource<T> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Func<T> _function;
    private readonly CancellationTokenRegistration _withdrawal;

    public ComputeWork(Func<T> function, CancellationToken cancellation)
    {
        _function = function;
        _withdrawal = cancellation.Register(() => _outcome.TrySetCanceled(cancellation));
    }

    public Task<T> Outcome => _outcome.Task;

    public override void Run()
    {
        // From here on only the function itself heeds cancellation, so that it can return what it has.
        _withdrawal.Dispose();
        if (Outcome.IsCompleted)
        {
            return;
        }

        try
        {
            _outcome.SetResult(_function());
        }
        catch (Exception failure)
        {
            _outcome.SetException(failure);
        }
    }
}
