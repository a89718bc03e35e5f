namespace Gsc.Orbits.Propagation;

/// <summary>
/// Finds where an orbit ends. Some time after a decay SGP4's series turn round and give plausible positions again, so the search
/// always starts at the epoch, and its answer does not depend on the times asked about.
/// </summary>
/// <remarks>Its own times are seconds away from the epoch, in one direction.</remarks>
internal sealed class Lifetime
{
    // Periodic terms take a satellite up to 20 km under its mean perigee.
    private const double SafePerigeeKm = 25;

    private const long CloseStepSeconds = 20;
    private const long CloseLookSeconds = TimeSpan.SecondsPerHour;

    // Nothing real skims the ground for this long, and watching it for years would take minutes.
    private const long LongestPerilSeconds = 3 * TimeSpan.SecondsPerDay;

    private readonly Sgp4 _model;
    private readonly int _direction;
    private readonly long _limit;
    private long _perilSeconds;

    private Lifetime(Sgp4 model, int direction, long limit) => (_model, _direction, _limit) = (model, direction, limit);

    /// <summary>The part of a window in which the orbit exists, which may be empty.</summary>
    public static UnixWindow Within(Sgp4 model, UnixWindow window)
    {
        var epoch = (long)model.Epoch.UnixSeconds;
        var (past, future) = (new Lifetime(model, -1, epoch - window.Start), new Lifetime(model, 1, window.End - epoch));
        return future.Fails(0)
            ? window with { End = window.Start - 1 }
            : new UnixWindow(epoch - past.SecondsSurvived(), epoch + future.SecondsSurvived());
    }

    private long SecondsSurvived()
    {
        // Drag is a smooth series in time, so strides can grow. The Moon moves a perigee up and down within a month.
        var longestStride = _model.IsDeepSpace ? TimeSpan.SecondsPerDay : long.MaxValue;
        for (long from = 0, to; from < _limit; from = to)
        {
            to = from + Math.Clamp(from / 8, 6 * TimeSpan.SecondsPerHour, longestStride);
            if (FirstFailure(from, to) is { } failure)
            {
                return Math.Min(failure - 1, _limit);
            }
        }

        return _limit;
    }

    private long? FirstFailure(long from, long to) =>
        from >= _limit || (IsSafe(from) && IsSafe(to)) ? null
        : to - from <= CloseLookSeconds ? LookClosely(from, to)
        : FirstFailure(from, (from + to) / 2) ?? FirstFailure((from + to) / 2, to);

    private long? LookClosely(long from, long to)
    {
        for (var seconds = from; seconds < to; seconds += CloseStepSeconds)
        {
            if (Fails(seconds + CloseStepSeconds))
            {
                do
                {
                    seconds++;
                }
                while (!Fails(seconds));

                return seconds;
            }
        }

        _perilSeconds += to - from;
        return _perilSeconds > LongestPerilSeconds ? to : null;
    }

    // Whether the orbit is far from every way of failing, wherever on it the satellite is.
    private bool IsSafe(long seconds)
    {
        var (minutes, swing) = (MinutesAt(seconds), 2 * Math.Abs(_model.Drag.EccentricitySwing));
        var (orbit, fault) = _model.MeanOrbitAt(minutes);
        return fault == PropagationFault.None
            && (orbit with { Eccentricity = orbit.Eccentricity + swing }).PerigeeHeightKm > SafePerigeeKm
            && _model.SecularOrbitAt(minutes).Eccentricity - swing > Sgp4.LowestEccentricity;
    }

    private bool Fails(long seconds) => _model.StateAt(MinutesAt(seconds)).Fault != PropagationFault.None;

    private double MinutesAt(long seconds) => _model.Epoch.MinutesUntil((long)_model.Epoch.UnixSeconds + _direction * seconds);
}
