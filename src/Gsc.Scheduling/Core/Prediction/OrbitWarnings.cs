using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Doubts about a fleet's orbits, told briefly enough to be read when the fleet is a whole catalogue.</summary>
internal static class OrbitWarnings
{
    private const int MostOfAKind = 20;

    // Two minutes of a low orbit. Sets of one object, days apart, agree far better even across a manoeuvre.
    private const double LongestJumpKm = 1000;

    /// <summary>One warning for all the satellites whose sets are too old, or too new, for the time that they serve.</summary>
    public static void AddStale(IEnumerable<Satellite> satellites, UnixWindow horizon, FindingList findings)
    {
        var stale = (
            from satellite in satellites
            where IsFromFile(satellite.Orbit!.Source)
            from arc in satellite.Orbit!.Source.Arcs.OfType<ElementArc>()
            let served = arc.Span.Intersect(horizon)
            where served.HasSeconds
            let fit = (satellite.Name, Age: arc.Elements.AgeIn(served), Life: arc.Elements.ShelfLife)
            where fit.Age > fit.Life
            select fit).ToList();
        if (stale.Count > 0)
        {
            var (name, age, life) = stale.MaxBy(one => one.Age / one.Life);
            findings.Warn(
                new Place("constellations"),
                $"{(stale.Count == 1 ? "An element set is" : $"{stale.Count} element sets are")} stale, so passes may be off. " +
                $"The epoch of {Quote.Of(name)} is {age.TotalDays:0.#} days from a time that it must serve, " +
                $"and such an orbit holds for about {life.Days}. Use sets from nearer the time.");
        }
    }

    /// <summary>Tells of times for which a satellite has no orbit, and of jumps in one.</summary>
    public static void AddBreaks(IEnumerable<Satellite> satellites, UnixWindow horizon, FindingList findings)
    {
        var flown = satellites.Where(satellite => satellite.Orbit is not null).ToList();
        AddSome(
            from satellite in flown
            let orbit = satellite.Orbit!
            where orbit.Trajectory.Covered is not [var whole] || whole != horizon
            select (orbit.Source.Place, $"{Quote.Of(satellite.Name)} {Fate(orbit, horizon)}"),
            "satellites are not in orbit for the whole horizon",
            findings);
        AddSome(
            from satellite in flown
            where satellite.Orbit!.Source.Arcs.Count > 1
            from jump in satellite.Orbit!.Trajectory.Jumps.Where(jump => jump.Km > LongestJumpKm).Take(1)
            select (satellite.Orbit!.Source.Place,
                $"{Quote.Of(satellite.Name)} jumps by {jump.Km:N0} km at {Times.Format(jump.Time)}, where its next set " +
                "or segment takes over. Passes near that time are in doubt. Check that both are of one object."),
            "satellites jump",
            findings);
    }

    /// <summary>Adds the first few warnings of a kind, and counts the rest.</summary>
    public static void AddSome(IEnumerable<(Place Place, string Message)> warnings, string ofTheRest, FindingList findings)
    {
        var all = warnings.ToList();
        all.Take(MostOfAKind).ToList().ForEach(warning => findings.Warn(warning.Place, warning.Message));
        if (all.Count > MostOfAKind)
        {
            findings.Warn(all[MostOfAKind].Place, $"From here on, {all.Count - MostOfAKind} more {ofTheRest}.");
        }
    }

    private static string Fate(Orbit orbit, UnixWindow horizon) => (orbit.Source.Arcs[0], orbit.Trajectory.Covered) switch
    {
        (EphemerisArc, []) => "has no passes, since its ephemeris has nothing in the horizon. It runs from " +
            $"{Times.Format(orbit.Source.Arcs[0].Span.Start)} to {Times.Format(orbit.Source.Arcs[^1].Span.End)}.",
        (EphemerisArc, var covered) => $"has no passes outside its ephemeris, which covers only {Listed(covered)}.",
        (_, []) => "has decayed, or is not yet in orbit, by its element set. It has no passes in the horizon.",
        (_, [var only]) when only.End < horizon.End =>
            $"decays at {Times.Format(only.End)} by its element set, and has no passes after that.",
        (_, [var only]) => $"is not in orbit until {Times.Format(only.Start)} by its element set, and has no passes before that.",
        (_, var covered) => $"is in orbit only {Listed(covered)} by its element sets, and has no passes at other times.",
    };

    private static string Listed(IReadOnlyList<UnixWindow> windows) =>
        string.Join(", and ", windows.Take(3).Select(window => $"{Times.Format(window.Start)} to {Times.Format(window.End)}"))
        + (windows.Count > 3 ? $", and {windows.Count - 3} more stretches" : "");

    // A Walker pattern is an ideal, and does not age.
    private static bool IsFromFile(SpaceObject source) => source.Place.File is not null;
}
