using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>
/// The paper's possible test procedures, and their conflicts: for each job, a list of fixed assignments in order of time.
/// A plan is one choice for each job.
/// </summary>
internal sealed class AssignmentTable(CampaignModel model)
{
    /// <summary>The choice of a job that a partial plan has not come to yet.</summary>
    public const int Open = -1;

    // The paper knows no test that may lie anywhere in a pass. Such a test is offered evenly spaced starts.
    private const int MostStartsInPass = 16;

    private const int MostOnStack = 1024;

    private readonly Assignment[][] _assignments = Array.ConvertAll(model.Jobs, job => AssignmentsOf(job, model).ToArray());

    // No turn takes so long that bookings further apart than this could clash.
    private readonly int _reachSeconds = model.Antennas.Max(antenna => antenna.TurnaroundSeconds + antenna.LongestTravelSeconds);

    public int JobCount => _assignments.Length;

    public int ChoicesOf(int job) => _assignments[job].Length;

    public Assignment AssignmentOf(int job, int choice) => choice == Open ? Assignment.Nowhere : _assignments[job][choice];

    /// <summary>The pairs of bookings that conflict. In order of start, each can clash only with the next few.</summary>
    public int CountConflicts(ReadOnlySpan<Assignment> plan)
    {
        var byStart = plan.Length <= MostOnStack ? stackalloc long[plan.Length] : new long[plan.Length];
        for (var job = 0; job < plan.Length; job++)
        {
            byStart[job] = ((long)plan[job].Start << 32) + job;
        }

        byStart.Sort();
        var conflicts = 0;
        for (var i = 0; i < byStart.Length; i++)
        {
            var job = (int)byStart[i];
            var assignment = plan[job];
            for (var j = i + 1; j < byStart.Length && plan[(int)byStart[j]].Start < assignment.End + _reachSeconds; j++)
            {
                conflicts += ClashOnAntenna(job, assignment, (int)byStart[j], plan[(int)byStart[j]]) ? 1 : 0;
            }

            conflicts += CountOnSatellite(job, assignment, plan[..job]);
        }

        return conflicts;
    }

    /// <summary>The other jobs, in a plan or in its first part, with which one job would conflict in an assignment.</summary>
    public int CountConflicts(int job, Assignment assignment, ReadOnlySpan<Assignment> plan)
    {
        var conflicts = CountOnSatellite(job, assignment, plan);
        for (var other = 0; other < plan.Length; other++)
        {
            var isNear = Math.Max(plan[other].Start - assignment.End, assignment.Start - plan[other].End) < _reachSeconds;
            conflicts += isNear && other != job && ClashOnAntenna(job, assignment, other, plan[other]) ? 1 : 0;
        }

        return conflicts;
    }

    /// <summary>The same choices, with each left open that conflicts with an earlier one.</summary>
    public int[] WithoutConflicts(ReadOnlySpan<int> choices)
    {
        var (kept, plan) = (choices.ToArray(), new Assignment[choices.Length]);
        for (var job = 0; job < kept.Length; job++)
        {
            kept[job] = CountConflicts(job, AssignmentOf(job, kept[job]), plan.AsSpan(0, job)) > 0 ? Open : kept[job];
            plan[job] = AssignmentOf(job, kept[job]);
        }

        return kept;
    }

    public Link[] LinksOf(int[] choices) =>
    [
        .. choices.Select((choice, job) => (Job: model.Jobs[job], Assignment: AssignmentOf(job, choice)))
            .Where(booking => booking.Assignment.IsBooked)
            .Select(booking => booking.Job.LinkAt(booking.Assignment.Candidate, booking.Assignment.Start)),
    ];

    private static IEnumerable<Assignment> AssignmentsOf(Job job, CampaignModel model)
    {
        var assignments = job.Candidates.SelectMany((candidate, position) =>
            StartsOf(candidate, model.Antennas[candidate.Antenna].TurnaroundSeconds)
                .Select(start => Assignment.Of(job, position, start)));
        return assignments.OrderBy(assignment => assignment.Start).Concat(job.IsOptional ? [Assignment.Nowhere] : []);
    }

    private static IEnumerable<int> StartsOf(TestCandidate candidate, int turnaroundSeconds)
    {
        var slide = candidate.LastStart - candidate.FirstStart;
        var step = Math.Max(candidate.Seconds + turnaroundSeconds, slide / MostStartsInPass);
        return Enumerable.Range(0, (slide / step) + 1).Select(i => candidate.FirstStart + (i * step))
            .Append(candidate.LastStart)
            .Distinct();
    }

    /// <summary>An overlap on one antenna is counted there, and not again here.</summary>
    private static bool UpsetTheirSatellite(Sibling sibling, Assignment assignment, Assignment held)
    {
        var (isBefore, isAfter) = (held.End <= assignment.Start, assignment.End <= held.Start);
        return assignment.IsBooked && held.IsBooked
            && (isBefore ? sibling.ComesLast : isAfter ? sibling.ComesFirst : held.Antenna != assignment.Antenna);
    }

    private int CountOnSatellite(int job, Assignment assignment, ReadOnlySpan<Assignment> plan)
    {
        var conflicts = 0;
        foreach (var sibling in model.Siblings[job])
        {
            conflicts += sibling.Job < plan.Length && UpsetTheirSatellite(sibling, assignment, plan[sibling.Job]) ? 1 : 0;
        }

        return conflicts;
    }

    private bool ClashOnAntenna(int job, Assignment assignment, int other, Assignment held)
    {
        // History may overlap under a set-up that has since grown.
        if (!assignment.IsBooked || held.Antenna != assignment.Antenna
            || Math.Max(assignment.Start, held.Start) < model.World.Commitments.Now)
        {
            return false;
        }

        var spareSeconds = held.Start < assignment.Start
            ? assignment.Start - held.End - model.TravelSeconds(other, held.Candidate, job, assignment.Candidate)
            : held.Start - assignment.End - model.TravelSeconds(job, assignment.Candidate, other, held.Candidate);
        return spareSeconds < model.Antennas[assignment.Antenna].TurnaroundSeconds;
    }
}
