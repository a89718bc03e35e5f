using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.Scheduling.Kinds.ContactPlans.Search;
using Gsc.Search.Problems;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>The rules and scores of a contact plan, in plain code.</summary>
/// <param name="limits">By satellite.</param>
internal sealed class ContactDemand(World world, ContactLimits[] limits) : Demand(world)
{
    /// <summary>By satellite.</summary>
    public ContactLimits[] Limits => limits;

    public CandidateTable Candidates => field ??= new CandidateFinder(World, limits, Pins, Cores.Current).Find();

    public ContactBounds Bounds => field ??= new ContactBounds(Candidates, Cores.Current);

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

        yield return (ContactScores.Robustness, new MovableContacts(World, limits, links).Count() / count);
    }

    public override int UnclippedEndOf(Link clipped) => PassesOf(clipped).Select(pass => World.Passes[pass])
        .Where(pass => Math.Abs(pass.Start - clipped.Start) <= LinkMatcher.ToleranceSeconds)
        .Select(pass => pass.End).Append(clipped.End).Max();

    public override bool CanScore(Score score) => score != ContactScores.MeanPeakElevation || World.Passes.HasEveryPeakElevation;

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals)
    {
        var passes = new SparePasses(World, limits, links);
        return Shortfall.AllIn(World, limits, links)
            .Select(shortfall => ShortfallReasons.Explain(shortfall, World, passes, rivals));
    }

    /// <summary>
    /// The most contacts, and of those the highest. Where contacts are needed and have a price, the cheapest comes first.
    /// </summary>
    public override double[] Merit(Func<Score, double> valueOf) =>
    [
        World.HasPrices && limits.Any(limit => limit.StatesNeed) ? -valueOf(NetworkScores.Cost) : 0,
        valueOf(ContactScores.Contacts),
        valueOf(ContactScores.MeanPeakElevation),
    ];

    /// <summary>The highest passes are those of a plan with next to no contacts, which nobody asks for.</summary>
    public override Score? SoleAim(IReadOnlyList<Score> objectives) =>
        objectives.Contains(ContactScores.Contacts) ? ContactScores.Contacts : null;

    public override IEnumerable<ProvenBound> BoundsBeside(CheckedPlan cheapest)
    {
        if (cheapest.Bill.Cost > 0 && limits.Any(limit => limit.StatesNeed))
        {
            var least = new ContactCostBound(Candidates, (int)cheapest.Standing.Violations).Find(cheapest.Bill.Cost);
            yield return new(NetworkScores.Cost.Name, least, "Lagrangian relaxation, among plans with no more violations");
        }
    }

    public override IDemandModel CreateModel(OpeningFinder finder) => new ContactModel(this, finder);

    public override IPlanProblem? CreateAccelerator(IReadOnlyList<Score> objectives) =>
        objectives.Contains(ContactScores.Robustness)
            ? null
            : new ContactProblem(Candidates, Bounds, objectives, ContactTuning.Default);

    public override Link[] DecodeVersion1(int[] genes) => Candidates.LinksOf(genes);

    protected override IEnumerable<ProvenBound> FindCheapBounds() => Bounds.ToProven();

    protected override IEnumerable<PinPlace> PlacesOf(Link pin) =>
        base.PlacesOf(pin).Select(place => place with { ShortestSeconds = place.Window.Seconds });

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

        if (pass.Window.Seconds < limits[link.Satellite].MinSeconds)
        {
            var (lasts, least) = (Durations.Format(pass.Window.Seconds), Durations.Format(limits[link.Satellite].MinSeconds));
            breaches.Add("minDuration", link, $"is a pass of {lasts}, and the least is {least}");
        }
    }

    private void CheckSpacing(IEnumerable<Link> row, ContactLimits limit, Breaches breaches)
    {
        foreach (var link in row.Where(link => IsNew(link) && limit.IsTooSoon(link.Start)))
        {
            var (ended, least) = (World.Horizon.Format(limit.FirstGapStart), Durations.Format(limit.MinGapSeconds));
            breaches.Add("minGap", link, $"follows a contact that ended at {ended}, and the least gap is {least}");
        }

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
