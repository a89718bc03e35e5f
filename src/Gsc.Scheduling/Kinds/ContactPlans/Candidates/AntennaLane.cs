using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>What the search needs to know of an antenna.</summary>
/// <param name="Lane">Its place at its site. Sites share no candidate, so one set serves a lane of all sites.</param>
/// <param name="Candidates">Its site's.</param>
/// <param name="TurnaroundSeconds">A tear-down and a set-up.</param>
/// <param name="ReachSeconds">Contacts that are this far apart never clash.</param>
internal readonly record struct AntennaLane(
    int Lane, PositionRange Candidates, int TurnaroundSeconds, int ReachSeconds, SlewRates? Slew);
