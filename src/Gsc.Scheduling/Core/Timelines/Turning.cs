using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>
/// Works out the true turn between neighbours on the antennas that have slew rates. A turn depends on both links' times, so
/// sliding one may make it late. Such turns are counted, and a move that leaves one is taken back.
/// </summary>
public sealed class Turning(Timeline timeline)
{
    // Each try allows for the turn at the time that the last one gave. A satellite that outruns the antenna gets the longest.
    private const int MostTries = 4;

    private readonly World _world = timeline.Table.World;
    private readonly Rows _rows = timeline.Rows;
    private readonly Stack<int> _stale = [];
    private int _lateTurns;

    public int LateTurns
    {
        get
        {
            Refresh();
            return _lateTurns;
        }
    }

    /// <summary>Brings each entry's <see cref="RowEntry.TurnSeconds"/> up to date.</summary>
    public void Refresh()
    {
        while (_stale.TryPop(out var position))
        {
            ref var entry = ref _rows[position];
            _lateTurns -= entry.IsTurnLate ? 1 : 0;
            (entry.TurnSeconds, entry.IsTurnLate) = (0, false);
            var (piece, opening) = (timeline[entry.Piece], timeline.OpeningOf(entry.Piece));
            var hold = position - piece.FirstEntry;
            if (!piece.Time.IsEmpty && hold < opening.Antennas.Length && entry.Earlier != Rows.None
                && (opening.Fixity != Fixity.Committed || !IsCommitted(entry.Earlier)))
            {
                var turn = SecondsTo(entry.Earlier, opening, hold, piece.Time.Start, Side.Earlier);
                (entry.TurnSeconds, entry.IsTurnLate) = (turn, entry.Held.Start - _rows[entry.Earlier].Held.End < turn);
                _lateTurns += entry.IsTurnLate ? 1 : 0;
            }
        }
    }

    /// <summary>The turn between a neighbour on one side and a link whose edge there lies at a time.</summary>
    /// <param name="hold">Its position among the opening's. Only an antenna's has a turn.</param>
    public int SecondsTo(int neighbour, Opening opening, int hold, int edge, Side side)
    {
        if (neighbour == Rows.None || hold >= opening.Antennas.Length)
        {
            return 0;
        }

        // With that much time to spare, the true turn does not matter, and takes long to work out.
        var longest = _world.Antennas[opening.Antennas[hold]].LongestTravelSeconds;
        if (longest == 0 || SpareSeconds(neighbour, opening.Holds[hold], edge, side) >= longest)
        {
            return longest;
        }

        var (antenna, other) = (opening.Antennas[hold], _rows[neighbour].Piece);
        var (own, theirs) =
            (opening.LinkAt(antenna, new(edge, edge)), timeline.OpeningOf(other).LinkAt(antenna, timeline[other].Time));
        return side == Side.Earlier ? _world.TravelSeconds(theirs, own) : _world.TravelSeconds(own, theirs);
    }

    /// <summary>The first edge, from a time on and away from a neighbour, that leaves time for the turn.</summary>
    public int Clearance(int neighbour, Opening opening, int hold, int edge, Side side)
    {
        for (var tries = 1; neighbour != Rows.None && hold < opening.Antennas.Length; tries++)
        {
            var turn = tries <= MostTries
                ? SecondsTo(neighbour, opening, hold, edge, side)
                : _world.Antennas[opening.Antennas[hold]].LongestTravelSeconds;
            var lacking = turn - SpareSeconds(neighbour, opening.Holds[hold], edge, side);
            if (lacking <= 0)
            {
                break;
            }

            edge += side == Side.Earlier ? lacking : -lacking;
        }

        return edge;
    }

    /// <summary>
    /// A piece that is not fixed, on either side of a late turn. <see cref="Timeline.None"/> where there is none.
    /// </summary>
    public int FindLatePiece()
    {
        for (var piece = 0; piece < timeline.Capacity && LateTurns > 0; piece++)
        {
            for (var entry = timeline[piece].FirstEntry; entry < timeline[piece].EndEntry; entry++)
            {
                if (_rows[entry].IsTurnLate && (timeline[piece].IsFixed ? _rows[_rows[entry].Earlier].Piece : piece) is var late
                    && !timeline[late].IsFixed)
                {
                    return late;
                }
            }
        }

        return Timeline.None;
    }

    /// <summary>A piece has come, gone or moved.</summary>
    internal void Notice(int piece, Opening opening)
    {
        for (var hold = 0; hold < opening.Antennas.Length; hold++)
        {
            if (_world.Antennas[opening.Antennas[hold]].Slew is not null)
            {
                var entry = timeline[piece].FirstEntry + hold;
                _stale.Push(entry);
                if (_rows[entry].Later is not Rows.None and var later)
                {
                    _stale.Push(later);
                }
            }
        }
    }

    private bool IsCommitted(int entry) => timeline.OpeningOf(_rows[entry].Piece).Fixity == Fixity.Committed;

    private int SpareSeconds(int neighbour, Hold hold, int edge, Side side) => side == Side.Earlier
        ? edge - hold.SecondsBefore - _rows[neighbour].Held.End
        : _rows[neighbour].Held.Start - edge - hold.SecondsAfter;
}
