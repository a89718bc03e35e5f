using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>
/// Counts the contacts that could move to another site, which is a plan's robustness. Like every score of a demand, it
/// ignores other demands' bookings. Only the satellites whose passes a change came near are counted again.
/// </summary>
internal sealed class FallbackCounter
{
    private readonly ContactModel _model;
    private readonly World _world;
    private readonly Timeline _timeline;
    private readonly CadenceLedger _cadence;
    private readonly int _demand;

    // Every contact that keeps the rules by itself, by satellite; and its satellite, by antenna.
    private readonly WindowIndex<Link>[] _spares;
    private readonly WindowIndex<int>[] _satellitesOn;
    private readonly int[] _movable;
    private readonly bool[] _isStale;
    private readonly Stack<int> _stale;
    private int _total;

    public FallbackCounter(ContactModel model, Timeline timeline, CadenceLedger cadence, int demand)
    {
        (_model, _world, _timeline, _cadence, _demand) = (model, model.Demand.World, timeline, cadence, demand);
        var spares = (
            from pass in _world.Passes.All.ToArray()
            where model.Demand.Limits[pass.Satellite].Admits(pass)
            from antenna in _world.Sites[pass.Site].Antennas
            let link = new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End)
            where _world.CanServe(antenna, pass.Satellite) && _world.IsClear(link)
            select link).ToList();
        _spares = WindowIndex.ByKey(model.SubjectCount, spares.Select(link => (link.Satellite, link.Window, link)));
        _satellitesOn =
            WindowIndex.ByKey(_world.Antennas.Count, spares.Select(link => (link.Antenna, link.Window, link.Satellite)));
        (_movable, _isStale) = (new int[model.SubjectCount], [.. Enumerable.Repeat(true, model.SubjectCount)]);
        _stale = new Stack<int>(Enumerable.Range(0, model.SubjectCount));
    }

    public int Movable
    {
        get
        {
            while (_stale.TryPop(out var satellite))
            {
                _total -= _movable[satellite];
                (_movable[satellite], _isStale[satellite]) = (CountMovable(satellite), false);
                _total += _movable[satellite];
            }

            return _total;
        }
    }

    /// <summary>A contact has come or gone.</summary>
    public void Notice(Opening opening)
    {
        var reach = ReachOf(opening.Antennas[0]);
        MarkStale(opening.Satellite);
        foreach (var (_, satellite) in _satellitesOn[opening.Antennas[0]].Near(opening.Window.Widen(reach, reach)))
        {
            MarkStale(satellite);
        }
    }

    private void MarkStale(int satellite)
    {
        if (!_isStale[satellite])
        {
            _isStale[satellite] = true;
            _stale.Push(satellite);
        }
    }

    private int ReachOf(int antenna) =>
        _world.Antennas[antenna].TurnaroundSeconds + _world.Antennas[antenna].LongestTravelSeconds;

    private Opening OpeningAt(int entry) => _timeline.OpeningOf(_timeline.Rows[entry].Piece);

    private int CountMovable(int satellite)
    {
        var rows = _timeline.Rows;
        var (gap, movable) = (_model.Demand.Limits[satellite].MinGapSeconds, 0);
        for (var entry = rows.FirstOf(_model.OwnRowOf(satellite)); entry != Rows.None; entry = rows[entry].Later)
        {
            var (earlier, later) = (rows[entry].Earlier, rows[entry].Later);
            var between = new TimeWindow(
                earlier != Rows.None ? OpeningAt(earlier).Window.End + gap : 0,
                later != Rows.None ? OpeningAt(later).Window.Start - gap : int.MaxValue);
            movable += OpeningAt(entry) is var contact && contact.Window.Start >= _world.Commitments.Now
                && CanMove(contact, between) ? 1 : 0;
        }

        return movable;
    }

    private bool CanMove(Opening contact, TimeWindow between)
    {
        var (site, day) = (_world.Antennas[contact.Antennas[0]].Site, Days.Of(contact.Window.Start));
        foreach (var (window, spare) in _spares[contact.Satellite].Near(between))
        {
            var others = _cadence.CountOn(contact.Satellite, Days.Of(window.Start)) - (Days.Of(window.Start) == day ? 1 : 0);
            if (between.Contains(window) && _world.Antennas[spare.Antenna].Site != site
                && others < _model.Demand.Limits[contact.Satellite].MaxPerDay && IsFree(spare, Side.Earlier)
                && IsFree(spare, Side.Later))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsFree(Link spare, Side side)
    {
        var (rows, antenna) = (_timeline.Rows, _world.Antennas[spare.Antenna]);
        var (earlier, later) = rows.Around(spare.Antenna, Rows.MiddleOf(spare.Window));
        for (var entry = side == Side.Earlier ? earlier : later; entry != Rows.None; entry = rows[entry].Next(side))
        {
            var other = OpeningAt(entry).LinkAt(spare.Antenna, _timeline[rows[entry].Piece].Time);
            var (first, second) = side == Side.Earlier ? (other, spare) : (spare, other);
            var idle = second.Start - first.End - antenna.TurnaroundSeconds;
            if (idle >= antenna.LongestTravelSeconds)
            {
                break;
            }

            if (other.Demand == _demand && (idle < 0 || idle < _world.TravelSeconds(first, second)))
            {
                return false;
            }
        }

        return true;
    }
}
