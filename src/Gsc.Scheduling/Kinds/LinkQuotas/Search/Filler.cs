using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>Puts free time to use, by longer links and by new ones, at no cost to any other link.</summary>
internal sealed class Filler(QuotaModel model, Timeline timeline, QuotaLedger ledger)
{
    // A second that a quota needs counts as this many more in choosing a link.
    private const int NeedWeight = 3;

    private readonly Opening[] _openings = model.Table.Openings;
    private readonly Rows _rows = timeline.Rows;
    private readonly Gap _gap = new(timeline);

    /// <summary>A new link that no quota needs must be at least this long to be worth its booking.</summary>
    public double WorthwhileSeconds { get; set; }

    /// <summary>Lengthens a link as far as it can go, and joins it to its neighbours where they have the same opening.</summary>
    public void Spread(int piece)
    {
        if (timeline[piece].IsKept)
        {
            return;
        }

        Absorb(piece, Side.Earlier);
        Absorb(piece, Side.Later);
        _gap.Surround(piece);
        if (_gap.Free(timeline[piece].Limits) is var time && time != timeline[piece].Time)
        {
            timeline.Retime(piece, time);
        }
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
            if (hole.Seconds >= model.ShortestSeconds && hole.Overlaps(window)
                && BestIn(row, hole.Intersect(window), random) is { } link)
            {
                Spread(timeline.Add(link.Opening, link.Window));
            }
            else
            {
                time = later == Rows.None ? window.End : _rows[later].Middle + 1;
            }
        }
    }

    private PlacedLink? BestIn(int row, TimeWindow hole, Rng random)
    {
        (PlacedLink? Link, double Worth) best = default;
        foreach (var (window, position) in model.Table.On(row).Near(hole))
        {
            if (window.End <= hole.Start)
            {
                continue;
            }

            _gap.Seek(_openings[position], Math.Max(window.Start, hole.Start));
            do
            {
                if (_gap.Free(window) is var time && time.Seconds >= model.ShortestSeconds && time.Overlaps(hole))
                {
                    var needed = ledger.SecondsNeeded(_openings[position].Satellite, time);
                    var worth = (time.Seconds + ((double)NeedWeight * needed)) * (1 + random.NextDouble());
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
        var antennaSeat = timeline[piece].FirstSeat;
        var (onAntenna, onSatellite) = (_rows[antennaSeat].Next(side), _rows[antennaSeat + 1].Next(side));
        if (onAntenna != Rows.None && onSatellite == onAntenna + 1
            && _rows[onAntenna].Piece is var other && timeline[other].Opening == timeline[piece].Opening
            && !timeline[other].IsKept)
        {
            timeline.Remove(other);
        }
    }
}
