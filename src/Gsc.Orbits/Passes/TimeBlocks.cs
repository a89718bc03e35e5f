namespace Gsc.Orbits.Passes;

/// <summary>Cuts time at 00, 06, 12 and 18 h UTC, so that horizons which overlap have blocks in common.</summary>
public static class TimeBlocks
{
    public const int Seconds = 6 * 3600;

    /// <summary>In order. Each ends on the second on which the next starts; the first and the last may be short.</summary>
    public static IEnumerable<UnixWindow> Of(UnixWindow horizon)
    {
        for (var start = (long)Math.Floor((double)horizon.Start / Seconds) * Seconds; start < horizon.End; start += Seconds)
        {
            yield return horizon.Intersect(new UnixWindow(start, start + Seconds));
        }
    }
}
