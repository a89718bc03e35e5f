namespace Gsc.Orbits.Propagation;

/// <summary>
/// Finds where an orbit ends. Some time after a decay SGP4's series turn round and give plausible positions again, so the search
/// always starts at the epoch, and its answer does not depend on the times asked about.
/// </summary>
internal static class Lifetime
{
    // Short-period terms move a satellite by less than half of this.
    private const double SafePerigeeKm = 50;

    private const long CarefulStepSeconds = 20;

    /// <summary>The part of a window in which the orbit exists, which may be empty.</summary>
    public static UnixWindow Within(Sgp4 model, UnixWindow window)
    {
        var epoch = (long)model.Epoch.UnixSeconds;
        if (Fails(model, epoch))
        {
            return window with { End = window.Start };
        }

        var start = window.Start < epoch ? epoch - SecondsSurvived(model, epoch, -1, epoch - window.Start) : window.Start;
        var end = window.End > epoch ? epoch + SecondsSurvived(model, epoch, 1, window.End - epoch) : window.End;
        return new UnixWindow(start, end);
    }

    private static long SecondsSurvived(Sgp4 model, long epoch, int direction, long limit)
    {
        // Drag is a smooth series in time, so strides can grow. The Moon moves a perigee up and down within a month.
        var longestStride = model.IsDeepSpace ? TimeSpan.SecondsPerDay : long.MaxValue;
        var wasSafe = IsSafe(model, epoch);
        for (long from = 0, to; from < limit; from = to)
        {
            to = from + Math.Clamp(from / 8, 6 * TimeSpan.SecondsPerHour, longestStride);
            var isSafe = IsSafe(model, epoch + direction * to);
            if (!(wasSafe && isSafe) && FirstFailure(model, epoch, direction, from, Math.Min(to, limit)) is { } failure)
            {
                return Math.Min(failure - 1, limit);
            }

            wasSafe = isSafe;
        }

        return limit;
    }

    private static long? FirstFailure(Sgp4 model, long epoch, int direction, long from, long to)
    {
        for (var seconds = from; seconds < to; seconds += CarefulStepSeconds)
        {
            if (Fails(model, epoch + direction * (seconds + CarefulStepSeconds)))
            {
                while (!Fails(model, epoch + direction * seconds))
                {
                    seconds++;
                }

                return seconds;
            }
        }

        return null;
    }

    // Whether the orbit is far from every way of failing, wherever on it the satellite is.
    private static bool IsSafe(Sgp4 model, long time)
    {
        var minutes = model.Epoch.MinutesUntil(time);
        var swing = 2 * Math.Abs(model.Drag.EccentricitySwing);
        var (orbit, fault) = model.MeanOrbitAt(minutes);
        return fault == PropagationFault.None
            && (orbit with { Eccentricity = orbit.Eccentricity + swing }).PerigeeHeightKm > SafePerigeeKm
            && model.SecularOrbitAt(minutes).Eccentricity - swing > Sgp4.LowestEccentricity;
    }

    private static bool Fails(Sgp4 model, long time) =>
        model.StateAt(model.Epoch.MinutesUntil(time)).Fault != PropagationFault.None;
}
