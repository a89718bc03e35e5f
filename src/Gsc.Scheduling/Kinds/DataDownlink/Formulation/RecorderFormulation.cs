using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Formulation;

/// <summary>
/// One recorder's data as a flow through the stretches between its collects and the ends of its openings. Where two links carry
/// data in one stretch, it does not follow what is generated between them, and so may allow a little too much.
/// </summary>
internal sealed class RecorderFormulation
{
    private readonly DownlinkDemand _demand;
    private readonly IntegerProgram _program;
    private readonly double _unitsPerMegabit;
    private readonly long _generation;
    private readonly long _total;
    private readonly long _storage;
    private readonly List<Sum> _sent = [];
    private readonly List<(LinkVariables Link, Sum Seconds)> _flows = [];

    public RecorderFormulation(
        DownlinkDemand demand, int satellite, LinkVariables[] links, IntegerProgram program, double unitsPerMegabit)
    {
        (_demand, _program, _unitsPerMegabit) = (demand, program, unitsPerMegabit);
        var (recorder, horizon) = (demand.Terms.Recorders[satellite], demand.World.Horizon.Window);
        _generation = UnitsOf(recorder.GenerationMbps);
        _total = UnitsOf(recorder.InitialMegabits) + (_generation * horizon.Seconds) + UnitsOf(recorder.Collects);
        _storage = double.IsFinite(recorder.StorageMegabits) ? Math.Min(_total, UnitsOf(recorder.StorageMegabits)) : _total;

        var drains = links.Select(link => (Link: link, Time: link.Window.Widen(-demand.Terms.LockSeconds, 0).Intersect(horizon)))
            .Where(drain => !drain.Time.IsEmpty)
            .ToList();
        var inView = new TimeSet(drains.Select(drain => drain.Time));
        List<int> times = [.. recorder.Collects.Select(collect => collect.Time)
            .Where(time => inView.Overlaps(new TimeWindow(time, time + 1)))
            .Union(drains.SelectMany(drain => new[] { drain.Time.Start, drain.Time.End }))
            .Union([0, horizon.End])
            .Order()];

        // A stretch in view has collects only at its start. Out of view, it is all the same when they come.
        var collects = recorder.Collects.ToLookup(collect => times.BinarySearch(collect.Time) is var i && i >= 0 ? i : ~i - 1);
        Sum fill = UnitsOf(recorder.InitialMegabits);
        foreach (var (position, stretch) in times.Zip(times.Skip(1), (start, end) => new TimeWindow(start, end)).Index())
        {
            fill = collects[position].Any() ? Stored(fill + UnitsOf(collects[position])) : fill;
            fill = Flow(fill, stretch, [.. drains.Where(drain => drain.Time.Overlaps(stretch)).Select(drain => drain.Link)]);
        }

        LimitFlowsToLengths();
        Delivered = Sum.Of(_sent);
        Lost = _total - Delivered - fill;
    }

    public Sum Delivered { get; }

    public Sum Lost { get; }

    private long UnitsOf(double megabits) => (long)Math.Round(megabits * _unitsPerMegabit);

    private long UnitsOf(IEnumerable<Arrival> collects) => collects.Sum(collect => UnitsOf(collect.Megabits));

    /// <summary>What stays of an amount. The rest is lost.</summary>
    private Sum Stored(Sum amount)
    {
        Sum stored = _program.NewNumber(0, Math.Clamp(amount.Most, 0, _storage));
        _program.Require(stored <= amount);
        return stored;
    }

    /// <returns>The fill at the stretch's end.</returns>
    private Sum Flow(Sum fill, TimeWindow stretch, LinkVariables[] links)
    {
        var flows = Array.ConvertAll(links, link => AddFlow(link, stretch));
        var next = Stored(fill + (_generation * stretch.Seconds) - Sum.Of(flows.Select(flow => flow.Sent)));
        foreach (var (isFlowing, start, end, sent) in _generation > 0 ? flows : [])
        {
            // The recorder may run full before the link, and empty in it.
            Flag[] isAlone = [.. flows.Select(other => other.IsFlowing == isFlowing ? isFlowing : !other.IsFlowing)];
            var before = Stored(fill + (_generation * (start - stretch.Start)));
            Sum after = _program.NewNumber(0, _storage);
            _program.Require(after <= before + (_generation * (end - start)) - sent, isAlone);
            _program.Require(next <= after + (_generation * (stretch.End - end)), isAlone);
        }

        return next;
    }

    /// <summary>The part of a stretch in which a link carries data, and how much.</summary>
    private (Flag IsFlowing, Sum Start, Sum End, Sum Sent) AddFlow(LinkVariables link, TimeWindow stretch)
    {
        var rate = Math.Min(_total, UnitsOf(_demand.RateMbpsOf(link.Opening.Satellite, link.Opening.Antennas[0])));
        var isFlowing = _program.NewFlag();
        Sum start = _program.NewNumber(stretch.Start, stretch.End);
        Sum end = _program.NewNumber(stretch.Start, stretch.End);
        Sum sent = _program.NewNumber(0, Math.Min(_total, rate * stretch.Seconds));
        _program.RequireAny(!isFlowing, link.IsPresent);
        _program.Require(start >= link.Start + _demand.Terms.LockSeconds, isFlowing);
        _program.Require(end <= link.End, isFlowing);
        _program.Require(end - start <= stretch.Seconds * isFlowing);
        _program.Require(sent <= rate * (end - start));
        _sent.Add(sent);
        _flows.Add((link, end - start));
        return (isFlowing, start, end, sent);
    }

    /// <summary>It follows from the rest, but a linear relaxation cannot see that by itself.</summary>
    private void LimitFlowsToLengths()
    {
        foreach (var own in _flows.GroupBy(flow => flow.Link, flow => flow.Seconds))
        {
            var lockSeconds = Math.Min(_demand.Terms.LockSeconds, own.Key.Opening.ShortestSeconds);
            _program.Require(Sum.Of(own) <= own.Key.Seconds - (lockSeconds * own.Key.IsPresent));
        }
    }
}
