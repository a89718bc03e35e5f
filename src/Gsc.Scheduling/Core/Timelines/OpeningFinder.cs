using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Cuts the past, outages, blackouts, pins and history out of windows, so that no search has to know of them.</summary>
internal sealed class OpeningFinder
{
    private readonly World _world;
    private readonly int[] _travelSeconds;
    private readonly TimeSet[] _antennaTaken;
    private readonly TimeSet[] _satelliteTaken;

    /// <param name="isRelaxed">
    /// A plan allows for the longest turn between any two links, since their times move freely. A bound may allow for none.
    /// </param>
    public OpeningFinder(Demand demand, IReadOnlyList<Link> fixedLinks, bool isRelaxed)
    {
        _world = demand.World;
        _travelSeconds = [.. _world.Antennas.Select(antenna => isRelaxed ? 0 : antenna.LongestTravelSeconds)];

        var onAntenna = fixedLinks.ToLookup(link => link.Antenna, demand.Occupation);
        var onSatellite = fixedLinks.ToLookup(link => link.Satellite, link => link.Window);
        _antennaTaken =
            [.. _travelSeconds.Select((travel, i) => new TimeSet(onAntenna[i].Select(held => held.Widen(travel, travel))))];
        _satelliteTaken = [.. _world.Satellites.Select((_, i) => new TimeSet(onSatellite[i]))];
    }

    /// <summary>The rows of antennas come first, then those of satellites.</summary>
    public static int RowOfSatellite(World world, int satellite) => world.Antennas.Count + satellite;

    /// <summary>The openings in one window. A task's own set-up or tear-down replaces the antennas'.</summary>
    public IEnumerable<Opening> Find(
        int task, int satellite, int[] antennas, TimeWindow window, int shortestSeconds,
        (int? Setup, int? Teardown) own = default)
    {
        var parts = satellite == Link.None ? [window] : _satelliteTaken[satellite].GapsWithin(window);
        var claims = new List<Claim>(antennas.Length + 1);
        foreach (var antenna in antennas)
        {
            var before = own.Setup ?? _world.Antennas[antenna].SetupSeconds;
            var after = own.Teardown ?? _world.Antennas[antenna].TeardownSeconds;
            claims.Add(new Claim(antenna, before, after + _travelSeconds[antenna]));
            parts = parts
                .SelectMany(part => _world.ClearParts(antenna, satellite, part, before, after))
                .SelectMany(part => _antennaTaken[antenna].GapsWithin(part.Widen(before, after)))
                .Select(part => part.Widen(-before, -after))
                .Where(part => part.Seconds >= shortestSeconds);
        }

        if (satellite != Link.None)
        {
            claims.Add(new Claim(RowOfSatellite(_world, satellite), 0, 0));
        }

        return parts.Select(part => new Opening(task, satellite, antennas, part, [.. claims], shortestSeconds));
    }
}
