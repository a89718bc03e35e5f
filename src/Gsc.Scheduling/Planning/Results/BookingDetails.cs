using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>What a station needs to know of a booking: when the antenna is held, and where it points.</summary>
internal static class BookingDetails
{
    public static Booking Of(Link link, World world, TimeWindow occupation)
    {
        var booking = world.Names.BookingOf(link);
        booking.Status = world.Commitments.Old.IsConfirmed(link) ? BookingStatus.Confirmed : BookingStatus.Proposed;
        booking.Setup = DurationOf(link.Start - occupation.Start);
        booking.Teardown = DurationOf(occupation.End - link.End);
        if (link.Satellite != Link.None && world.PassOf(link) is >= 0 and var position)
        {
            var pass = world.Passes[position];
            Set(pass.PeakElevationDeg, deg => booking.PeakElevationDeg = deg);
            Set(link.Start == pass.Start ? pass.StartAzimuthDeg : AzimuthAt(link.Start), deg => booking.StartAzimuthDeg = deg);
            Set(pass.PeakAzimuthDeg, deg => booking.PeakAzimuthDeg = deg);
            Set(link.End == pass.End ? pass.EndAzimuthDeg : AzimuthAt(link.End), deg => booking.EndAzimuthDeg = deg);
        }

        return booking;

        // Between a table's angles, an azimuth would be a guess.
        double AzimuthAt(int time) => world.Satellites[link.Satellite].Orbit is null
            ? double.NaN
            : Pointing.At(world, link.Satellite, world.Antennas[link.Antenna].Site, time)?.AzimuthDeg ?? double.NaN;
    }

    private static Duration? DurationOf(int seconds) => seconds > 0 ? new Duration { Seconds = seconds } : null;

    private static void Set(double angleDeg, Action<double> set)
    {
        if (!double.IsNaN(angleDeg))
        {
            set(Math.Round(angleDeg, 2));
        }
    }
}
