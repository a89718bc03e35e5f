using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;

/// <summary>Antennas of one site that can stand in for each other, but for their outages.</summary>
internal sealed record AntennaPool(int[] Antennas, int Site, int SetupSeconds, int TeardownSeconds, int LongestTravelSeconds)
{
    public static AntennaPool[] AllOf(World world) =>
    [
        .. Enumerable.Range(0, world.Antennas.Count)
            .GroupBy(position => world.Antennas[position] is var antenna
                ? (antenna.Site, antenna.SetupSeconds, antenna.TeardownSeconds, antenna.LongestTravelSeconds,
                    Capabilities: string.Join('\n', antenna.Capabilities.Order(StringComparer.Ordinal)))
                : default)
            .Select(pool => new AntennaPool(
                [.. pool], pool.Key.Site, pool.Key.SetupSeconds, pool.Key.TeardownSeconds, pool.Key.LongestTravelSeconds)),
    ];

    /// <summary>When a contact holds one of its antennas.</summary>
    public TimeWindow Occupation(TimeWindow contact, bool allowsForTurning) =>
        contact.Widen(SetupSeconds, TeardownSeconds + (allowsForTurning ? LongestTravelSeconds : 0));
}
