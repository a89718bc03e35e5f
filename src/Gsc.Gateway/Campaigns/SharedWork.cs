namespace Gsc.Gateway.Campaigns;

/// <summary>Lets all who ask for one thing share one making of it. What was made is kept only until memory is wanted.</summary>
internal sealed class SharedWork
{
    private readonly Lock _gate = new();
    private readonly Dictionary<object, Task> _running = [];
    private readonly Dictionary<object, WeakReference> _made = [];

    /// <param name="key">Equal keys stand for equal things, of one type.</param>
    /// <param name="isLasting">Whether it may be handed out again once it is made.</param>
    /// <param name="make">Runs to its end, even where whoever asked first has gone.</param>
    public Task<T> GetAsync<T>(object key, bool isLasting, Func<Task<T>> make)
        where T : class
    {
        lock (_gate)
        {
            if (_made.GetValueOrDefault(key)?.Target is T made)
            {
                return Task.FromResult(made);
            }

            if (!_running.TryGetValue(key, out var running))
            {
                running = _running[key] = Task.Run(() => MakeAsync(key, isLasting, make));
            }

            return (Task<T>)running;
        }
    }

    private async Task<T> MakeAsync<T>(object key, bool isLasting, Func<Task<T>> make)
        where T : class
    {
        T? made = null;
        try
        {
            return made = await make();
        }
        finally
        {
            lock (_gate)
            {
                _running.Remove(key);
                _made[key] = new WeakReference(isLasting ? made : null);
                foreach (var collected in _made.Where(entry => !entry.Value.IsAlive).ToList())
                {
                    _made.Remove(collected.Key);
                }
            }
        }
    }
}
