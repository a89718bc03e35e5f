using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Rules;

/// <summary>Says why tests are not in a plan, and what would help.</summary>
internal sealed class Diagnosis(CampaignModel model, Rivals? rivals = null)
{
    private const int NamesListed = 6;

    private readonly World _world = model.World;

    public static IEnumerable<string> RemediesForCompetition =>
    [
        "Lengthen the horizon, or widen these tests' earliest and latest times, so that they have more passes to choose from.",
        "Add an antenna, or shorten its set-up or its outages.",
        "Make the tests that matter least optional.",
    ];

    /// <summary>Tests that no pass can hold, and pins that are no way to run their test.</summary>
    public Infeasibility? FindObstacle()
    {
        var hopeless = model.Jobs.Where(job => job.Candidates.Length == 0 && !job.IsOptional)
            .Select(job => (Name: NameOf(job), Why: WhyNoCandidate(job)))
            .Select(job => (Cause: $"{job.Name} cannot be booked: {job.Why.Cause}.", job.Why.Remedy));
        var surplusPins = model.Pins.Except(model.Jobs.Select(job => job.Commitment).OfType<Link>())
            .Select(_world.Names.Describe)
            .Select(pin => (Cause: $"The pin {pin} is not asked for, or repeats a test.", Remedy: "Remove that pin."));
        var all = hopeless.Concat(surplusPins).ToList();
        return all.Count == 0 ? null : new Infeasibility
        {
            Proven = true,
            Causes = { all.Select(obstacle => obstacle.Cause) },
            Remedies = { all.Select(obstacle => obstacle.Remedy).Distinct() },
        };
    }

    public Infeasibility Explain(IReadOnlyList<Link> attempt) => new()
    {
        Causes =
        {
            Unbooked(attempt).Where(job => !job.IsOptional)
                .Select(job => $"{NameOf(job)} found no room: {WhyLeftOut(job, attempt)}."),
        },
        Remedies = { RemediesForCompetition, "Run --algorithm exact for a proof, and the few tests at fault." },
    };

    public IEnumerable<Omission> Omissions(IReadOnlyList<Link> links) => Unbooked(links).Select(job => new Omission
    {
        Satellite = _world.Satellites[job.Satellite].Name,
        Task = job.Procedure.Name,
        Reason = $"Not booked: {WhyLeftOut(job, links)}.",
    });

    private static string List(IEnumerable<string> names) => Phrases.List([.. names.Distinct()], NamesListed);

    private string NameOf(Job job) => NameOf(job.Procedure.Name, job.Satellite);

    private string NameOf(string test, int satellite) => $"{test} of {_world.Satellites[satellite].Name}";

    private IEnumerable<Job> Unbooked(IEnumerable<Link> links) =>
        model.Jobs.ExceptBy(links.Select(link => (link.Task, link.Satellite)), job => (job.Test, job.Satellite));

    private string WhyLeftOut(Job job, IReadOnlyList<Link> links)
    {
        if (job.Candidates.Length == 0)
        {
            return WhyNoCandidate(job).Cause;
        }

        var holders = new List<Link>();
        foreach (var candidate in job.Candidates)
        {
            var before = holders.Count;
            holders.AddRange(links.Where(link => IsInTheWay(link, job, candidate)));
            if (holders.Count == before && rivals?.Blocking([LinkOf(candidate)]) is null)
            {
                return "there is room for it, but booking it would worsen this plan's other scores";
            }
        }

        var antennas = List(job.Candidates.Select(one => model.Antennas[one.Antenna].Name));
        var others = rivals?.Blocking(job.Candidates.Select(LinkOf)) is { } demands ? [$"the {demands}"] : Array.Empty<string>();
        return $"at each of its {job.Candidates.Length} possible times on {antennas} it competes with "
            + List(others.Concat(holders.Select(link => NameOf(ProcedureOf(link).Name, link.Satellite))));

        Link LinkOf(TestCandidate candidate) =>
            new(job.Satellite, candidate.Antenna, job.Test, candidate.Reach.Start, candidate.Reach.End);
    }

    private Procedure ProcedureOf(Link link) => Array.Find(model.Jobs, job => job.Test == link.Task)!.Procedure;

    private bool IsInTheWay(Link link, Job job, TestCandidate candidate)
    {
        var antenna = model.Antennas[candidate.Antenna];
        var gap = antenna.TurnaroundSeconds + antenna.LongestTravelSeconds;
        return (link.Antenna == candidate.Antenna && link.Window.Widen(gap, gap).Overlaps(candidate.Reach))
            || (link.Satellite == job.Satellite
                && (link.Window.Overlaps(candidate.Reach)
                    || (link.End > candidate.FirstStart && job.Procedure.After.Contains(link.Task))
                    || (link.Start < candidate.Reach.End && ProcedureOf(link).After.Contains(job.Test))));
    }

    private (string Cause, string Remedy) WhyNoCandidate(Job job)
    {
        var (test, finder) = (job.Procedure, new TestCandidateFinder(_world, job.Procedure, job.Satellite));
        if (job.Commitment is { } pin)
        {
            return ($"its pin at {_world.Horizon.Format(pin.Start)} does not have the test's placement, length or limits",
                "Move or remove that pin.");
        }

        if (!finder.Passes.Any())
        {
            return ("the satellite has no pass in the horizon", "Lengthen the horizon, lower the mask, or add a site.");
        }

        if (!finder.HighPasses.Any())
        {
            var highestDeg = finder.Passes.Max(pass => pass.PeakElevationDeg);
            return ($"no pass peaks at {test.MinPeakElevationDeg}°; the highest reaches {highestDeg:F1}°",
                "Lower minPeakElevationDeg, or add a site.");
        }

        if (!finder.FittingPasses.Any())
        {
            var usable = finder.HighPasses.Where(pass => test.Placement != Placement.WholePass || !_world.IsClipped(pass));
            var longest = Durations.Format(usable.Select(pass => pass.Window.Seconds).DefaultIfEmpty().Max());
            var needed = Durations.Format(Math.Max(test.Seconds, test.MinPassSeconds));
            return usable.Any()
                ? ($"no pass holds {needed} as the test is placed; the longest lasts {longest}",
                    "Shorten the test, lower the mask, or lengthen the horizon.")
                : ("the horizon clips all of its passes", "Lengthen the horizon.");
        }

        return finder.ServedPasses.Any()
            ? ("outages, working hours, blackouts or its own time limits rule out every pass",
                "Lift one of those limits, or lengthen the horizon.")
            : ($"no antenna in view offers {List(test.Needs.Concat(_world.Satellites[job.Satellite].Needs))}",
                "Add an antenna with those capabilities.");
    }
}
