using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>Cuts each pass into candidates, so that a search has only the clashes between its own bookings to avoid.</summary>
internal sealed class SharingTableBuilder
{
    private const int Tolerance = LinkMatcher.ToleranceSeconds;

    private readonly SharingDemand _demand;
    private readonly World _world;
    private readonly Link[] _fixed;
    private readonly TimeSet[] _takenOfAntenna;
    private readonly TimeSet[] _takenOfSatellite;

    public SharingTableBuilder(SharingDemand demand)
    {
        (_demand, _world) = (demand, demand.World);
        _fixed = [.. demand.FixedLinks];
        var (byAntenna, bySatellite) = (_fixed.ToLookup(link => link.Antenna), _fixed.ToLookup(link => link.Satellite));
        _takenOfAntenna = [.. _world.Antennas.Select((_, antenna) => new TimeSet(
            byAntenna[antenna].Select(link => link.Window.Widen(Turnaround(antenna), Turnaround(antenna)))))];
        _takenOfSatellite = [.. _world.Satellites.Select((_, satellite) =>
            new TimeSet(bySatellite[satellite].Select(link => link.Window)))];
    }

    public SharingTable Build()
    {
        var served = _fixed.Select(_world.PassAround).ToHashSet();
        var previous = _demand.ByPass(_world.Commitments.Previous).ToDictionary(old => old.Key, old => (Link?)old.First());
        var bySite = Enumerable.Range(0, _world.Passes.Count).Except(served).ToLookup(pass => _world.Passes[pass].Site);
        var (passes, candidates) = (new List<SharedPass>(), new List<SharingCandidate>());
        var ofSite = new PositionRange[_world.Sites.Count];
        for (var site = 0; site < ofSite.Length; site++)
        {
            var first = passes.Count;
            foreach (var pass in bySite[site].OrderBy(pass => _world.Passes[pass].Start))
            {
                var old = previous.GetValueOrDefault(pass);
                if (CandidatesOf(pass).SelectMany(candidate => Keeping(old, candidate).Append(candidate)).ToList() is [_, ..] own)
                {
                    var window = new TimeWindow(own.Min(candidate => candidate.Start), own.Max(candidate => candidate.End));
                    var range = new PositionRange(candidates.Count, candidates.Count + own.Count);
                    var (satellite, priority) = (_world.Passes[pass].Satellite, _demand.Terms[pass].Priority);
                    passes.Add(new SharedPass(satellite, site, priority, window, range, old));
                    candidates.AddRange(own);
                }
            }

            ofSite[site] = new PositionRange(first, passes.Count);
        }

        return new SharingTable(_demand, WithRivals(passes), [.. candidates], ofSite, _fixed);
    }

    private static SharedPass[] WithRivals(List<SharedPass> passes)
    {
        var rivals = Enumerable.Range(0, passes.Count)
            .GroupBy(shared => passes[shared].Satellite)
            .SelectMany(own => Overlaps.Pairs(own, shared => passes[shared].Window))
            .SelectMany(pair => new[] { pair, (pair.Second, pair.First) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        return [.. passes.Select((shared, position) => shared with { Rivals = [.. rivals[position]] })];
    }

    /// <summary>The part of a candidate that keeps an old booking, where it has one.</summary>
    private static IEnumerable<SharingCandidate> Keeping(Link? previous, SharingCandidate candidate)
    {
        if (previous is { } old && old.Antenna == candidate.Antenna)
        {
            var window = candidate.Window.Intersect(old.Window.Widen(Tolerance, Tolerance));
            var keeping = candidate with
            {
                Start = window.Start,
                End = window.End,
                LatestStart = Math.Min(window.End - candidate.MinSeconds, old.Start + Tolerance),
                EarliestEnd = Math.Max(window.Start + candidate.MinSeconds, old.End - Tolerance),
                KeepsPrevious = true,
            };
            return keeping.Fits(window) ? [keeping] : [];
        }

        return [];
    }

    private IEnumerable<SharingCandidate> CandidatesOf(int position)
    {
        var (pass, least) = (_world.Passes[position], _demand.Terms[position].MinSeconds);

        var window = _world.OwnWindowOf(position);
        return
            from antenna in _world.Sites[pass.Site].Antennas
            where window.Seconds >= least && _world.CanServe(antenna, pass.Satellite)
            let ground = _world.Antennas[antenna]
            from clear in _world.ClearParts(antenna, pass.Satellite, window, ground.SetupSeconds, ground.TeardownSeconds)
            from unpinned in _takenOfAntenna[antenna].GapsWithin(clear)
            from part in _takenOfSatellite[pass.Satellite].GapsWithin(unpinned)
            where part.Seconds >= least
            select new SharingCandidate(
                antenna, part.Start, part.End, least, Turnaround(antenna), _demand.HalfPoints(position, antenna));
    }

    // Times move freely, so each turn is taken for the longest.
    private int Turnaround(int antenna) =>
        _world.Antennas[antenna].Occupation(default).Seconds + _world.Antennas[antenna].LongestTravelSeconds;
}
