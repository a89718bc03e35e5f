using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Ground;

/// <param name="SetupSeconds">The fixed set-up, or the settling time where the antenna has slew rates.</param>
/// <param name="Outages">When it is unavailable, strict off-hours included.</param>
public sealed record GroundAntenna(string Name, int Site, int SetupSeconds, int TeardownSeconds, TimeSet Outages)
{
    /// <summary>When it is on offer, in order of start. Offers that touch are not joined. With none, it always is.</summary>
    public TimeWindow[] Available { get; init; } = [];

    /// <summary>The part of its outages that a replan added: refusals, and a booking from before the horizon.</summary>
    public TimeSet Closures { get; init; } = TimeSet.Empty;

    public IReadOnlyList<string> Capabilities { get; init; } = [];

    public SlewRates? Slew { get; init; }

    public PriceList Prices { get; init; } = PriceList.Free;

    /// <summary>The fastest downlink that it can take.</summary>
    public double RateMbps { get; init; } = double.PositiveInfinity;

    public double FaultsPerHour { get; init; }

    public double FaultsPerStartUp { get; init; }

    /// <summary>One tear-down and one set-up.</summary>
    public int TurnaroundSeconds => TeardownSeconds + SetupSeconds;

    /// <summary>The most that turning can add between one booking's tear-down and the next one's set-up.</summary>
    public int LongestTravelSeconds => Slew?.LongestSeconds ?? 0;

    /// <summary>When a link holds the antenna: set-up, the link, then tear-down.</summary>
    public TimeWindow Occupation(TimeWindow link) => link.Widen(SetupSeconds, TeardownSeconds);

    public bool IsOnOffer(TimeWindow occupation) => Available.Length == 0 || Available.Any(offer => offer.Contains(occupation));

    public bool CanBeHeld(TimeWindow occupation) => !Outages.Overlaps(occupation) && IsOnOffer(occupation);

    /// <summary>The parts of a window in which it can be held. They overlap where its offers do.</summary>
    public IEnumerable<TimeWindow> HoldableParts(TimeWindow window) => Available.Length == 0
        ? Outages.GapsWithin(window)
        : Available.Where(window.Overlaps).SelectMany(offer => Outages.GapsWithin(offer.Intersect(window))).Distinct();

    public double ExpectedFaults(int reservedSeconds, int startUps) =>
        (Seconds.ToHours(reservedSeconds) * FaultsPerHour) + (startUps * FaultsPerStartUp);

    public bool Offers(IEnumerable<string> needs) => needs.All(Capabilities.Contains);
}
