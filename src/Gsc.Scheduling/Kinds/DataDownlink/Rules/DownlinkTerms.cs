using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;

namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>A valid downlink demand.</summary>
/// <param name="Recorders">By satellite.</param>
/// <param name="Needs">By satellite: its health contacts, which count as in a contact plan.</param>
internal sealed record DownlinkTerms(int ShortestSeconds, int LockSeconds, Recorder[] Recorders, ContactLimits[] Needs)
    : IValidDemand
{
    /// <summary>What the scenario's limits let no plan deliver less than.</summary>
    public double LeastDeliveredMegabits { get; init; }

    /// <summary>What the scenario's limits let no plan lose more than.</summary>
    public double MostLostMegabits { get; init; } = double.PositiveInfinity;

    public Demand Compile(World world) => new DownlinkDemand(
        world.WithoutFirstPasses(world.WasBooked),
        this with
        {
            Recorders = OldFills.AfterInterruptions(Recorders, world),
            Needs = ContactLimits.WithPast(Needs, world.Commitments),
        });
}
