using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Ground;

/// <param name="Message">The validated message, for its position and masks.</param>
/// <param name="Antennas">The positions of its antennas among all of the scenario's.</param>
/// <param name="OffHours">When it is not staffed.</param>
public sealed record GroundSite(Site Message, int[] Antennas, TimeSet OffHours)
{
    public string Name => Message.Name;

    /// <summary>Its position among the providers.</summary>
    public int Provider { get; init; }

    /// <summary>Due once, if the site has a booking.</summary>
    public double Fee { get; init; }
}
