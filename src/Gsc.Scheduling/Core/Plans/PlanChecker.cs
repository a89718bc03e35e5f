using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>Verifies and scores plans from their links alone, in plain code. No plan leaves without passing it.</summary>
public static class PlanChecker
{
    public static CheckedPlan Check(Network network, IEnumerable<Link> plan)
    {
        var (world, links) = (network.World, plan.ToArray());
        Array.Sort(links, Link.Compare);

        var breaches = new Breaches(world.Names);
        new SharedRules(network, breaches).Check(links);
        var bill = new Bill(world, links, network.Occupation);
        var values = bill.Scores.ToDictionary();
        foreach (var (position, demand) in network.Demands.Index())
        {
            var (own, ownBreaches) = (Link.OfDemand(links, position), new Breaches(demand.World.Names));
            demand.Check(own, ownBreaches);
            breaches.AddFrom(position, ownBreaches.All);
            foreach (var (score, value) in demand.Score(own))
            {
                values[network.Qualify(score, position)] = value;
            }
        }

        var changed = values[Commitments.Changed] = world.Commitments.IsReplan ? world.Commitments.CountChanged(links) : 0;
        var standing = new ScoreLevels(
            Broken: breaches.All.Count,
            Excess: network.Goals.Limits.Sum(limit => limit.ExcessOf(values[limit.Score])),
            Violations: network.Scores.Where(score => score.Leads && score != Commitments.Changed).Sum(score => values[score]),
            Changes: changed);
        foreach (var limit in network.Goals.Limits.Where(limit => limit.ExcessOf(values[limit.Score]) > 0))
        {
            breaches.Add(Limit.Rule, limit.Describe(values[limit.Score]));
        }

        var scores = network.Scores.Select(score => KeyValuePair.Create(score.Name, values[score]));
        return new CheckedPlan(links, new(scores), standing, breaches.All, bill);
    }

    /// <summary>
    /// Checks bookings from anywhere. One that names something unknown is a broken rule, and is not scored. One that was refused
    /// or has failed is not in the plan.
    /// </summary>
    public static PlanVerdict Judge(Network network, IEnumerable<Booking> bookings)
    {
        var verdict = new PlanVerdict();
        var known = new List<(Link Link, int Position)>();
        foreach (var (position, booking) in bookings.Index().Where(entry => !entry.Item.IsVoid))
        {
            if (network.World.Names.LinkOf(booking, out var cause) is { } link)
            {
                known.Add((link, position));
            }
            else
            {
                var message = $"Booking {position + 1} cannot be placed. {cause}";
                verdict.BrokenRules.Add(new BrokenRule { Rule = "unknownName", Message = message, Bookings = { position } });
            }
        }

        var plan = Check(network, known.Select(entry => entry.Link));
        var positions = known.ToLookup(entry => entry.Link, entry => entry.Position);
        verdict.Scores.Add(plan.Scores);
        verdict.BrokenRules.Add(plan.Breaches.Select(breach => new BrokenRule
        {
            Rule = breach.Rule,
            Message = breach.Message,
            Bookings = { breach.Links.SelectMany(link => positions[link]).Distinct() },
        }));
        verdict.Feasible = verdict.BrokenRules.Count == 0;
        return verdict;
    }
}
