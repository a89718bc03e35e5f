using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>Where a pass is booked.</summary>
/// <param name="Before">The pass before it on its antenna, or -1.</param>
/// <param name="After">The pass after it on its antenna, or -1.</param>
/// <remarks>The default would be booked at the first candidate. No booking is <see cref="Cancelled"/>.</remarks>
internal readonly record struct ChainedBooking(int Candidate, int Start, int End, int Before, int After)
{
    public static readonly ChainedBooking Cancelled = new(-1, 0, 0, -1, -1);

    public bool IsBooked => Candidate >= 0;

    public TimeWindow Window => new(Start, End);

    /// <summary>Twice its middle. Bookings that may not overlap are in the order of this.</summary>
    public int Pivot => Start + End;
}
