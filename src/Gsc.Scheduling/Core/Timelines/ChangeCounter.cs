using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Follows how much of the old plan a timeline keeps.</summary>
public sealed class ChangeCounter(OldPlan oldPlan)
{
    private readonly int[] _keepers = new int[oldPlan.Bookings.Length];

    /// <summary>The score <c>changed</c>.</summary>
    public int Changed { get; private set; } = oldPlan.MostChanged;

    /// <summary>The bookings that count as kept, and are a few seconds off.</summary>
    public int Shifted { get; private set; }

    /// <param name="sign">1 for a link that comes, and -1 for one that goes.</param>
    /// <returns>Whether the link keeps an old booking.</returns>
    public bool Count(int openingId, TimeWindow time, int sign)
    {
        var keepsAny = false;
        foreach (var position in oldPlan.BookingsIn(openingId))
        {
            var booking = oldPlan.Bookings[position];
            if (!time.IsEmpty && OldPlan.Keeps(time, booking))
            {
                var wasKept = _keepers[position] > 0;
                _keepers[position] += sign;
                Changed -= wasKept == _keepers[position] > 0 ? 0 : sign;
                Shifted += time == booking.Window ? 0 : sign;
                keepsAny = true;
            }
        }

        return keepsAny;
    }
}
