using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Says why a scenario has no plan.</summary>
internal static class Obstacles
{
    /// <summary>Where that is plain without searching; else null.</summary>
    public static Infeasibility? Find(Network network) =>
        FindInPins(network, position: null)
        ?? network.Demands.Select((demand, position) => demand.FindObstacle() ?? FindInPins(network, position))
            .FirstOrDefault(obstacle => obstacle is not null);

    /// <summary>Why a search's best attempt is no plan.</summary>
    public static Infeasibility Explain(Network network, CheckedPlan attempt, IEnumerable<Bound> bounds)
    {
        if (attempt.Standing.Broken == 0)
        {
            return WithConfirmations(network, ExplainLimits(network, attempt, bounds));
        }

        var own = network.Demands
            .Select((demand, i) => demand.Explain(Link.OfDemand(attempt.Links, i), new Rivals(network, attempt.Links, i)))
            .OfType<Infeasibility>().Where(account => account.Causes.Count > 0).ToList();
        return WithConfirmations(network, new Infeasibility
        {
            Causes = { own.Count > 0 ? own.SelectMany(account => account.Causes) : attempt.Breaches.Select(one => one.Message) },
            Remedies = { own.SelectMany(account => account.Remedies).Distinct() },
        });
    }

    private static Infeasibility WithConfirmations(Network network, Infeasibility why)
    {
        if (network.World.Commitments.Confirmed.Count > 0)
        {
            why.Remedies.Add("Confirmed bookings were held fixed. Mark those that may give way as proposed.");
        }

        return why;
    }

    private static Infeasibility ExplainLimits(Network network, CheckedPlan attempt, IEnumerable<Bound> bounds)
    {
        var missed = network.Goals.Limits.Where(limit => limit.ExcessOf(attempt.Scores[limit.Score.Name]) > 0).ToList();
        var proofs = (
            from limit in missed
            from bound in bounds
            where bound.Score == limit.Score.Name && limit.IsUpperBound == (limit.Score.Sense == Sense.Minimise)
            where limit.ExcessOf(bound.Value) > 0
            select $"No plan can have {bound.Score} {limit}: the bound is {bound.Value:0.######} ({bound.Method}).").ToList();
        return new Infeasibility
        {
            Proven = proofs.Count > 0,
            Causes = { attempt.Breaches.Select(breach => $"In the nearest plan, {breach.Message}"), proofs },
            Remedies =
            {
                missed.Select(limit =>
                    $"{(limit.IsUpperBound ? "Raise" : "Lower")} the limit on {limit.Score.Name} "
                    + $"to {attempt.Scores[limit.Score.Name]:0.######}."),
                proofs.Count > 0 ? [] : ["Give the search more time or evaluations."],
            },
        };
    }

    /// <summary>The rules that history and pins break by themselves, which no plan can then keep.</summary>
    /// <param name="position">The demand whose own rules to check, or null for the rules of every kind.</param>
    private static Infeasibility? FindInPins(Network network, int? position)
    {
        if (network.World.Commitments.Pins.Count == 0)
        {
            return null;
        }

        Link[] links = [.. network.FixedLinks];
        Array.Sort(links, Link.Compare);
        var demand = position is { } own ? network.Demands[own] : null;
        var breaches = new Breaches((demand?.World ?? network.World).Names);
        if (demand is null)
        {
            new SharedRules(network, breaches).Check(links);
        }
        else
        {
            demand.Check(Link.OfDemand(links, position!.Value), breaches);
        }

        var lasting = breaches.All.Where(breach => demand?.MayBeMended(breach) != true).ToList();
        return lasting.Count == 0 ? null : new Infeasibility
        {
            Proven = true,
            Causes = { lasting.Select(breach => $"The pins break a rule: {breach.Message}") },
            Remedies = { "Move or remove those pins, or relax the rule that they break." },
        };
    }
}
