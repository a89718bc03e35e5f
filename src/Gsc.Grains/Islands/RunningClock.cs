namespace Gsc.Grains.Islands;

/// <summary>
/// The time that counts toward a campaign's limit: while it or any island worked, and the ordinary steps in between.
/// Waiting behind other campaigns, for a silo to be replaced or for the store does not count.
/// </summary>
internal sealed class RunningClock(TimeProvider time)
{
    private static readonly TimeSpan LongestOrdinaryGap = TimeSpan.FromMilliseconds(25);

    private readonly long _origin = time.GetTimestamp();
    private readonly List<(TimeSpan From, TimeSpan To)> _spells = [];
    private TimeSpan _lastLap;

    /// <summary>Work that took so long has ended just now.</summary>
    public void Add(TimeSpan runningTime)
    {
        var now = time.GetElapsedTime(_origin);
        _spells.Add((now - runningTime, now));
    }

    /// <summary>What counts of the time since the last lap.</summary>
    public TimeSpan Lap()
    {
        var (now, covered, reached) = (time.GetElapsedTime(_origin), TimeSpan.Zero, _lastLap);
        foreach (var (from, to) in _spells.Order().Where(spell => spell.To > reached))
        {
            covered += to - (from > reached ? from : reached);
            reached = to;
        }

        var gaps = now - _lastLap - covered;
        _spells.Clear();
        _lastLap = now;
        return covered + (gaps < LongestOrdinaryGap ? gaps : LongestOrdinaryGap);
    }
}
