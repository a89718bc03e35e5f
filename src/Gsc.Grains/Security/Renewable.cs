namespace Gsc.Grains.Security;

/// <summary>A certificate or a bundle that may be replaced while the server runs. Each new connection asks for it.</summary>
/// <param name="renew">Gives the replacement, or null where there is none that can be used. Null for a fixed value.</param>
public sealed class Renewable<T>(T first, Func<T?>? renew = null)
    where T : class
{
    private const int CheckIntervalMilliseconds = 1000;

    private readonly Lock _gate = new();
    private T _current = first;
    private long _nextCheck;

    public T Current
    {
        get
        {
            lock (_gate)
            {
                if (Environment.TickCount64 >= _nextCheck)
                {
                    (_current, _nextCheck) = (renew?.Invoke() ?? _current, Environment.TickCount64 + CheckIntervalMilliseconds);
                }

                return _current;
            }
        }
    }
}
