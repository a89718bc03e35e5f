using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>The rules and scores of a contact plan, in plain code.</summary>
/// <param name="limits">By satellite.</param>
internal sealed class ContactDemand(World world, ContactLimits[] limits) : Demand(world)
{
    // A whole contact outweighs any difference in mean elevation.
    private const double MeritPerDeg = 0.001;

    private readonly Lazy<CandidateTable> _candidates = new(() => CandidateFinder.Find(world, limits));

    public CandidateTable Candidates => _candidates.Value;

    public ContactBounds Bounds => field ??= ContactBounds.Of(Candidates);

    public static double PeakElevationDeg(World world, Link link) =>
        world.PassAround(link) is >= 0 and var pass ? world.Passes[pass].PeakElevationDeg : 0;

    public override void Check(IReadOnlyList<Link> links, Breaches breaches)
    {
        foreach (var link in links.Where(IsNew))
        {
            CheckPass(link, breaches);
        }

        foreach (var row in links.GroupBy(link => link.Satellite))
        {
            CheckSpacing(row, limits[row.Key], breaches);
        }
    }

    public override IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links)
    {
        double count = Math.Max(1, links.Count);
        yield return (ContactScores.Violations, Shortfall.AllIn(World, limits, links).Sum(shortfall => shortfall.Violations));
        yield return (ContactScores.Contacts, links.Count);
        if (CanScore(ContactScores.MeanPeakElevation))
        {
            yield return (ContactScores.MeanPeakElevation, links.Sum(link => PeakElevationDeg(World, link)) / count);
        }

        yield return (ContactScores.Robustness, new Openings(World, limits, links).CountMovable() / count);
    }

    public override bool CanScore(Score score) => score != ContactScores.MeanPeakElevation || World.Passes.HasEveryPeakElevation;

    public override void Describe(IReadOnlyList<Link> links, Plan plan)
    {
        var openings = new Openings(World, limits, links);
        plan.Omissions.Add(Shortfall.AllIn(World, limits, links).Select(shortfall => shortfall.Explain(World, openings)));
    }

    public override IPlanProblem CreateProblem(IReadOnlyList<Score> objectives) =>
        new ContactProblem(Candidates, Bounds, objectives);

    public override IEnumerable<Bound> CheapBounds() => Bounds.ToMessages();

    /// <summary>The most contacts, and of those the highest.</summary>
    public override double? Merit(IReadOnlyDictionary<string, double> scores) =>
        scores[ContactScores.Contacts.Name] + (MeritPerDeg * scores.GetValueOrDefault(ContactScores.MeanPeakElevation.Name));

    public override Infeasibility? FindObstacle() => FixedLinks.FindObstacle(this, Candidates.FixedLinks);

    private bool IsNew(Link link) => !World.Commitments.IsFrozen(link);

    private void CheckPass(Link link, Breaches breaches)
    {
        if (World.PassOf(link) is not (>= 0 and var position))
        {
            return;
        }

        var (pass, leastDeg) = (World.Passes[position], limits[link.Satellite].MinPeakElevationDeg);
        if (!World.Fills(link, pass))
        {
            breaches.Add("wholePass", link, $"is not the whole pass, which lasts from {World.Horizon.Format(pass.Window)}");
        }

        if (pass.PeakElevationDeg < leastDeg)
        {
            breaches.Add("minPeakElevation", link, $"peaks at {pass.PeakElevationDeg:0.###} degrees, below {leastDeg}");
        }
    }

    private void CheckSpacing(IEnumerable<Link> row, ContactLimits limit, Breaches breaches)
    {
        foreach (var (earlier, later) in row.Zip(row.Skip(1)).Where(pair => IsNew(pair.Second)))
        {
            // An overlap is reported by the shared rules.
            if (later.Start - earlier.End is >= 0 and var gap && gap < limit.MinGapSeconds)
            {
                var apart = $"are {Durations.Format(gap)} apart, and the least gap is {Durations.Format(limit.MinGapSeconds)}";
                breaches.Add("minGap", earlier, later, apart);
            }
        }

        foreach (var extra in row.GroupBy(link => Days.Of(link.Start)).SelectMany(day => day.Skip(limit.MaxPerDay)).Where(IsNew))
        {
            breaches.Add("maxPerDay", extra, $"is beyond the day's maximum of {limit.MaxPerDay}");
        }
    }
}
