using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>What the plan in force leaves on board when a replan's horizon starts.</summary>
internal static class OldFills
{
    /// <summary>A result's fills are rounded, and so may be off by this.</summary>
    public const double RoundingGigabytes = 1e-6;

    /// <returns>
    /// Gigabytes by satellite. None where the horizon has never moved, since the scenario's own values then hold.
    /// </returns>
    public static Dictionary<string, double> Read(Baseline? baseline, string demand, FieldReader fields)
    {
        var (place, horizon, fills) = (new Place("baseline") / "downlinks", fields.Horizon, new Dictionary<string, double>());
        var movedSeconds = -fields.Time(baseline?.HorizonStart) ?? 0;
        var logs = baseline?.Downlinks.Where(outcome => outcome.Demand == demand).SelectMany(outcome => outcome.Recorders) ?? [];
        var unsent = baseline?.Bookings.Where(booking => booking.IsVoid && booking.Demand == demand)
            .ToLookup(booking => booking.Satellite);
        var doubts = new HashSet<string>();
        foreach (var log in logs.Where(log => movedSeconds != 0 || log.CarriedOver))
        {
            if (FillAt(log, movedSeconds) is not { } gigabytes)
            {
                doubts.Add("The old plan does not reach the horizon's start, so recorders start from initialGigabytes.");
                continue;
            }

            if (log.Sampled && !log.FillSeconds.Contains(movedSeconds))
            {
                doubts.Add("The old plan gives fills at even steps only, so those at the horizon's start are interpolated.");
            }

            fills[log.Satellite] =
                fields.Amount(gigabytes + unsent![log.Satellite].Sum(booking => UnsentBy(booking, horizon)), place);
        }

        // With no horizon of its own, there is no telling whether this one has moved on.
        if (baseline is not null && !logs.Any() && (baseline.HorizonStart is null || movedSeconds != 0))
        {
            doubts.Add("The old plan gives no fills, so recorders start from initialGigabytes.");
        }

        foreach (var doubt in doubts)
        {
            fields.Findings.Warn(new Place("baseline"), doubt);
        }

        return fills;
    }

    /// <summary>Puts back on board what an outage kept a booking from sending before the horizon.</summary>
    public static Recorder[] AfterInterruptions(Recorder[] recorders, World world)
    {
        var old = world.Commitments.Old;
        var unsent = old.Lost.Concat(old.Shortened.Select(RestOf))
            .Where(booking => booking.Demand == world.Names.Demands[0].Name)
            .ToLookup(booking => booking.Satellite, booking => Megabits.PerGigabyte * UnsentBy(booking, world.Horizon));
        return
        [
            .. recorders.Zip(world.Satellites, (recorder, satellite) => !recorder.IsCarriedOver ? recorder : recorder with
            {
                InitialMegabits = Math.Min(recorder.StorageMegabits, recorder.InitialMegabits + unsent[satellite.Name].Sum()),
            }),
        ];
    }

    /// <summary>The part of a booking that was cut off, with its share of the data.</summary>
    private static Booking RestOf(Move cut) => new(cut.From)
    {
        Start = cut.To.End,
        Gigabytes = cut.From.Gigabytes * (cut.From.End - cut.To.End).Seconds / (cut.From.End - cut.From.Start).Seconds,
    };

    /// <summary>Before the collects of that moment. Null outside the old horizon.</summary>
    private static double? FillAt(RecorderLog log, int seconds)
    {
        var points = log.FillSeconds.Zip(log.FillGigabytes, (time, fill) => (Time: time, Fill: fill)).ToList();
        return points.FindIndex(point => point.Time >= seconds) switch
        {
            < 0 => null,
            var next when points[next].Time == seconds => points[next].Fill,
            0 => null,
            var next => double.Lerp(
                points[next - 1].Fill,
                points[next].Fill,
                (seconds - points[next - 1].Time) / (points[next].Time - points[next - 1].Time)),
        };
    }

    /// <summary>The old fills count on a booking that did not take place, so its data is taken to be still on board.</summary>
    private static double UnsentBy(Booking booking, Horizon horizon) =>
        booking is { Start: { } start, End: { } end } && horizon.SecondsOf(start) < 0 && end > start
            ? booking.Gigabytes * Math.Min(1, -horizon.SecondsOf(start) / (double)Math.Max(1, end.Seconds - start.Seconds))
            : 0;
}
