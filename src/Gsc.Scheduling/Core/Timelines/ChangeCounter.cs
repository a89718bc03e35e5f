using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Follows how much of the old plan a timeline keeps.</summary>
internal sealed class ChangeCounter(OldPlan oldPlan)
{
    // Each outweighs all that a move can gain below it. Shifts cost something so that kept bookings do not creep.
    private const double ChangeCost = 1e6;
    private const double ShiftCost = 1e3;

    private readonly int[] _keepers = new int[oldPlan.Bookings.Length];
    private int _shifted;

    /// <summary>The score <c>changed</c>.</summary>
    public int Changed { get; private set; } = oldPlan.MostChanged;

    /// <summary>For an energy in which a typical booking is worth 1.</summary>
    public double Cost => (ChangeCost * (Changed - oldPlan.FewestChanged)) + (ShiftCost * _shifted);

    /// <param name="sign">1 for a link that comes, and -1 for one that goes.</param>
    /// <returns>Whether the link keeps an old booking.</returns>
    public bool Count(int opening, TimeWindow time, int sign)
    {
        var keepsAny = false;
        foreach (var position in oldPlan.BookingsIn(opening))
        {
            var booking = oldPlan.Bookings[position];
            if (!time.IsEmpty && OldPlan.Keeps(time, booking))
            {
                var wasKept = _keepers[position] > 0;
                _keepers[position] += sign;
                Changed -= wasKept == _keepers[position] > 0 ? 0 : sign;
                _shifted += time == booking.Window ? 0 : sign;
                keepsAny = true;
            }
        }

        return keepsAny;
    }
}
