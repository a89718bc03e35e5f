using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>The running sums that a plan's scores follow from.</summary>
internal sealed class Tally
{
    private readonly ClaimTable _table;
    private readonly int[] _cancelledOf;
    private long _squares;

    /// <summary>It starts with the pins and the history.</summary>
    public Tally(ClaimTable table)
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

    public void Replace(int claim, in SeatedClaim before, in SeatedClaim after)
    {
        ConnectedSeconds += after.Window.Seconds - before.Window.Seconds;
        if (before.Berth != after.Berth)
        {
            Count(claim, before, -1);
            Count(claim, after, 1);
        }

        if (_table.Claims[claim].Previous is not null)
        {
            CountKept(claim, before, -1);
            CountKept(claim, after, 1);
        }
    }

    private void Count(int claim, in SeatedClaim seat, int sign)
    {
        if (seat.IsBooked)
        {
            ref var cancelled = ref _cancelledOf[_table.Claims[claim].Satellite];
            _squares += 1 - (2 * sign * cancelled);
            cancelled -= sign;
            Cancelled -= sign;
            HalfPoints += sign * _table.Berths[seat.Berth].HalfPoints;
        }
    }

    private void CountKept(int claim, in SeatedClaim seat, int sign)
    {
        var old = _table.Claims[claim].Previous!.Value;
        var antenna = seat.IsBooked ? _table.Berths[seat.Berth].Antenna : Link.None;
        if (LinkMatcher.AreSame(old, old with { Antenna = antenna, Start = seat.Start, End = seat.End }))
        {
            Changed -= sign;
            DriftSeconds += sign * (Math.Abs(seat.Start - old.Start) + Math.Abs(seat.End - old.End));
        }
    }
}
