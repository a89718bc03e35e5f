using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Where one job is: its candidate, or <see cref="Nowhere"/>, and what follows from that.</summary>
/// <remarks>The default would be the first candidate, so an unbooked job must be given <see cref="Nowhere"/>.</remarks>
internal readonly record struct Assignment(int Candidate, int Antenna, int Start, int End)
{
    public static Assignment Nowhere => new(-1, -1, 0, 0);

    public bool IsBooked => Candidate >= 0;

    public TimeWindow Window => new(Start, End);

    /// <summary>At a candidate's first start.</summary>
    public static Assignment First(Job job, int candidate) => Of(job, candidate, job.Candidates[candidate].FirstStart);

    public static Assignment Of(Job job, int candidate, int start) =>
        new(candidate, job.Candidates[candidate].Antenna, start, start + job.Candidates[candidate].Seconds);
}

/// <summary>A plan that can be changed and changed back. Its genes are each job's candidate and start.</summary>
internal sealed class Timetable
{
    private readonly CampaignModel _model;
    private readonly Assignment[] _assignments;
    private readonly (int Job, Assignment Assignment)[] _journal;
    private readonly bool[] _isInJournal;
    private int _journalLength;

    public Timetable(CampaignModel model)
    {
        var jobs = model.Jobs.Length;
        (_model, _assignments) = (model, new Assignment[jobs]);
        (_journal, _isInJournal) = (new (int, Assignment)[jobs], new bool[jobs]);
        Array.Fill(_assignments, Assignment.Nowhere);
        (Lanes, Holders) = (Array.ConvertAll(model.Antennas, _ => new Lane()), new HolderGrid(model));
        Missing = model.Jobs.Count(job => !job.IsOptional);
    }

    public Lane[] Lanes { get; }

    public HolderGrid Holders { get; }

    /// <summary>Required jobs that are not booked.</summary>
    public int Missing { get; private set; }

    /// <summary>Whether anything was put since the last commit.</summary>
    public bool HasChanges => _journalLength > 0;

    public Assignment this[int job] => _assignments[job];

    /// <summary>Puts a job in an assignment, or nowhere. It is for the caller to have made room.</summary>
    public void Put(int job, Assignment assignment)
    {
        if (!_isInJournal[job])
        {
            _isInJournal[job] = true;
            _journal[_journalLength++] = (job, _assignments[job]);
        }

        Reassign(job, assignment);
    }

    public void Commit()
    {
        foreach (var (job, _) in _journal.AsSpan(0, _journalLength))
        {
            _isInJournal[job] = false;
        }

        _journalLength = 0;
    }

    /// <summary>Undoes everything since the last commit.</summary>
    public void RollBack()
    {
        foreach (var (job, assignment) in _journal.AsSpan(0, _journalLength))
        {
            Reassign(job, assignment);
        }

        Commit();
    }

    /// <summary>Writes the jobs that an assignment would clash with, and returns how many. One may be listed twice.</summary>
    public int FindClashes(int job, Assignment assignment, Span<int> clashes)
    {
        var antenna = _model.Antennas[assignment.Antenna];
        var reach = antenna.TurnaroundSeconds + antenna.LongestTravelSeconds;
        var lane = Lanes[assignment.Antenna];
        var count = 0;
        foreach (var other in lane.Entries[lane.FirstEndingAfter(assignment.Start - reach)..])
        {
            if (other.Start >= assignment.End + reach)
            {
                break;
            }

            if (other.Job != job && (antenna.Slew is null || !CanTurnBetween(job, assignment, other, antenna.TurnaroundSeconds)))
            {
                clashes[count++] = other.Job;
            }
        }

        foreach (var sibling in _model.Siblings[job])
        {
            var other = _assignments[sibling.Job];
            var (isBefore, isAfter) = (other.End <= assignment.Start, assignment.End <= other.Start);
            if (other.IsBooked && !(sibling.ComesFirst ? isBefore : sibling.ComesLast ? isAfter : isBefore || isAfter))
            {
                clashes[count++] = sibling.Job;
            }
        }

        return count;
    }

    public void Load(ReadOnlySpan<int> genes)
    {
        Commit();
        Array.ForEach(Lanes, static lane => lane.Clear());
        for (var job = 0; job < _assignments.Length; job++)
        {
            if (_assignments[job] is { IsBooked: true } old)
            {
                Holders.Remove(job, old);
            }
        }

        Missing = 0;
        for (var job = 0; job < _assignments.Length; job++)
        {
            var (candidate, start) = (genes[2 * job], genes[(2 * job) + 1]);
            var assignment = _assignments[job] =
                candidate < 0 ? Assignment.Nowhere : Assignment.Of(_model.Jobs[job], candidate, start);
            if (assignment.IsBooked)
            {
                Lanes[assignment.Antenna].Append(new LaneEntry(job, assignment.Start, assignment.End));
                Holders.Add(job, assignment);
            }
            else if (!_model.Jobs[job].IsOptional)
            {
                Missing++;
            }
        }

        Array.ForEach(Lanes, static lane => lane.Sort());
    }

    public void WriteGenes(Span<int> genes)
    {
        for (var job = 0; job < _assignments.Length; job++)
        {
            (genes[2 * job], genes[(2 * job) + 1]) = (_assignments[job].Candidate, _assignments[job].Start);
        }
    }

    private bool CanTurnBetween(int job, Assignment assignment, LaneEntry other, int turnaroundSeconds)
    {
        var (own, start, end) = (assignment.Candidate, assignment.Start, assignment.End);
        var otherCandidate = _assignments[other.Job].Candidate;
        return other.Start < start
            ? other.End + turnaroundSeconds + _model.TravelSeconds(other.Job, otherCandidate, job, own) <= start
            : end + turnaroundSeconds + _model.TravelSeconds(job, own, other.Job, otherCandidate) <= other.Start;
    }

    private void Reassign(int job, Assignment assignment)
    {
        var old = _assignments[job];
        if (old == assignment)
        {
            return;
        }

        if (old.IsBooked)
        {
            Lanes[old.Antenna].Remove(new LaneEntry(job, old.Start, old.End));
            Holders.Remove(job, old);
        }

        if (assignment.IsBooked)
        {
            Lanes[assignment.Antenna].Add(new LaneEntry(job, assignment.Start, assignment.End));
            Holders.Add(job, assignment);
        }

        _assignments[job] = assignment;
        Missing += _model.Jobs[job].IsOptional ? 0 : (old.IsBooked ? 1 : 0) - (assignment.IsBooked ? 1 : 0);
    }
}
