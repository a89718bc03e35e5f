using Gsc.Scheduling.Fleets;
using Gsc.Scheduling.Ground;
using Gsc.Scheduling.Time;

namespace Gsc.Scheduling.Validation;

/// <summary>The when, who and where of a scenario: all that its passes follow from.</summary>
public record Setting(Horizon Horizon, Roster<Satellite> Satellites, Roster<GroundSite> Sites, Roster<GroundAntenna> Antennas);
