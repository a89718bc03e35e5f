using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>Puts free time to use, by longer links and by new ones, at no cost to any other link.</summary>
internal sealed class Filler(QuotaModel model, WorkingPlan plan, QuotaLedger ledger, int demand)
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly Opening[] _openings = plan.Timeline.Table.Openings;
    private readonly Rows _rows = plan.Timeline.Rows;
    private readonly Gap _gap = new(plan.Timeline);

    /// <summary>A new link that no quota needs must be at least this long to be worth its booking.</summary>
    public double WorthwhileSeconds { get; set; }

    /// <summary>Lengthens a link as far as it can go, and joins it to its neighbours where they have the same opening.</summary>
    public void Spread(int piece)
    {
        if (_timeline[piece].IsKept || _timeline[piece].IsFixed || _timeline.OpeningOf(piece).Demand != demand)
        {
            return;
        }

        var attempt = plan.Attempt();
        Absorb(piece, Side.Earlier);
        Absorb(piece, Side.Later);
        _gap.Surround(piece);
        if (_gap.Free(_timeline[piece].Limits) is var time && time != _timeline[piece].Time
            && time.Contains(_timeline[piece].Time))
        {
            _timeline.Retime(piece, time);
        }

        attempt.KeepIfItPays();
    }

    /// <summary>Lengthens the links on either side of a time in a row.</summary>
    public void SpreadAround(int row, int time)
    {
        if (_rows.Around(row, time).Earlier is not Rows.None and var earlier)
        {
            Spread(_rows[earlier].Piece);
        }

        if (_rows.Around(row, time).Later is not Rows.None and var later)
        {
            Spread(_rows[later].Piece);
        }
    }

    /// <summary>Adds the best link that fits to each of a row's holes that meets a window, until none fits.</summary>
    public void Fill(int row, TimeWindow window, Rng random)
    {
        for (var time = window.Start; time < window.End;)
        {
            var (earlier, later) = _rows.Around(row, time);
            var hole = new TimeWindow(
                earlier == Rows.None ? 0 : _rows[earlier].Held.End, later == Rows.None ? int.MaxValue : _rows[later].Held.Start);
            if (hole.Seconds < model.ShortestSeconds || !hole.Overlaps(window)
                || BestIn(row, hole.Intersect(window), random) is not { } link || !TryAdd(link))
            {
                time = later == Rows.None ? window.End : _rows[later].Middle + 1;
            }
        }
    }

    /// <summary>Adds a link in free time, unless it does not pay.</summary>
    public bool TryAdd(PlacedLink link, bool spreads = true)
    {
        var (attempt, mark) = (plan.Attempt(), _timeline.Mark);
        var piece = _timeline.Add(link.Opening, link.Window);
        if (spreads)
        {
            Spread(piece);
        }

        attempt.KeepIfItPays();
        return _timeline.Mark > mark;
    }

    private PlacedLink? BestIn(int row, TimeWindow hole, Rng random)
    {
        (PlacedLink? Link, double Worth) best = default;
        foreach (var (window, position) in _timeline.Table.On(row).Near(hole))
        {
            if (window.End <= hole.Start || _openings[position].Demand != demand || plan.IsBarred(_openings[position]))
            {
                continue;
            }

            _gap.Seek(_openings[position], Math.Max(window.Start, hole.Start));
            do
            {
                if (_gap.Free(window) is var time && time.Seconds >= model.ShortestSeconds && time.Overlaps(hole))
                {
                    var needed = ledger.SecondsNeeded(_openings[position].Satellite, time);
                    var worth = (time.Seconds + ((double)QuotaTuning.NeedWeight * needed)) * (1 + random.NextDouble());
                    best = worth > best.Worth && (needed > 0 || time.Seconds >= WorthwhileSeconds)
                        ? (new(position, time), worth)
                        : best;
                }
            }
            while (_gap.Advance(Math.Min(window.End, hole.End)));
        }

        return best.Link;
    }

    private void Absorb(int piece, Side side)
    {
        var antennaEntry = _timeline[piece].FirstEntry;
        var (onAntenna, onSatellite) = (_rows[antennaEntry].Next(side), _rows[antennaEntry + 1].Next(side));
        if (onAntenna != Rows.None && onSatellite == onAntenna + 1
            && _rows[onAntenna].Piece is var other && _timeline[other].Opening == _timeline[piece].Opening
            && !_timeline[other].IsKept)
        {
            _timeline.Remove(other);
        }
    }
}
