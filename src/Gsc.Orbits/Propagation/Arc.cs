using Gsc.Orbits.Elements;
using Gsc.Orbits.Ephemerides;

namespace Gsc.Orbits.Propagation;

/// <summary>The part of a satellite's flight that one element set, or one ephemeris, gives.</summary>
/// <param name="Span">The seconds that are its own. No other arc of the satellite has any of them.</param>
public abstract record Arc(UnixWindow Span)
{
    /// <summary>The span, and as far into its neighbours' as a change-over may be moved to keep a pass in one piece.</summary>
    public UnixWindow Reach { get; init; } = Span;

    public abstract double PeriodSeconds { get; }

    /// <summary>Those of a satellite's arcs on which its passes in a window depend.</summary>
    public static IReadOnlyList<Arc> Near(IReadOnlyList<Arc> arcs, UnixWindow window) =>
        arcs is [var only] && only.Reaches(window) ? arcs : [.. arcs.Where(arc => arc.Reaches(window))];

    internal bool Reaches(UnixWindow window) => Reach.Intersect(window).HasSeconds;

    internal abstract IMotion CreateMotion();
}

public sealed record ElementArc(OrbitalElements Elements, UnixWindow Span) : Arc(Span)
{
    public override double PeriodSeconds => Elements.PeriodSeconds;

    internal override IMotion CreateMotion() => new Sgp4Motion(new Sgp4(Elements));
}

public sealed record EphemerisArc(Ephemeris Ephemeris, UnixWindow Span) : Arc(Span)
{
    public override double PeriodSeconds => Ephemeris.PeriodSeconds;

    internal override IMotion CreateMotion() => new EphemerisMotion(Ephemeris);
}
