using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Doubts about a fleet's orbits, told briefly enough to be read when the fleet is a whole catalogue.</summary>
internal static class OrbitWarnings
{
    private const int MostOfAKind = 20;

    /// <summary>One warning for all the sets that are too old, or too new, for the horizon.</summary>
    public static void AddStale(IEnumerable<Satellite> satellites, UnixWindow horizon, FindingList findings)
    {
        var stale = (
            from satellite in satellites
            let elements = satellite.Orbit!.Set.Elements
            let fit = (satellite.Name, Age: SetChoice.AgeOf(elements, horizon), Life: SetChoice.ShelfLifeOf(elements))
            where fit.Age > fit.Life && IsFromFile(satellite.Orbit!.Set)
            select fit).ToList();
        if (stale.Count > 0)
        {
            var (name, age, life) = stale.MaxBy(one => one.Age / one.Life);
            findings.Warn(
                new Place("constellations"),
                $"{(stale.Count == 1 ? "An element set is" : $"{stale.Count} element sets are")} stale, so passes may be off. " +
                $"The epoch of {Quote.Of(name)} is {age.TotalDays:0.#} days from the far end of the horizon, " +
                $"and such an orbit holds for about {life.Days}. Use sets from nearer the time.");
        }
    }

    public static void AddDecays(IEnumerable<Satellite> satellites, UnixWindow horizon, FindingList findings) => AddSome(
        from satellite in satellites
        let orbit = satellite.Orbit
        where orbit is not null && orbit.Trajectory.InOrbit != horizon
        select (orbit.Set.Place, $"{Quote.Of(satellite.Name)} {Fate(orbit.Trajectory.InOrbit, horizon)}"),
        "satellites are not in orbit for the whole horizon",
        findings);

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

    private static string Fate(UnixWindow inOrbit, UnixWindow horizon) =>
        inOrbit.IsEmpty ? "has decayed, or is not yet in orbit, by its element set. It has no passes in the horizon."
        : inOrbit.End < horizon.End ? $"decays at {Times.Format(inOrbit.End)} by its element set, and has no passes after that."
        : $"is not in orbit until {Times.Format(inOrbit.Start)} by its element set, and has no passes before that.";

    // A Walker pattern is an ideal, and does not age.
    private static bool IsFromFile(ElementSet set) => set.Place.File is not null;
}
