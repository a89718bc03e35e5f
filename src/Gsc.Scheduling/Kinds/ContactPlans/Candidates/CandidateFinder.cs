using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>Sifts the passes by every rule that a contact can break alone, or with history.</summary>
internal sealed class CandidateFinder
{
    private readonly World _world;
    private readonly ContactLimits[] _limits;
    private readonly Cores _cores;
    private readonly Dictionary<int, Link> _pinOfPass = [];
    private readonly int[] _earliestStart;
    private readonly Link?[] _lastHistory;
    private readonly int[][] _antennasOf;

    // By satellite, then antenna. Satellites with the same needs share a row.
    private readonly bool[][] _canServe;

    public CandidateFinder(World world, ContactLimits[] limits, IReadOnlyList<Link> pins, Cores cores)
    {
        (_world, _limits, _cores) = (world, limits, cores);
        (_earliestStart, _lastHistory) = (new int[limits.Length], new Link?[world.Antennas.Count]);
        foreach (var link in world.Commitments.Frozen.OrderBy(link => link.End))
        {
            (_earliestStart[link.Satellite], _lastHistory[link.Antenna]) =
                (link.End + limits[link.Satellite].MinGapSeconds, link);
        }

        foreach (var pin in pins)
        {
            _pinOfPass.TryAdd(world.PassOf(pin), pin);
        }

        _antennasOf = [.. world.Sites.Select(site => site.Antennas)];
        var rows = new Dictionary<string, bool[]>();
        _canServe = [.. world.Satellites.Select((satellite, position) => RowFor(string.Join('\n', satellite.Needs), position))];

        bool[] RowFor(string needs, int satellite) => rows.TryGetValue(needs, out var row)
            ? row
            : rows[needs] = [.. world.Antennas.Select((_, antenna) => world.CanServe(antenna, satellite))];
    }

    public CandidateTable Find()
    {
        var all = InOrderOfSite();
        var bySatellite = TimeOrder.Of(all.Length, _limits.Length, i => all[i].Satellite, i => all[i].Window, _cores);
        _cores.ForEach(all.Length, rank => all[bySatellite[rank]] = all[bySatellite[rank]] with { Rank = rank });

        var bearings = new (Bearing?, Bearing?)[_world.Antennas.Any(antenna => antenna.Slew is not null) ? all.Length : 0];
        _cores.ForEach(bearings.Length, i => bearings[i] = (BearingAt(all[i], all[i].Start), BearingAt(all[i], all[i].End)));
        return new CandidateTable(
            _world, _limits, all, Surroundings.None(_world, _limits), (i, antenna) => IsEligible(all[i], antenna), _cores)
        {
            Bearings = bearings,
        };
    }

    /// <summary>Passes are sorted by their positions, so that no second copy of the candidates is ever made.</summary>
    private ContactCandidate[] InOrderOfSite()
    {
        ContactCandidate[] history = [.. _world.Commitments.Frozen.Select(CandidateOf)];
        var passes = _cores.Where(_world.Passes.Count, IsUsable);
        var order = TimeOrder.Of(
            history.Length + passes.Length,
            _world.Sites.Count,
            i => i < history.Length ? history[i].Site : _world.Passes[passes[i - history.Length]].Site,
            i => i < history.Length ? history[i].Window : _world.Passes[passes[i - history.Length]].Window,
            _cores);

        var all = new ContactCandidate[order.Length];
        _cores.ForEach(all.Length, position => all[position] =
            order[position] < history.Length
                ? history[order[position]]
                : WithPrevious(CandidateAt(passes[order[position] - history.Length])));
        return all;
    }

    private ContactCandidate CandidateAt(int position)
    {
        ref readonly var pass = ref _world.Passes[position];
        var free = new ContactCandidate(
            pass.Satellite, pass.Site, pass.Start, pass.End, ContactCandidate.MicroDegOf(pass.PeakElevationDeg));

        // A confirmed booking may be a second or two off its pass.
        return _pinOfPass.TryGetValue(position, out var pin)
            ? free with { FixedAntenna = pin.Antenna, Start = pin.Start, End = pin.End }
            : free;
    }

    private ContactCandidate CandidateOf(Link history) => new(
        history.Satellite, _world.Antennas[history.Antenna].Site, history.Start, history.End,
        ContactCandidate.MicroDegOf(ContactDemand.PeakElevationDeg(_world, history)))
    {
        FixedAntenna = history.Antenna,
    };

    private Bearing? BearingAt(in ContactCandidate candidate, int time) =>
        Pointing.At(_world, candidate.Satellite, candidate.Site, time);

    private bool IsUsable(int position)
    {
        ref readonly var pass = ref _world.Passes[position];
        var limit = _limits[pass.Satellite];
        if (!limit.Admits(pass) || limit.MaxPerDay == 0 || pass.Start < _earliestStart[pass.Satellite])
        {
            return _pinOfPass.ContainsKey(position);
        }

        var candidate = CandidateAt(position);
        foreach (var antenna in _antennasOf[candidate.Site])
        {
            if (IsEligible(candidate, antenna))
            {
                return true;
            }
        }

        return false;
    }

    private ContactCandidate WithPrevious(ContactCandidate candidate)
    {
        foreach (var antenna in _world.Commitments.IsReplan ? _antennasOf[candidate.Site] : [])
        {
            if (IsEligible(candidate, antenna) && _world.Commitments.FindPrevious(candidate.On(antenna)) >= 0)
            {
                candidate = candidate with { PreviousAntenna = antenna };
            }
        }

        return candidate;
    }

    private bool IsEligible(in ContactCandidate candidate, int antenna)
    {
        if (candidate.IsFixed)
        {
            return antenna == candidate.FixedAntenna;
        }

        var link = candidate.On(antenna);
        return _canServe[candidate.Satellite][antenna]
            && _world.IsClear(link)
            && (_lastHistory[antenna] is not { } history || LeavesTime(history, link));
    }

    private bool LeavesTime(Link history, Link link)
    {
        var antenna = _world.Antennas[link.Antenna];
        var spare = antenna.Occupation(link.Window).Start - antenna.Occupation(history.Window).End;
        return spare >= antenna.LongestTravelSeconds || spare >= _world.TravelSeconds(history, link);
    }
}
