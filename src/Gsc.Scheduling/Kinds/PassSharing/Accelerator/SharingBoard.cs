using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>One changeable plan: a chain of bookings for each antenna. Its callers keep it free of clashes.</summary>
internal sealed class SharingBoard
{
    private readonly ClaimTable _table;
    private readonly SeatedClaim[] _seats;
    private readonly PositionSet[] _ofAntenna;
    private readonly List<(int Claim, SeatedClaim Old)> _journal = [];

    public SharingBoard(ClaimTable table)
    {
        (_table, Tally) = (table, new Tally(table));
        _seats = Array.ConvertAll(table.Claims, _ => SeatedClaim.Cancelled);
        _ofAntenna = [.. table.Demand.World.Antennas.Select(_ => new PositionSet(table.Claims.Length))];
    }

    public Tally Tally { get; }

    /// <summary>How many changes <see cref="Undo"/> would take back.</summary>
    public int ChangeCount => _journal.Count;

    public ref readonly SeatedClaim this[int claim] => ref _seats[claim];

    public int ChangedClaim(int change) => _journal[change].Claim;

    public ref readonly Berth BerthOf(int claim) => ref _table.Berths[_seats[claim].Berth];

    /// <summary>The bookings of an antenna at a claim's site that lie on either side of a pivot. Each may be -1.</summary>
    public (int Before, int After) Around(int antenna, int claim, int pivot)
    {
        var site = _table.OfSite[_table.Claims[claim].Site];
        var near = _ofAntenna[antenna].Last(site.From, claim);
        var (before, after) = near >= 0 ? (near, _seats[near].After) : (-1, -1);
        if (near < 0 && _ofAntenna[antenna].First(claim, site.To) is >= 0 and var later)
        {
            (before, after) = (_seats[later].Before, later);
        }

        while (before >= 0 && _seats[before].Pivot >= pivot)
        {
            (before, after) = (_seats[before].Before, before);
        }

        while (after >= 0 && _seats[after].Pivot < pivot)
        {
            (before, after) = (after, _seats[after].After);
        }

        return (before, after);
    }

    /// <summary>Books a claim between the neighbours that its seat names.</summary>
    public void Book(int claim, SeatedClaim seat)
    {
        Change(claim, seat);
        Join(seat.Before, claim);
        Join(claim, seat.After);
    }

    public void Cancel(int claim)
    {
        Join(_seats[claim].Before, _seats[claim].After);
        Change(claim, SeatedClaim.Cancelled);
    }

    public void Retime(int claim, int start, int end) => Change(claim, _seats[claim] with { Start = start, End = end });

    public void Keep() => _journal.Clear();

    public void Undo()
    {
        for (var i = _journal.Count - 1; i >= 0; i--)
        {
            Set(_journal[i].Claim, _journal[i].Old);
        }

        _journal.Clear();
    }

    public int[] ToGenes()
    {
        var genes = new int[_seats.Length * ClaimTable.GenesPerClaim];
        for (var (claim, i) = (0, 0); claim < _seats.Length; claim++, i += ClaimTable.GenesPerClaim)
        {
            (genes[i], genes[i + 1], genes[i + 2]) = (_seats[claim].Berth, _seats[claim].Start, _seats[claim].End);
        }

        return genes;
    }

    /// <summary>With no genes, it cancels every claim.</summary>
    public void Load(ReadOnlySpan<int> genes)
    {
        for (var claim = 0; claim < _seats.Length; claim++)
        {
            Set(claim, SeatedClaim.Cancelled);
        }

        for (var (claim, i) = (0, 0); i < genes.Length; claim++, i += ClaimTable.GenesPerClaim)
        {
            if (genes[i..] is [>= 0 and var berth, var start, var end, ..])
            {
                var (before, after) = Around(_table.Berths[berth].Antenna, claim, start + end);
                Book(claim, new SeatedClaim(berth, start, end, before, after));
            }

            _journal.Clear();
        }
    }

    private void Join(int before, int after)
    {
        if (before >= 0 && _seats[before].After != after)
        {
            Change(before, _seats[before] with { After = after });
        }

        if (after >= 0 && _seats[after].Before != before)
        {
            Change(after, _seats[after] with { Before = before });
        }
    }

    private void Change(int claim, SeatedClaim seat)
    {
        _journal.Add((claim, _seats[claim]));
        Set(claim, seat);
    }

    private void Set(int claim, SeatedClaim seat)
    {
        ref var held = ref _seats[claim];
        if (held.IsBooked && held.Berth != seat.Berth)
        {
            _ofAntenna[_table.Berths[held.Berth].Antenna].Remove(claim);
        }

        if (seat.IsBooked && held.Berth != seat.Berth)
        {
            _ofAntenna[_table.Berths[seat.Berth].Antenna].Add(claim);
        }

        Tally.Replace(claim, held, seat);
        held = seat;
    }
}
