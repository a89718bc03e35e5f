using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Modelling;

/// <summary>
/// One antenna's true turns. A turn depends on the very seconds at which one link ends and the next starts, so the rule for
/// two links that can move is long. It is added only for a pair that a solution has put too close.
/// </summary>
internal sealed class TurnModel
{
    private readonly IntegerProgram _program;
    private readonly World _world;
    private readonly GroundAntenna _antenna;
    private readonly List<Holder> _holders = [];
    private readonly WindowIndex<Holder> _index;
    private readonly Dictionary<(int Satellite, int Time), Bearing?> _bearings = [];

    public TurnModel(IntegerProgram program, World world, int antenna, List<Holder> holders)
    {
        (_program, _world, _antenna) = (program, world, world.Antennas[antenna]);
        if (_antenna.Slew is not null && holders.Select(holder => holder.Link.Opening.Satellite).Distinct().Any(HasBearings))
        {
            // History that lies within other history is nobody's neighbour.
            var fixedReaches = holders.Where(holder => holder.Link.IsFixed).Select(holder => holder.Reach).ToList();
            _holders = holders.FindAll(holder => !holder.Link.IsFixed
                || !fixedReaches.Exists(other => other.Start <= holder.Reach.Start && other.End > holder.Reach.End));
        }

        CertainSeconds = _holders.Count == 0 ? LongestSeconds : 0;
        _index = new WindowIndex<Holder>(_holders.Select(holder => (holder.Reach, holder)));
        var rigid = _holders.Where(holder => holder.Link.FillsOpening);
        foreach (var (earlier, later) in Overlaps.Pairs(rigid, holder => holder.Reach.Widen(0, LongestSeconds)))
        {
            if (IsTooClose(earlier, earlier.Link.Window, later, later.Link.Window))
            {
                AddRule(earlier, later);
            }
        }
    }

    /// <summary>What every turn takes: the longest where no link's bearing is known, and otherwise 0.</summary>
    public int CertainSeconds { get; }

    private int LongestSeconds => _antenna.LongestTravelSeconds;

    /// <returns>How many pairs of neighbours were too close.</returns>
    public int Refine(long[] values)
    {
        var row = _holders.Where(holder => holder.Link.IsPresent.IsTrueIn(values))
            .Select(holder => (Holder: holder, Time: holder.Link.TimeIn(values)))
            .OrderBy(one => one.Time.Start)
            .ToList();
        var late = row.Zip(row.Skip(1))
            .Where(pair => IsTooClose(pair.First.Holder, pair.First.Time, pair.Second.Holder, pair.Second.Time))
            .ToList();
        late.ForEach(pair => AddRule(pair.First.Holder, pair.Second.Holder));
        return late.Count;
    }

    private static int TurnaroundSeconds(Holder earlier, Holder later) => earlier.Hold.SecondsAfter + later.Hold.SecondsBefore;

    private bool HasBearings(int satellite) => satellite != Link.None && (_world.Satellites[satellite].Orbit is not null
        || _world.Passes.PositionsOf(satellite).Any(pass => !float.IsNaN(_world.Passes[pass].PeakAzimuthDeg)));

    private bool IsTooClose(Holder earlier, TimeWindow earlierTime, Holder later, TimeWindow laterTime) =>
        !(earlier.Link.IsFixed && later.Link.IsFixed)
        && laterTime.Start - earlierTime.End - TurnaroundSeconds(earlier, later) is >= 0 and var spare
        && spare < LongestSeconds
        && spare < _antenna.Slew!.SecondsBetween(BearingOf(earlier, earlierTime.End), BearingOf(later, laterTime.Start));

    /// <summary>Wherever the two are neighbours, the time to spare between them is none of those that are too short.</summary>
    private void AddRule(Holder earlier, Holder later)
    {
        var spare = later.Link.Start - earlier.Link.End - TurnaroundSeconds(earlier, later);
        var (endsFrom, sparesFrom) = (new Dictionary<int, Flag>(), new Dictionary<int, Flag>());
        Flag[] areNeighbours = [earlier.Link.IsPresent, later.Link.IsPresent, !AddOneBetween(earlier, later)];
        foreach (var same in TooShortSpares(earlier, later).GroupBy(one => one.Spares, one => one.End))
        {
            foreach (var ends in new TimeSet(same.Select(end => new TimeWindow(end, end + 1))).Windows)
            {
                Flag[] endsThen = [From(endsFrom, earlier.Link.End, ends.Start), !From(endsFrom, earlier.Link.End, ends.End)];
                _program.Require(spare >= same.Key.End, [.. areNeighbours, .. endsThen, From(sparesFrom, spare, same.Key.Start)]);
            }
        }

        Flag From(Dictionary<int, Flag> known, Sum sum, int least) =>
            known.TryGetValue(least, out var flag) ? flag : known[least] = _program.Whether(sum >= least);
    }

    /// <summary>
    /// For each second at which the earlier link may end. There are several where a satellite outruns the antenna.
    /// </summary>
    private IEnumerable<(int End, TimeWindow Spares)> TooShortSpares(Holder earlier, Holder later)
    {
        var turnaround = TurnaroundSeconds(earlier, later);
        var (firstStart, lastStart) = ((int)later.Link.Start.Least, (int)later.Link.Start.Most);
        var firstEnd =
            Math.Max(earlier.Link.Window.Start + earlier.Link.Opening.ShortestSeconds, firstStart - turnaround - LongestSeconds);
        for (var end = firstEnd; end <= Math.Min(earlier.Link.Window.End, lastStart - turnaround); end++)
        {
            var (from, free, runStart) = (BearingOf(earlier, end), end + turnaround, 0);
            for (var spare = 0; spare <= LongestSeconds; spare++)
            {
                // A start outside the opening never comes about, so it may as well have the bearing of the nearest that does.
                var to = BearingOf(later, Math.Clamp(free + spare, firstStart, lastStart));
                if (spare >= _antenna.Slew!.SecondsBetween(from, to))
                {
                    if (runStart < spare && free + runStart <= lastStart && free + spare > firstStart)
                    {
                        yield return (end, new TimeWindow(runStart, spare));
                    }

                    runStart = spare + 1;
                }
            }
        }
    }

    /// <summary>It can be true only where a third link lies between two that are less than the longest turn apart.</summary>
    private Flag AddOneBetween(Holder earlier, Holder later) => _program.Any([..
        from third in _index.Overlapping(new TimeWindow((int)earlier.Held.End.Least, (int)later.Held.Start.Most))
        let follows = third.Held.Start >= earlier.Held.End
        let precedes = third.Held.End <= later.Held.Start
        where third != earlier && third != later && !follows.IsImpossible && !precedes.IsImpossible
        where third.Link.Opening.ShortestSeconds + third.Hold.TurnaroundSeconds < LongestSeconds
        select _program.All(third.Link.IsPresent, _program.Whether(follows), _program.Whether(precedes))]);

    private Bearing? BearingOf(Holder holder, int time)
    {
        var key = (holder.Link.Opening.Satellite, time);
        return _bearings.TryGetValue(key, out var known)
            ? known
            : _bearings[key] = Pointing.At(_world, key.Satellite, _antenna.Site, time);
    }
}
