using Google.Protobuf.WellKnownTypes;
using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>
/// Turns a message's fields into compiled values. A bad field is reported and gives a harmless value, so that
/// reading goes on and the user sees every error at once.
/// </summary>
internal sealed class FieldReader(Horizon horizon, FindingList findings)
{
    /// <summary>The longest horizon or duration: three years.</summary>
    public const int LongestSeconds = 1096 * Seconds.PerDay;

    private readonly HashSet<Place> _refused = [];

    public Horizon Horizon => horizon;

    public FindingList Findings => findings;

    /// <summary>Element sets that were left out. A selector that asks for one is told why.</summary>
    public List<DamagedSet> DamagedSets { get; } = [];

    /// <summary>What the scenario's pass table leaves out. A rule that reads peaks asks here first.</summary>
    public UnknownPeaks Peaks => field ??= new UnknownPeaks(this);

    public NeedList Needs { get; } = new();

    public IdleFields Idle { get; } = new();

    /// <summary>The satellites of the demand that is being read, to which selectors keep. Null for all.</summary>
    public IReadOnlySet<int>? Fleet { get; set; }

    public void Error(Place place, string message) => findings.Error(place, message);

    /// <summary>Only a place's first such error. A rule may select thousands of satellites, and one shows the fault.</summary>
    public void ErrorOnce(Place place, string message)
    {
        if (_refused.Add(place))
        {
            Error(place, message);
        }
    }

    /// <summary>A duration in seconds, or null where it is not given.</summary>
    public int? Duration(Duration? duration, Place place)
    {
        if (duration is null)
        {
            return null;
        }

        if (duration.Seconds is < 0 or > LongestSeconds || duration.Nanos != 0)
        {
            Error(
                place,
                $"{duration.Seconds + (duration.Nanos / 1e9)}s will not do. A duration is whole seconds, from 0 to three years.");
        }

        return (int)Math.Clamp(duration.Seconds, 0, LongestSeconds);
    }

    /// <summary>A duration that must be given, and be above zero.</summary>
    public int PositiveDuration(Duration? duration, Place place)
    {
        if (duration is null or { Seconds: 0, Nanos: 0 })
        {
            Error(place, "A duration above zero is needed, such as 15m.");
        }

        return Math.Max(1, Duration(duration, place) ?? 1);
    }

    /// <summary>A time in seconds since the horizon's start, or null where it is not given.</summary>
    public int? Time(Timestamp? time) => time is null ? null : horizon.SecondsOf(time);

    /// <summary>The <c>start</c> and <c>end</c> of whatever stands at <paramref name="place"/>.</summary>
    public TimeWindow Window(Timestamp? start, Timestamp? end, Place place)
    {
        if (start is null || end is null)
        {
            Error(place / (start is null ? "start" : "end"), "A time is needed, such as 2024-10-01T00:00:00Z.");
            return default;
        }

        var window = new TimeWindow(horizon.SecondsOf(start), horizon.SecondsOf(end));
        if (Horizon.UnixSecondsOf(end) <= Horizon.UnixSecondsOf(start))
        {
            Error(
                place / "end", $"The end, {horizon.Format(window.End)}, is not after the start, {horizon.Format(window.Start)}.");
        }

        return window;
    }

    public double Number(double value, double least, double most, Place place)
    {
        if (value >= least && value <= most)
        {
            return value;
        }

        Error(place, $"{value} is out of range. It must be from {least:0.######} to {most:0.######}.");
        return least;
    }

    public int Count(int value, int least, int most, Place place) => (int)Number(value, least, most, place);

    /// <summary>A price, weight or rate: zero or more, and small enough that sums of them stay exact.</summary>
    public double Amount(double value, Place place) => Number(value, 0, 1e12, place);

    /// <summary>An amount that would make no sense as zero.</summary>
    public double PositiveAmount(double value, Place place)
    {
        if (value <= 0)
        {
            Error(place, $"{value} will not do. It must be above zero.");
            return 1;
        }

        return Amount(value, place);
    }

    /// <summary>A name that must be given, and must not be among those <paramref name="taken"/>, which it joins.</summary>
    public string UniqueName(string name, HashSet<string> taken, Place place)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            Error(place, "A name is needed.");
        }
        else if (!taken.Add(name))
        {
            Error(place, $"{Quote.Of(name)} is used twice. Each needs a name of its own.");
        }

        return name;
    }

    public int[] Select(IReadOnlyList<Satellite> satellites, IList<string> selector, Place place)
    {
        var selected = Selector.Select(satellites, selector, DamagedSets, place, findings);
        if (Fleet is not { } fleet)
        {
            return selected;
        }

        foreach (var (entry, at) in selector.At(place))
        {
            var own = Array.FindAll(selected, satellite => Selector.Selects(entry.Trim(), satellites[satellite]));
            if (own.Length > 0 && !own.Any(fleet.Contains))
            {
                Error(at, $"{Quote.Of(entry)} selects none of its demand's satellites.");
            }
        }

        return Array.FindAll(selected, fleet.Contains);
    }

    /// <summary>The position of a satellite that a demand names, or -1 after reporting that it has no such one.</summary>
    public int Satellite(Roster<Satellite> satellites, string name, Place place)
    {
        var position = satellites.Require(name, place, findings);
        if (position >= 0 && Fleet?.Contains(position) == false)
        {
            Error(place, $"{Quote.Of(name)} is not among its demand's satellites.");
        }

        return position;
    }
}
