using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>How openings allow for an antenna's turn between two links.</summary>
public enum Turns
{
    /// <summary>Not at all. A timeline works each turn out, and a bound may leave them out.</summary>
    Left,

    /// <summary>Every link holds its antenna for the longest turn too. That suits a model that cannot work turns out.</summary>
    Longest,
}

/// <summary>
/// Cuts the past, outages, offers, blackouts, pins and history out of windows, so that no search has to know of them. It
/// serves one thread, and the openings of one table.
/// </summary>
public sealed class OpeningFinder
{
    private readonly World _world;
    private readonly int[] _turnSeconds;
    private readonly TimeSet[] _antennaTaken;
    private readonly TimeSet[] _satelliteTaken;

    // A huge scenario has millions of openings, and few distinct lists of holds.
    private readonly Dictionary<(int Antenna, int Satellite, LinkTerms Terms), Hold[]> _holds = [];
    private readonly int[][] _alone;

    private OpeningFinder(World world, List<Link> fixedLinks, Func<Link, TimeWindow> occupationOf, Turns turns)
    {
        (_world, Turns, RowCount) = (world, turns, RowOfSatellite(world, world.Satellites.Count));
        _turnSeconds = [.. world.Antennas.Select(antenna => turns == Turns.Longest ? antenna.LongestTravelSeconds : 0)];
        _alone = [.. world.Antennas.Select((_, antenna) => new[] { antenna })];
        var onAntenna = fixedLinks.ToLookup(link => link.Antenna, occupationOf);
        var onSatellite = fixedLinks.ToLookup(link => link.Satellite, link => link.Window);
        _antennaTaken = [.. _turnSeconds.Select((turn, i) => new TimeSet(onAntenna[i].Select(held => held.Widen(turn, turn))))];
        _satelliteTaken = [.. world.Satellites.Select((_, i) => new TimeSet(onSatellite[i]))];
    }

    public Turns Turns { get; }

    /// <summary>The rows of antennas come first, then those of satellites, then the demands' own.</summary>
    public int RowCount { get; private set; }

    public static OpeningFinder For(Network network, Turns turns = Turns.Left) =>
        new(network.World, [.. network.FixedLinks], network.Occupation, turns);

    /// <summary>For a demand as if it were alone.</summary>
    public static OpeningFinder For(Demand demand, Turns turns) =>
        new(demand.World, [.. demand.FixedLinks], demand.Occupation, turns);

    public static int RowOfSatellite(World world, int satellite) => world.Antennas.Count + satellite;

    /// <summary>Sets rows aside for a demand's own rules, and gives the first.</summary>
    public int AddRows(int count) => (RowCount += count) - count;

    /// <summary>The openings in one window on one antenna.</summary>
    public IEnumerable<Opening> Find(int satellite, int antenna, TimeWindow window, LinkTerms terms) =>
        Find(satellite, _alone[antenna], window, terms);

    /// <summary>The openings in one window, on all of some antennas at once.</summary>
    public IEnumerable<Opening> Find(int satellite, int[] antennas, TimeWindow window, LinkTerms terms)
    {
        Cores.Current.ThrowIfCancelled();
        var holds = HoldsOf(satellite, antennas, terms);
        return FreeParts(satellite, antennas, window.Intersect(_world.Open), holds)
            .Where(part => part.Seconds >= terms.ShortestSeconds)
            .Select(part => OpeningOf(satellite, antennas, part, holds, terms));
    }

    /// <summary>The opening that a pin or a booking of history fills.</summary>
    public Opening Commit(Link link, LinkTerms terms) =>
        OpeningOf(
            link.Satellite, _alone[link.Antenna], link.Window, HoldsOf(link.Satellite, _alone[link.Antenna], terms), terms) with
        {
            Task = link.Task,
            ShortestSeconds = link.Seconds,
            Fixity = Fixity.Committed,
        };

    private static Opening OpeningOf(int satellite, int[] antennas, TimeWindow window, Hold[] holds, LinkTerms terms) =>
        new(terms.Task, satellite, antennas, window, holds, terms.ShortestSeconds) { Subject = terms.Subject, Pass = terms.Pass };

    private IEnumerable<TimeWindow> FreeParts(int satellite, int[] antennas, TimeWindow window, Hold[] holds)
    {
        var isSatelliteFree = satellite == Link.None
            || !(_satelliteTaken[satellite].Overlaps(window) || _world.Satellites[satellite].Blackouts.Overlaps(window));
        if (isSatelliteFree && antennas is [var only] && holds[0].Around(window) is var held
            && _world.Antennas[only] is { Available.Length: 0 } ground && !ground.Outages.Overlaps(held)
            && !_antennaTaken[only].Overlaps(held))
        {
            return [window];
        }

        var parts = satellite == Link.None ? [window] : _satelliteTaken[satellite].GapsWithin(window);
        foreach (var (antenna, hold) in antennas.Zip(holds))
        {
            var (before, after) = (hold.SecondsBefore, hold.SecondsAfter - _turnSeconds[antenna]);
            parts = parts
                .SelectMany(part => _world.ClearParts(antenna, satellite, part, before, after))
                .SelectMany(part => _antennaTaken[antenna].GapsWithin(part.Widen(before, after)))
                .Select(part => part.Widen(-before, -after))
                .Where(part => !part.IsEmpty);
        }

        return parts;
    }

    private Hold[] HoldsOf(int satellite, int[] antennas, LinkTerms terms)
    {
        var key = (antennas[0], satellite, terms with { Task = 0, Subject = 0, Pass = 0, ShortestSeconds = 0 });
        if (antennas.Length == 1 && _holds.TryGetValue(key, out var known))
        {
            return known;
        }

        Hold[] holds =
        [
            .. antennas.Select(antenna => new Hold(
                antenna,
                terms.SetupSeconds ?? _world.Antennas[antenna].SetupSeconds,
                (terms.TeardownSeconds ?? _world.Antennas[antenna].TeardownSeconds) + _turnSeconds[antenna])),
            .. satellite == Link.None ? [] : new[] { new Hold(RowOfSatellite(_world, satellite), 0, 0) },
            .. terms.OwnHold is { } own ? new[] { own } : [],
        ];
        return antennas.Length == 1 ? _holds[key] = holds : holds;
    }
}
