using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Validates a scenario's pins, and sorts its baseline by time and status.</summary>
internal sealed class CommitmentReader(Scenario scenario, BookingNames names, FieldReader fields)
{
    private static readonly Place BaselinePlace = new("baseline");

    private readonly int _now = Math.Clamp(fields.Time(scenario.Baseline?.Now) ?? 0, 0, fields.Horizon.LengthSeconds);
    private readonly OrderedDictionary<Link, Booking> _byLink = [];
    private readonly List<Booking> _void = [];
    private readonly List<Booking> _strays = [];
    private readonly List<Booking> _orphans = [];
    private int _beyondHorizon;

    public static Commitments Read(Scenario scenario, BookingNames names, FieldReader fields) =>
        new CommitmentReader(scenario, names, fields).Read();

    private Commitments Read()
    {
        var (all, own) = (scenario.Baseline.Identified(), scenario.Baseline?.Bookings.Count ?? 0);
        var placed = all[..own].At(BaselinePlace / "bookings").Concat(all[own..].At(BaselinePlace / "earlier"));
        foreach (var (booking, place) in placed)
        {
            Sort(booking, fields.Window(booking.Start, booking.End, place), place);
        }

        if (_beyondHorizon > 0)
        {
            fields.Findings.Warn(
                BaselinePlace, $"{_beyondHorizon} of the old plan's bookings start after the horizon, and are dropped.");
        }

        if (_now == fields.Horizon.LengthSeconds && _now > 0)
        {
            fields.Findings.Warn(
                BaselinePlace / "now", "This is not before the horizon's end, so all is history, and nothing can be planned.");
        }

        WarnOfRestartedPatterns();
        var old = new OldBookings
        {
            ByLink = _byLink,
            Strays = _strays,
            Void = _void,
            HorizonEnd = fields.Time(scenario.Baseline?.HorizonEnd),
            EarlierIds = all[own..].Select(booking => booking.Id).ToHashSet(),
        };
        var ahead = _byLink.Keys.Where(link => link.Start >= _now).ToLookup(old.IsConfirmed);
        return new Commitments
        {
            Pins = [.. ReadPins().Where(IsPending(all)).Distinct()],
            Past = [.. _byLink.Keys.Where(link => link.Start < 0).Order(Comparer<Link>.Create(Link.Compare))],
            Frozen = [.. _byLink.Keys.Where(link => link.Start >= 0 && link.Start < _now)],
            Confirmed = [.. ahead[true]],
            Previous = [.. ahead[false]],
            Orphans = _orphans,
            IsReplan = scenario.Baseline is not null,
            Now = _now,
            Old = old,
        };
    }

    private void WarnOfRestartedPatterns()
    {
        var patterns = scenario.Constellations.At(new Place("constellations")).Where(one => one.Item.Walker is { Epoch: null });
        foreach (var (_, place) in _byLink.Keys.Any(link => link.Start < 0) ? patterns : [])
        {
            fields.Findings.Warn(
                place / "walker",
                "The horizon has moved on, and a pattern with no epoch starts afresh with it. To keep the old plan's passes, "
                + "give the first horizon's start as its epoch.");
        }
    }

    private void Sort(Booking booking, TimeWindow time, Place place)
    {
        var link = names.LinkOf(booking, out var cause);
        if (!Enum.IsDefined(booking.Status))
        {
            fields.Error(place / "status", $"{booking.Status} is none of proposed, confirmed, refused and failed.");
        }
        else if (booking.IsVoid)
        {
            _void.Add(names.Respell(booking));
        }
        else if (time.Start >= fields.Horizon.LengthSeconds)
        {
            _beyondHorizon++;
        }
        else if (link is { } known)
        {
            if (!_byLink.TryAdd(known, names.Respell(booking)))
            {
                fields.Error(place, $"{names.Describe(known)} is in the old plan twice. Remove one.");
            }
        }
        else if (time.Start >= 0 && time.Start < _now)
        {
            fields.Error(place, $"This booking has already begun, so the scenario must keep what it names. {cause} "
                + "To take an antenna away, make it unavailable.");
        }
        else
        {
            (time.Start < 0 ? _strays : _orphans).Add(booking);
        }
    }

    /// <summary>A pin is spent once its booking has begun, whatever came of that, or the horizon has passed it.</summary>
    private Func<Link, bool> IsPending(List<Booking> old)
    {
        var links = old.Select(booking => names.LinkOf(booking, out _)).OfType<Link>();
        var begun = new LinkMatcher(scenario.Pins.Count == 0 ? [] : [.. links.Where(link => link.Start < _now)]);
        return pin => begun.Find(pin) < 0 && (pin.Start >= 0 || scenario.Baseline is null);
    }

    private IEnumerable<Link> ReadPins()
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
