using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>The other demands' bookings in a plan, so that one demand can say whose stand in its way.</summary>
public sealed class Rivals
{
    private const int MostNamed = 8;

    private readonly Network _network;
    private readonly int _demand;
    private readonly WindowIndex<int>[] _onAntenna;
    private readonly WindowIndex<int>[] _onSatellite;

    /// <param name="links">The whole plan.</param>
    internal Rivals(Network network, IEnumerable<Link> links, int demand)
    {
        (_network, _demand) = (network, demand);
        var (world, others) = (network.World, links.Where(link => link.Demand != demand).ToList());
        _onAntenna = WindowIndex.ByKey(
            others.Count == 0 ? 0 : world.Antennas.Count,
            others.Select(link => (link.Antenna, network.Occupation(link), link.Demand)));
        _onSatellite = WindowIndex.ByKey(
            others.Count == 0 ? 0 : world.Satellites.Count, others.Select(link => (link.Satellite, link.Window, link.Demand)));
    }

    /// <summary>Whether a plan may leave out what would fit, to keep a limit or to spend less.</summary>
    public bool IsThrifty => _network.Goals.Limits.Count > 0 || _network.Goals.Objectives.Any(score => score.ReadsBill);

    /// <summary>
    /// The demands that hold the antenna or the satellite during any of some links, by name. Null where none does.
    /// </summary>
    public string? Blocking(IEnumerable<Link> wanted)
    {
        var names = _onAntenna.Length == 0
            ? []
            : wanted.SelectMany(DemandsAgainst).Distinct()
                .Select(demand => Quote.Of(_network.World.Names.Demands[demand].Name))
                .ToList();
        return names.Count == 0 ? null : $"{(names.Count == 1 ? "demand" : "demands")} {Phrases.List(names, MostNamed)}";
    }

    private IEnumerable<int> DemandsAgainst(Link link)
    {
        var travel = _network.World.Antennas[link.Antenna].LongestTravelSeconds;
        var held = _network.Demands[_demand].Occupation(link).Widen(travel, travel);
        return _onAntenna[link.Antenna].Overlapping(held)
            .Concat(link.Satellite == Link.None ? [] : _onSatellite[link.Satellite].Overlapping(link.Window));
    }
}
