using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>Verifies and scores plans with none of the search's code. No plan leaves without passing it.</summary>
public static class PlanChecker
{
    public static CheckedPlan Check(Demand demand, IEnumerable<Link> plan)
    {
        var links = plan.ToArray();
        Array.Sort(links, Link.Compare);

        var breaches = new Breaches(demand.World.Names);
        new SharedRules(demand, breaches).Check(links);
        demand.Check(links, breaches);

        var scores = demand.Score(links).ToList();
        if (demand.World.Commitments.IsReplan)
        {
            scores.Add((Commitments.Changed, demand.World.Commitments.CountChanged(links)));
        }

        return new CheckedPlan(links, scores, breaches.All);
    }

    /// <summary>Checks bookings from anywhere. One that names something unknown is a broken rule, and is not scored.</summary>
    public static PlanVerdict Judge(Demand demand, IEnumerable<Booking> bookings)
    {
        var verdict = new PlanVerdict();
        var known = new List<(Link Link, int Position)>();
        foreach (var (position, booking) in bookings.Index())
        {
            if (demand.World.Names.LinkOf(booking, out var cause) is { } link)
            {
                known.Add((link, position));
            }
            else
            {
                var message = $"Booking {position + 1} cannot be placed. {cause}";
                verdict.BrokenRules.Add(new BrokenRule { Rule = "unknownName", Message = message, Bookings = { position } });
            }
        }

        var plan = Check(demand, known.Select(entry => entry.Link));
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
