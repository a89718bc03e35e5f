using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Finds the confirmed bookings that cannot stay fixed, since hard rules come before them.</summary>
internal static class Confirmations
{
    /// <summary>One step: taking a booking out may leave another, such as a piece of the same request, in breach.</summary>
    public static Commitments Revise(Network network)
    {
        var commitments = network.World.Commitments;
        if (commitments.Confirmed.Count == 0)
        {
            return commitments;
        }

        var alone = PlanChecker.Check(network, network.FixedLinks);
        var forbidden = WholePieces(commitments, Forbidden(network, alone));
        if (forbidden.Count > 0)
        {
            return commitments with
            {
                Confirmed = [.. commitments.Confirmed.Except(forbidden)],
                Orphans = [.. commitments.Orphans, .. forbidden.Select(link => commitments.Old.ByLink[link])],
            };
        }

        // Which of these must go is for the search to say. It keeps as many as it can.
        var released = WholePieces(commitments, IsOverBudget(network, alone) ? commitments.Confirmed : InTheWay(network, alone));
        return commitments with
        {
            Confirmed = [.. commitments.Confirmed.Except(released)],
            Previous = [.. commitments.Previous, .. released],
        };
    }

    private static List<Link> WholePieces(Commitments commitments, IEnumerable<Link> links)
    {
        var pieces = links.Select(link => link.Piece()).ToHashSet();
        return [.. commitments.Confirmed.Where(link => pieces.Contains(link.Piece()))];
    }

    /// <summary>Each that breaks a rule by itself, and the later of two that break one together.</summary>
    private static HashSet<Link> Forbidden(Network network, CheckedPlan alone)
    {
        var forbidden = new HashSet<Link>();
        var lasting = alone.Breaches
            .Where(breach => breach.Links is [var first, ..] && !network.Demands[first.Demand].MayBeMended(breach))
            .OrderBy(breach => breach.Links.Length);
        foreach (var breach in lasting.Where(breach => !breach.Links.Any(forbidden.Contains)))
        {
            forbidden.UnionWith(breach.Links.Where(network.World.Commitments.IsConfirmed).TakeLast(1));
        }

        return forbidden;
    }

    /// <summary>
    /// More bookings seldom lower the bill. They can, by joining two slots, so a plan in force that keeps every rule settles it.
    /// </summary>
    private static bool IsOverBudget(Network network, CheckedPlan alone) => network.Goals.Limits.Any(limit =>
        limit is { IsUpperBound: true, Score: { ReadsBill: true, IsNetworkWide: true } }
        && limit.ExcessOf(alone.Scores[limit.Score.Name]) > 0)
        && !PlanChecker.Check(network, network.PlanInForce).IsFeasible;

    /// <summary>For each booking that a hard rule asks for and that has no room, the fewest that would make room.</summary>
    private static IEnumerable<Link> InTheWay(Network network, CheckedPlan alone)
    {
        var (onAntenna, ofSatellite) = (alone.Links.ToLookup(link => link.Antenna), alone.Links.ToLookup(link => link.Satellite));
        return network.Demands.SelectMany((demand, position) => demand.RequiredChoices
            .Select(choices => choices.Select(choice => Blockers(choice with { Demand = position })))
            .Where(choices => choices.All(blockers => blockers.Count > 0))
            .SelectMany(choices => choices
                .Where(blockers => blockers.TrueForAll(network.World.Commitments.IsConfirmed))
                .MinBy(blockers => blockers.Count) ?? []));

        List<Link> Blockers(Link wanted)
        {
            var turnSeconds = network.World.Antennas[wanted.Antenna].LongestTravelSeconds;
            var held = network.Occupation(wanted).Widen(turnSeconds, turnSeconds);
            var own = ofSatellite[wanted.Satellite].Where(other => other.Window.Overlaps(wanted.Window)
                || (other.Demand == wanted.Demand && network.Demands[wanted.Demand].AreOutOfOrder(wanted, other)));
            return [.. onAntenna[wanted.Antenna].Where(other => network.Occupation(other).Overlaps(held)).Union(own)];
        }
    }
}
