using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>The running sums that a plan's scores follow from.</summary>
internal sealed class SharingTotals
{
    private readonly SharingTable _table;
    private readonly int[] _cancelledOf;
    private long _squares;

    /// <summary>It starts with the pins and the history.</summary>
    public SharingTotals(SharingTable table)
    {
        var (demand, world) = (table.Demand, table.Demand.World);
        _table = table;
        _cancelledOf = [.. world.Satellites.Select((_, satellite) => world.Passes.PositionsOf(satellite).Count())];
        foreach (var bookings in demand.ByPass(table.FixedLinks))
        {
            _cancelledOf[bookings.First().Satellite]--;
            HalfPoints += demand.HalfPoints(bookings.Key, bookings.First().Antenna);
        }

        (Cancelled, _squares) = (_cancelledOf.Sum(), _cancelledOf.Sum(count => (long)count * count));
        ConnectedSeconds = table.FixedLinks.Sum(link => (long)link.Seconds);
        Changed = world.Commitments.CountChanged(table.FixedLinks);
    }

    public int Cancelled { get; private set; }

    public long ConnectedSeconds { get; private set; }

    public long HalfPoints { get; private set; }

    public int Changed { get; private set; }

    /// <summary>How far the ends of the bookings that count as unchanged have moved.</summary>
    public long DriftSeconds { get; private set; }

    /// <summary>The sum of the squares by which the satellites' cancellations differ from their mean.</summary>
    public double Unevenness => _squares - ((double)Cancelled * Cancelled / Math.Max(1, _cancelledOf.Length));

    public void Replace(int pass, in ChainedBooking before, in ChainedBooking after)
    {
        ConnectedSeconds += after.Window.Seconds - before.Window.Seconds;
        if (before.Candidate != after.Candidate)
        {
            Count(pass, before, -1);
            Count(pass, after, 1);
        }

        if (_table.Passes[pass].Previous is not null)
        {
            CountKept(pass, before, -1);
            CountKept(pass, after, 1);
        }
    }

    private void Count(int pass, in ChainedBooking booking, int sign)
    {
        if (booking.IsBooked)
        {
            ref var cancelled = ref _cancelledOf[_table.Passes[pass].Satellite];
            _squares += 1 - (2 * sign * cancelled);
            cancelled -= sign;
            Cancelled -= sign;
            HalfPoints += sign * _table.Candidates[booking.Candidate].HalfPoints;
        }
    }

    private void CountKept(int pass, in ChainedBooking booking, int sign)
    {
        var old = _table.Passes[pass].Previous!.Value;
        var antenna = booking.IsBooked ? _table.Candidates[booking.Candidate].Antenna : Link.None;
        if (LinkMatcher.AreSame(old, old with { Antenna = antenna, Start = booking.Start, End = booking.End }))
        {
            Changed -= sign;
            DriftSeconds += sign * (Math.Abs(booking.Start - old.Start) + Math.Abs(booking.End - old.End));
        }
    }
}
