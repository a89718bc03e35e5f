using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Validates a scenario's pins, and sorts its baseline into history and what may change.</summary>
internal static class CommitmentReader
{
    public static Commitments Read(Scenario scenario, BookingNames names, FieldReader fields)
    {
        var now = Math.Clamp(fields.Time(scenario.Baseline?.Now) ?? 0, 0, fields.Horizon.LengthSeconds);
        var (frozen, previous, orphans) = (new List<Link>(), new List<Link>(), new List<Booking>());
        var outside = 0;
        foreach (var (booking, place) in (scenario.Baseline?.Bookings ?? []).At(new Place("baseline") / "bookings"))
        {
            var window = fields.Window(booking.Start, booking.End, place);
            if (window.Start < 0 || window.Start >= fields.Horizon.LengthSeconds)
            {
                outside++;
            }
            else if (names.LinkOf(booking, out var cause) is { } link)
            {
                (link.Start < now ? frozen : previous).Add(link);
            }
            else if (window.Start < now)
            {
                fields.Error(place, $"This booking has already begun, so the scenario must keep what it names. {cause} "
                    + "To take an antenna away, make it unavailable.");
            }
            else
            {
                orphans.Add(booking);
            }
        }

        if (outside > 0)
        {
            fields.Findings.Warn(
                new Place("baseline"), $"{outside} of the old plan's bookings start outside the horizon, and are left out.");
        }

        var history = new LinkMatcher(frozen);
        Link[] pins = [.. ReadPins(scenario, names, fields).Where(pin => history.Find(pin) < 0).Distinct()];
        return new Commitments(pins, [.. frozen], [.. previous], [.. orphans])
        {
            IsReplan = scenario.Baseline is not null,
            Now = now,
        };
    }

    private static IEnumerable<Link> ReadPins(Scenario scenario, BookingNames names, FieldReader fields)
    {
        foreach (var (pin, place) in scenario.Pins.At(new Place("pins")))
        {
            if (fields.Window(pin.Start, pin.End, place).IsEmpty)
            {
                continue;
            }

            if (names.LinkOf(pin, out var cause) is { } link)
            {
                yield return link;
            }
            else
            {
                fields.Error(place, cause);
            }
        }
    }
}
