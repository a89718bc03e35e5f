using Gsc.V1;

namespace Gsc.Scheduling.Core.Plans;

public static class BookingExtensions
{
    extension(Booking booking)
    {
        /// <summary>Its status as files spell it.</summary>
        public string StatusName => booking.Status is BookingStatus.Unspecified or BookingStatus.Proposed
            ? "proposed"
            : $"{booking.Status}".ToLowerInvariant();

        /// <summary>Whether it was refused or has failed, and so holds no antenna.</summary>
        public bool IsVoid => booking.Status is BookingStatus.Refused or BookingStatus.Failed;
    }
}
