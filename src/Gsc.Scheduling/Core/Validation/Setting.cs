using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>The when, who and where of a scenario: all that its passes follow from.</summary>
public record Setting(Horizon Horizon, Roster<Satellite> Satellites, Roster<GroundSite> Sites, Roster<GroundAntenna> Antennas);
