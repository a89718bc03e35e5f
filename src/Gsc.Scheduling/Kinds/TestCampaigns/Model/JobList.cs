using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>Makes a job of each test on each satellite, and binds pins, history and the old plan to them.</summary>
internal static class JobList
{
    public static Job[] Of(World world, IReadOnlyList<Procedure> procedures, IReadOnlyList<Link> fittedPins)
    {
        var commitments = world.Commitments;
        var (frozen, pins, previous) = (ByRun(commitments.Frozen), ByRun(fittedPins), ByRun(commitments.Previous));
        var jobs = new List<Job>();

        // History stands, even where the scenario no longer asks for it.
        jobs.AddRange(commitments.Frozen.Select(link => Fixed(link, procedures[link.Task])));

        foreach (var (test, procedure) in procedures.Index())
        {
            foreach (var satellite in procedure.Satellites.Where(satellite => !frozen.Contains((test, satellite))))
            {
                var job = new Job(test, satellite, procedure, new TestCandidateFinder(world, procedure, satellite).Find());
                job = pins[(test, satellite)].Take(1)
                    .Aggregate(job, (free, pin) => commitments.IsConfirmed(pin) ? Fixed(pin, procedure) : Pinned(free, pin));
                jobs.Add(previous[(test, satellite)].Take(1).Aggregate(job, Replacing));
            }
        }

        return [.. jobs];
    }

    private static ILookup<(int, int), Link> ByRun(IEnumerable<Link> links) =>
        links.ToLookup(link => (link.Task, link.Satellite));

    private static Job Fixed(Link link, Procedure procedure) =>
        new(link.Task, link.Satellite, procedure, [TestCandidate.Fixed(link.Antenna, link.Window)]) { Commitment = link };

    private static Job Pinned(Job job, Link pin) =>
        new(job.Test, job.Satellite, job.Procedure, Nearest(job, pin) is { } candidate ? [candidate] : []) { Commitment = pin };

    private static Job Replacing(Job job, Link previous)
    {
        if (Nearest(job, previous) is not { } keeper)
        {
            return job with { Previous = previous };
        }

        TestCandidate[] candidates = [.. job.Candidates.Union([keeper]).OrderBy(candidate => candidate.FirstStart)];
        return job with { Candidates = candidates, Previous = previous, Keeper = Array.IndexOf(candidates, keeper) };
    }

    /// <summary>The same booking as a fixed candidate, shifted as little as fresh elements make necessary.</summary>
    private static TestCandidate? Nearest(Job job, Link link) => (
        from candidate in job.Candidates
        where candidate.Antenna == link.Antenna
        let time = PinFitter.Nearest(link, candidate.Reach, candidate.Seconds, candidate.Seconds)
        where time is not null
        orderby Math.Abs(time.Value.Start - link.Start)
        select (TestCandidate?)TestCandidate.Fixed(link.Antenna, time.Value)).FirstOrDefault();
}
