namespace Gsc.Grains.Wire;

/// <summary>No grain call waits on long work. It answers "not yet" in good time, and the caller asks again.</summary>
internal static class LongPoll
{
    public static readonly TimeSpan Longest = TimeSpan.FromSeconds(2);

    /// <returns>Whether the task has ended, in whatever way.</returns>
    public static async Task<bool> WaitAsync(Task task)
    {
        await task.WaitAsync(Longest)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return task.IsCompleted;
    }
}
