using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>A link on a timeline. One whose time is empty is not in use.</summary>
public struct Piece
{
    public int Opening { get; internal set; }
    public TimeWindow Time { get; internal set; }

    /// <summary>Its opening's window.</summary>
    public TimeWindow Limits { get; internal set; }

    /// <summary>Its entries, one for each hold, run from <see cref="FirstEntry"/> up to, but not including, this.</summary>
    public int EndEntry { get; internal set; }
    public int FirstEntry { get; internal set; }

    /// <summary>Whether it keeps a booking of the old plan.</summary>
    public bool IsKept { get; internal set; }

    /// <summary>Whether it is a pin, history, or another region's. No move may touch it.</summary>
    public bool IsFixed { get; internal set; }
}

/// <summary>
/// Every demand's links on the antennas' and satellites' rows, which can be changed and changed back. Its callers see to it
/// that pieces do not clash.
/// </summary>
public sealed class Timeline
{
    public const int None = -1;

    private const int FewestPieces = 16;

    private readonly List<(int Piece, int Opening, TimeWindow Time)> _journal = [];
    private readonly Stack<int> _unused = [];
    private readonly List<int>?[] _piecesOfSubject;
    private readonly bool _isReplan;
    private ILedger[] _ledgers = [];
    private ILedger? _networkLedger;
    private Piece[] _pieces = [];

    public Timeline(OpeningTable table)
    {
        (Table, Rows, Changes) = (table, new Rows(table.RowCount, table.Span), new ChangeCounter(table.OldPlan));
        (_piecesOfSubject, _isReplan) = (new List<int>?[table.SubjectCount], table.OldPlan.Bookings.Length > 0);
        Turning = table.WorksOutTurns ? new Turning(this) : null;
    }

    public OpeningTable Table { get; }

    public Rows Rows { get; }

    public ChangeCounter Changes { get; }

    /// <summary>Null where no turn has to be worked out.</summary>
    public Turning? Turning { get; }

    /// <summary>Every piece's number is below this.</summary>
    public int Capacity => _pieces.Length;

    /// <summary>The pieces in use that are not fixed.</summary>
    public int FreeCount => _pieces.Length - _unused.Count - Table.Fixed.Length;

    /// <summary>A state that <see cref="Undo"/> can go back to, until the next <see cref="Keep"/>.</summary>
    public int Mark => _journal.Count;

    public ref readonly Piece this[int piece] => ref _pieces[piece];

    public Opening OpeningOf(int piece) => Table[_pieces[piece].Opening];

    /// <summary>A subject's pieces that are not fixed, in no order. The list follows every change.</summary>
    public List<int> PiecesOf(int demand, int subject) => _piecesOfSubject[Table.SubjectOf(demand, subject)] ??= [];

    /// <summary>A row's latest piece that is not fixed, or <see cref="None"/>.</summary>
    public int LastFreePieceOn(int row)
    {
        var entry = Rows.Around(row, Rows.Far).Earlier;
        while (entry != Rows.None && _pieces[Rows[entry].Piece].IsFixed)
        {
            entry = Rows[entry].Earlier;
        }

        return entry == Rows.None ? None : Rows[entry].Piece;
    }

    /// <summary>Places the fixed links. It is called once, before all else.</summary>
    /// <param name="ledgers">Each hears of its own demand's pieces.</param>
    /// <param name="networkLedger">It hears of all.</param>
    public void Open(ILedger[] ledgers, ILedger? networkLedger)
    {
        (_ledgers, _networkLedger) = (ledgers, networkLedger);
        foreach (var (position, opening) in Table.Fixed.Index())
        {
            Add(Table.Openings.Length + position, opening.Window);
        }

        Keep();
    }

    public int Add(int opening, TimeWindow time)
    {
        if (_unused.Count == 0)
        {
            Enlarge();
        }

        var piece = _unused.Peek();
        _journal.Add((piece, opening, default));
        Set(piece, opening, time);
        return piece;
    }

    /// <summary>The piece must keep its place in the order of each row.</summary>
    public void Retime(int piece, TimeWindow time)
    {
        _journal.Add((piece, _pieces[piece].Opening, _pieces[piece].Time));
        Set(piece, _pieces[piece].Opening, time);
    }

    public void Remove(int piece) => Retime(piece, default);

    public void Keep() => _journal.Clear();

    /// <summary>Goes back to a <see cref="Mark"/>, or to the last <see cref="Keep"/>.</summary>
    public void Undo(int mark = 0)
    {
        for (var i = _journal.Count - 1; i >= mark; i--)
        {
            Set(_journal[i].Piece, _journal[i].Opening, _journal[i].Time);
        }

        CollectionsMarshal.SetCount(_journal, mark);
    }

    /// <summary>Replaces every piece that is not fixed.</summary>
    public void Load(ReadOnlySpan<PlacedLink> placements)
    {
        for (var piece = _pieces.Length - 1; piece >= 0; piece--)
        {
            if (_pieces[piece] is { Time.IsEmpty: false, IsFixed: false })
            {
                Remove(piece);
            }
        }

        foreach (var (opening, time) in placements)
        {
            Add(opening, time);
        }

        Keep();
    }

    /// <summary>The pieces that are not fixed.</summary>
    public PlacedLink[] Placements()
    {
        var (placements, next) = (new PlacedLink[FreeCount], 0);
        foreach (ref readonly var piece in _pieces.AsSpan())
        {
            if (piece is { Time.IsEmpty: false, IsFixed: false })
            {
                placements[next++] = new PlacedLink(piece.Opening, piece.Time);
            }
        }

        return placements;
    }

    private void Set(int position, int openingPosition, TimeWindow time)
    {
        ref var piece = ref _pieces[position];
        var (before, opening) = (piece.Time, Table[openingPosition]);
        var holds = opening.Holds;
        if (before.IsEmpty)
        {
            // Changes are undone in reverse, so a piece that comes back is always the one on top.
            _unused.Pop();
            (piece.Opening, piece.Limits, piece.IsFixed) = (openingPosition, opening.Window, opening.Fixity != Fixity.Free);
            (piece.FirstEntry, piece.EndEntry) = (position * Table.MostHolds, (position * Table.MostHolds) + holds.Length);
            if (!piece.IsFixed)
            {
                PiecesOf(opening.Demand, opening.Subject).Add(position);
            }
        }
        else if (time.IsEmpty)
        {
            _unused.Push(position);
            PiecesOf(opening.Demand, opening.Subject).Remove(position);
        }

        piece.Time = time;
        for (var i = 0; i < holds.Length; i++)
        {
            Enter(piece.FirstEntry + i, position, holds[i], time, isNew: before.IsEmpty);
        }

        if (_isReplan)
        {
            Changes.Count(opening.Id, before, -1);
            piece.IsKept = Changes.Count(opening.Id, time, 1);
        }

        Turning?.Notice(position, opening);
        _networkLedger?.Record(position, opening, before, time);
        _ledgers[opening.Demand].Record(position, opening, before, time);
    }

    private void Enter(int position, int piece, Hold hold, TimeWindow time, bool isNew)
    {
        if (time.IsEmpty)
        {
            Rows.Remove(hold.Row, position);
            return;
        }

        ref var entry = ref Rows[position];
        (entry.Piece, entry.Held, entry.Middle) = (piece, hold.Around(time), Rows.MiddleOf(time));
        if (isNew)
        {
            Rows.Insert(hold.Row, position);
        }
    }

    private void Enlarge()
    {
        var count = _pieces.Length;
        Array.Resize(ref _pieces, Math.Max(Table.Fixed.Length + FewestPieces, 2 * count));
        Rows.Reserve(_pieces.Length * Table.MostHolds);
        for (var piece = _pieces.Length - 1; piece >= count; piece--)
        {
            _unused.Push(piece);
        }
    }
}
