using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>Another job on the same satellite, and whether <c>after</c> puts it first or last.</summary>
internal readonly record struct Sibling(int Job, bool ComesFirst, bool ComesLast);

/// <summary>
/// A test campaign as jobs and their candidates. Conflicts are not stored: they follow from times when they are
/// asked for, so memory is linear in the candidates.
/// </summary>
internal sealed class CampaignModel
{
    private readonly Lazy<(Bearing? Start, Bearing? End)[][]> _bearings;

    public CampaignModel(World world, IReadOnlyList<Procedure> procedures, IReadOnlyList<Link> pins)
    {
        (World, Pins) = (world, pins);
        Antennas = [.. world.Antennas];
        Jobs = JobList.Of(world, procedures, pins);
        var bySatellite = Enumerable.Range(0, Jobs.Length).ToLookup(job => Jobs[job].Satellite);
        Siblings = [.. Jobs.Select((job, own) =>
            bySatellite[job.Satellite].Where(other => other != own).Select(other => Relate(job, other)).ToArray())];
        FreeJobs = [.. Enumerable.Range(0, Jobs.Length).Where(job => Jobs[job] is { IsLocked: false, Candidates.Length: > 0 })];
        TypicalSeconds = (int)FreeJobs.Select(job => OccupiedSeconds(Jobs[job].Candidates[0])).DefaultIfEmpty(1).Average();
        Limits = new CampaignLimits(this);
        _bearings = new(FindBearings);
    }

    public World World { get; }

    public IReadOnlyList<Link> Pins { get; }

    public GroundAntenna[] Antennas { get; }

    public Job[] Jobs { get; }

    public Sibling[][] Siblings { get; }

    /// <summary>The jobs that a search can move.</summary>
    public int[] FreeJobs { get; }

    /// <summary>How long a job holds an antenna, on average.</summary>
    public int TypicalSeconds { get; }

    public CampaignLimits Limits { get; }

    public bool IsHistory(Job job) => job.Commitment is { } link && World.Commitments.IsFrozen(link);

    public int OccupiedSeconds(TestCandidate candidate) => candidate.Seconds + Antennas[candidate.Antenna].TurnaroundSeconds;

    /// <summary>
    /// The turn between two candidates on one antenna. One with a choice of start has no one bearing, so the longest
    /// turn is assumed for it.
    /// </summary>
    public int TravelSeconds(int fromJob, int fromCandidate, int toJob, int toCandidate) =>
        Antennas[Jobs[fromJob].Candidates[fromCandidate].Antenna].Slew?.SecondsBetween(
            _bearings.Value[fromJob][fromCandidate].End, _bearings.Value[toJob][toCandidate].Start) ?? 0;

    private Sibling Relate(Job job, int other) => new(other, MustFollow(job, Jobs[other]), MustFollow(Jobs[other], job));

    private bool MustFollow(Job later, Job earlier) => later.Procedure.After.Contains(earlier.Test) && !IsHistory(later);

    private (Bearing?, Bearing?)[][] FindBearings() => Array.ConvertAll(Jobs, job =>
    {
        // A site's antennas share their bearings.
        var known = new Dictionary<(int Site, int Time), Bearing?>();
        return Array.ConvertAll(job.Candidates, candidate =>
            candidate.IsFixed && Antennas[candidate.Antenna] is { Slew: not null } antenna
            ? (At(antenna.Site, candidate.Reach.Start), At(antenna.Site, candidate.Reach.End))
            : default);

        Bearing? At(int site, int time) =>
            known.TryGetValue((site, time), out var bearing)
                ? bearing
                : known[(site, time)] = Pointing.At(World, job.Satellite, site, time);
    });
}
