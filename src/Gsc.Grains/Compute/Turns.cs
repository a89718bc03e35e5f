using System.Diagnostics.CodeAnalysis;

namespace Gsc.Grains.Compute;

/// <summary>Lets a bounded number of asynchronous callers in at a time, in order of arrival.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore that is only awaited holds nothing to dispose.")]
internal sealed class Turns(int places = 1)
{
    private readonly SemaphoreSlim _places = new(places);

    /// <summary>The turn lasts until it is disposed.</summary>
    public async Task<IDisposable> TakeAsync(CancellationToken cancellation = default)
    {
        await _places.WaitAsync(cancellation).ConfigureAwait(false);
        return new Turn(_places);
    }

    private sealed class Turn(SemaphoreSlim places) : IDisposable
    {
        private SemaphoreSlim? _places = places;

        public void Dispose() => Interlocked.Exchange(ref _places, null)?.Release();
    }
}
