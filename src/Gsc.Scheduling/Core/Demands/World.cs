using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>All of a compiled scenario but its demands. One of several demands sees only its own passes and bookings.</summary>
public sealed record World : Setting
{
    // Two correct predictors differ by a second or two, so a plan made with another one is not refused for that.
    private const int PredictionSlackSeconds = 3;

    internal World(Setting setting, PassIndex passes, Commitments commitments, BookingNames names)
        : base(setting)
    {
        (Passes, Commitments, Names) = (passes, commitments, names);
        SlackSeconds = Satellites.Any(satellite => satellite.Orbit is not null) ? PredictionSlackSeconds : 0;
    }

    public PassIndex Passes { get; }

    public Commitments Commitments { get; }

    public BookingNames Names { get; }

    /// <summary>How far a checked booking may miss a pass's ends. A search takes none of it.</summary>
    public int SlackSeconds { get; }

    /// <summary>When new bookings may lie: the horizon, less the past of a replan.</summary>
    public TimeWindow Open => new(Commitments.Now, Horizon.LengthSeconds);

    /// <summary>A demand's own view, in which it is the only one.</summary>
    /// <param name="fleet">Its satellites, or null for all.</param>
    internal World ViewOf(int demand, IReadOnlySet<int>? fleet) => new(
        this,
        fleet is null ? Passes : new PassIndex([.. Passes.All.ToArray().Where(pass => fleet.Contains(pass.Satellite))]),
        Names.DemandCount == 1 ? Commitments : Commitments.Of(demand),
        Names.ViewOf(demand));

    /// <summary>The same view, less some of the passes that are under way when the horizon starts.</summary>
    internal World WithoutFirstPasses(Func<VisiblePass, bool> isSpent) => Commitments.Past.Count == 0
        ? this
        : new(this, new PassIndex([.. Passes.All.ToArray().Where(pass => pass.Start > 0 || !isSpent(pass))]), Commitments, Names);

    /// <summary>The position of the pass that holds a link, or -1.</summary>
    public int PassOf(Link link) => Passes.Find(link.Satellite, Antennas[link.Antenna].Site, link.Window, SlackSeconds);

    /// <summary>Whether a link is the whole of a pass, give or take the slack.</summary>
    public bool Fills(Link link, in VisiblePass pass) => link.Window.Widen(SlackSeconds, SlackSeconds).Contains(pass.Window);

    /// <summary>Whether a pass is under way at either end of the horizon, or of its satellite's ephemeris.</summary>
    public bool IsClipped(in VisiblePass pass) => pass.Start <= 0 || pass.End >= Horizon.LengthSeconds
        || (Satellites[pass.Satellite].Orbit is { } orbit && (orbit.HasEdgeAt(pass.Start) || orbit.HasEdgeAt(pass.End)));

    public bool CanServe(int antenna, int satellite) =>
        satellite == Link.None || Antennas[antenna].Offers(Satellites[satellite].Needs);

    /// <summary>Whether a new link avoids the past, outages and blackouts, with its antenna's own set-up and tear-down.</summary>
    public bool IsClear(Link link) =>
        Open.Contains(link.Window)
        && Antennas[link.Antenna].CanBeHeld(Antennas[link.Antenna].Occupation(link.Window))
        && (link.Satellite == Link.None || !Satellites[link.Satellite].Blackouts.Overlaps(link.Window));

    /// <summary>The parts of a window in which any new link avoids the past, outages and blackouts.</summary>
    public IEnumerable<TimeWindow> ClearParts(
        int antenna, int satellite, TimeWindow window, int setupSeconds, int teardownSeconds)
    {
        var blackouts = satellite == Link.None ? TimeSet.Empty : Satellites[satellite].Blackouts;
        return Antennas[antenna].HoldableParts(window.Intersect(Open).Widen(setupSeconds, teardownSeconds))
            .SelectMany(gap => blackouts.GapsWithin(gap.Widen(-setupSeconds, -teardownSeconds)));
    }

    /// <summary>What turning adds between one link's tear-down and the next one's set-up, on their antenna.</summary>
    public int TravelSeconds(Link from, Link to)
    {
        var antenna = Antennas[from.Antenna];
        return antenna.Slew?.SecondsBetween(
            Pointing.At(this, from.Satellite, antenna.Site, from.End),
            Pointing.At(this, to.Satellite, antenna.Site, to.Start)) ?? 0;
    }
}
