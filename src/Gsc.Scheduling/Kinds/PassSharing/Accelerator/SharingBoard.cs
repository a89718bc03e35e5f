using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>One changeable plan: a chain of bookings for each antenna. Its callers keep it free of clashes.</summary>
internal sealed class SharingBoard
{
    private readonly SharingTable _table;
    private readonly ChainedBooking[] _bookings;
    private readonly PositionSet[] _ofAntenna;
    private readonly List<(int Pass, ChainedBooking Old)> _journal = [];

    public SharingBoard(SharingTable table)
    {
        (_table, Totals) = (table, new SharingTotals(table));
        _bookings = Array.ConvertAll(table.Passes, _ => ChainedBooking.Cancelled);
        _ofAntenna = [.. table.Demand.World.Antennas.Select(_ => new PositionSet(table.Passes.Length))];
    }

    public SharingTotals Totals { get; }

    /// <summary>How many changes <see cref="Undo"/> would take back.</summary>
    public int ChangeCount => _journal.Count;

    public ref readonly ChainedBooking this[int pass] => ref _bookings[pass];

    public int ChangedPass(int change) => _journal[change].Pass;

    public ref readonly SharingCandidate CandidateOf(int pass) => ref _table.Candidates[_bookings[pass].Candidate];

    /// <summary>The bookings of an antenna at a pass's site that lie on either side of a pivot. Each may be -1.</summary>
    public (int Before, int After) Around(int antenna, int pass, int pivot)
    {
        var site = _table.OfSite[_table.Passes[pass].Site];
        var near = _ofAntenna[antenna].Last(site.From, pass);
        var (before, after) = near >= 0 ? (near, _bookings[near].After) : (-1, -1);
        if (near < 0 && _ofAntenna[antenna].First(pass, site.To) is >= 0 and var later)
        {
            (before, after) = (_bookings[later].Before, later);
        }

        while (before >= 0 && _bookings[before].Pivot >= pivot)
        {
            (before, after) = (_bookings[before].Before, before);
        }

        while (after >= 0 && _bookings[after].Pivot < pivot)
        {
            (before, after) = (after, _bookings[after].After);
        }

        return (before, after);
    }

    /// <summary>Books a pass between the neighbours that its booking names.</summary>
    public void Book(int pass, ChainedBooking booking)
    {
        Change(pass, booking);
        Join(booking.Before, pass);
        Join(pass, booking.After);
    }

    public void Cancel(int pass)
    {
        Join(_bookings[pass].Before, _bookings[pass].After);
        Change(pass, ChainedBooking.Cancelled);
    }

    public void Retime(int pass, int start, int end) => Change(pass, _bookings[pass] with { Start = start, End = end });

    public void Keep() => _journal.Clear();

    public void Undo()
    {
        for (var i = _journal.Count - 1; i >= 0; i--)
        {
            Set(_journal[i].Pass, _journal[i].Old);
        }

        _journal.Clear();
    }

    public int[] ToGenes()
    {
        var genes = new int[_bookings.Length * SharingTable.GenesPerPass];
        for (var (pass, i) = (0, 0); pass < _bookings.Length; pass++, i += SharingTable.GenesPerPass)
        {
            (genes[i], genes[i + 1], genes[i + 2]) = (_bookings[pass].Candidate, _bookings[pass].Start, _bookings[pass].End);
        }

        return genes;
    }

    /// <summary>With no genes, it cancels every pass.</summary>
    public void Load(ReadOnlySpan<int> genes)
    {
        for (var pass = 0; pass < _bookings.Length; pass++)
        {
            Set(pass, ChainedBooking.Cancelled);
        }

        for (var (pass, i) = (0, 0); i < genes.Length; pass++, i += SharingTable.GenesPerPass)
        {
            if (genes[i..] is [>= 0 and var candidate, var start, var end, ..])
            {
                var (before, after) = Around(_table.Candidates[candidate].Antenna, pass, start + end);
                Book(pass, new ChainedBooking(candidate, start, end, before, after));
            }

            _journal.Clear();
        }
    }

    private void Join(int before, int after)
    {
        if (before >= 0 && _bookings[before].After != after)
        {
            Change(before, _bookings[before] with { After = after });
        }

        if (after >= 0 && _bookings[after].Before != before)
        {
            Change(after, _bookings[after] with { Before = before });
        }
    }

    private void Change(int pass, ChainedBooking booking)
    {
        _journal.Add((pass, _bookings[pass]));
        Set(pass, booking);
    }

    private void Set(int pass, ChainedBooking booking)
    {
        ref var held = ref _bookings[pass];
        if (held.IsBooked && held.Candidate != booking.Candidate)
        {
            _ofAntenna[_table.Candidates[held.Candidate].Antenna].Remove(pass);
        }

        if (booking.IsBooked && held.Candidate != booking.Candidate)
        {
            _ofAntenna[_table.Candidates[booking.Candidate].Antenna].Add(pass);
        }

        Totals.Replace(pass, held, booking);
        held = booking;
    }
}
