using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>
/// Holds the plan in force against the scenario as it now is, before any search. What comes out is plain to every kind and
/// every method: bookings that are fixed, and times when an antenna or a satellite is taken.
/// </summary>
internal static class Settlement
{
    public static Network Compile(Setting setting, Commitments commitments, Func<Setting, Commitments, Network> compile)
    {
        var network = compile(setting, commitments);
        if (!commitments.IsReplan)
        {
            return network;
        }

        commitments = Interruptions.Apply(network);
        setting = Closures.Apply(setting, commitments, network);
        commitments = ClippedBookings.Lengthen(commitments, network);
        do
        {
            network = compile(setting, commitments);
            commitments = Confirmations.Revise(network);
        }
        while (commitments.Confirmed.Count < network.World.Commitments.Confirmed.Count);

        return network;
    }
}
