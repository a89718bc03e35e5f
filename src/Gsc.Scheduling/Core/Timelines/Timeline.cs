using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Keeps a timeline's scores up to date.</summary>
internal interface ILedger
{
    /// <summary>A piece has changed. A new one was empty before, and one that is removed is empty after.</summary>
    void Record(int piece, int opening, TimeWindow before, TimeWindow after);
}

/// <summary>A link on a timeline. One whose time is empty is not in use.</summary>
internal struct Piece
{
    public int Opening;
    public TimeWindow Time;

    /// <summary>Its opening's window.</summary>
    public TimeWindow Limits;

    /// <summary>Its seats, one for each claim, run from <see cref="FirstSeat"/> up to, but not including, this.</summary>
    public int EndSeat;

    public int FirstSeat;

    /// <summary>Whether it keeps a booking of the old plan.</summary>
    public bool IsKept;
}

/// <summary>A plan that is being changed, and can be changed back. Its callers see to it that pieces do not clash.</summary>
internal sealed class Timeline(OpeningTable table, ILedger ledger)
{
    private const int FewestPieces = 16;

    private readonly List<(int Piece, int Opening, TimeWindow Time)> _journal = [];
    private readonly Stack<int> _unused = [];
    private readonly bool _isReplan = table.OldPlan.Bookings.Length > 0;
    private Piece[] _pieces = [];

    public OpeningTable Table => table;

    public Rows Rows { get; } = new(table.RowCount);

    public ChangeCounter Changes { get; } = new(table.OldPlan);

    public ref readonly Piece this[int piece] => ref _pieces[piece];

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

    /// <summary>Goes back to the last <see cref="Keep"/>.</summary>
    public void Undo()
    {
        for (var i = _journal.Count - 1; i >= 0; i--)
        {
            Set(_journal[i].Piece, _journal[i].Opening, _journal[i].Time);
        }

        _journal.Clear();
    }

    public void Load(ReadOnlySpan<PlacedLink> placements)
    {
        for (var piece = _pieces.Length - 1; piece >= 0; piece--)
        {
            if (!_pieces[piece].Time.IsEmpty)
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

    public PlacedLink[] Placements() =>
        [.. _pieces.Where(piece => !piece.Time.IsEmpty).Select(piece => new PlacedLink(piece.Opening, piece.Time))];

    private void Set(int position, int opening, TimeWindow time)
    {
        ref var piece = ref _pieces[position];
        var (before, claims) = (piece.Time, table.Openings[opening].Claims);
        if (before.IsEmpty)
        {
            // Changes are undone in reverse, so a piece that comes back is always the one on top.
            _unused.Pop();
            (piece.Opening, piece.Limits) = (opening, table.Openings[opening].Window);
            (piece.FirstSeat, piece.EndSeat) = (position * table.MostClaims, (position * table.MostClaims) + claims.Length);
        }
        else if (time.IsEmpty)
        {
            _unused.Push(position);
        }

        piece.Time = time;
        for (var i = 0; i < claims.Length; i++)
        {
            Reseat(piece.FirstSeat + i, position, claims[i], time, isNew: before.IsEmpty);
        }

        if (_isReplan)
        {
            Changes.Count(opening, before, -1);
            piece.IsKept = Changes.Count(opening, time, 1);
        }

        ledger.Record(position, opening, before, time);
    }

    private void Reseat(int position, int piece, Claim claim, TimeWindow time, bool isNew)
    {
        if (time.IsEmpty)
        {
            Rows.Remove(claim.Row, position);
            return;
        }

        ref var seat = ref Rows[position];
        (seat.Piece, seat.Held, seat.Middle) = (piece, claim.Around(time), Rows.MiddleOf(time));
        if (isNew)
        {
            Rows.Insert(claim.Row, position);
        }
    }

    private void Enlarge()
    {
        var count = _pieces.Length;
        Array.Resize(ref _pieces, Math.Max(FewestPieces, 2 * count));
        Rows.Reserve(_pieces.Length * table.MostClaims);
        for (var piece = _pieces.Length - 1; piece >= count; piece--)
        {
            _unused.Push(piece);
        }
    }
}
