using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>Where one job is: its candidate, or <see cref="Nowhere"/>, and what follows from that.</summary>
internal readonly record struct Seat(int Candidate, int Antenna, int Start, int End)
{
    public static Seat Nowhere => new(-1, -1, 0, 0);

    public bool IsBooked => Candidate >= 0;

    public TimeWindow Window => new(Start, End);

    /// <summary>At a candidate's first start.</summary>
    public static Seat First(Job job, int candidate) => Of(job, candidate, job.Candidates[candidate].FirstStart);

    public static Seat Of(Job job, int candidate, int start) =>
        new(candidate, job.Candidates[candidate].Antenna, start, start + job.Candidates[candidate].Seconds);
}

/// <summary>A plan that can be changed and changed back. Its genes are each job's candidate and start.</summary>
internal sealed class Timetable
{
    private readonly CampaignModel _model;
    private readonly Seat[] _seats;
    private readonly (int Job, Seat Seat)[] _journal;
    private readonly bool[] _isInJournal;
    private int _journalLength;

    public Timetable(CampaignModel model)
    {
        var jobs = model.Jobs.Length;
        (_model, _seats, _journal, _isInJournal) = (model, new Seat[jobs], new (int, Seat)[jobs], new bool[jobs]);
        Array.Fill(_seats, Seat.Nowhere);
        Lanes = Array.ConvertAll(model.Antennas, _ => new Lane());
        Missing = model.Jobs.Count(job => !job.IsOptional);
    }

    public Lane[] Lanes { get; }

    /// <summary>Required jobs that are not booked.</summary>
    public int Missing { get; private set; }

    /// <summary>Whether anything was put since the last commit.</summary>
    public bool HasChanges => _journalLength > 0;

    public Seat this[int job] => _seats[job];

    /// <summary>Puts a job in a seat, or nowhere. It is for the caller to have made room.</summary>
    public void Put(int job, Seat seat)
    {
        if (!_isInJournal[job])
        {
            _isInJournal[job] = true;
            _journal[_journalLength++] = (job, _seats[job]);
        }

        Reseat(job, seat);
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
        foreach (var (job, seat) in _journal.AsSpan(0, _journalLength))
        {
            Reseat(job, seat);
        }

        Commit();
    }

    /// <summary>Writes the other jobs that a seat would clash with, and returns how many. One may be listed twice.</summary>
    public int FindClashes(int job, Seat seat, Span<int> clashes)
    {
        var antenna = _model.Antennas[seat.Antenna];
        var reach = antenna.TurnaroundSeconds + antenna.LongestTravelSeconds;
        var lane = Lanes[seat.Antenna];
        var count = 0;
        foreach (var other in lane.Stays[lane.FirstEndingAfter(seat.Start - reach)..])
        {
            if (other.Start >= seat.End + reach)
            {
                break;
            }

            if (other.Job != job && (antenna.Slew is null || !CanTurnBetween(job, seat, other, antenna.TurnaroundSeconds)))
            {
                clashes[count++] = other.Job;
            }
        }

        foreach (var sibling in _model.Siblings[job])
        {
            var other = _seats[sibling.Job];
            var (isBefore, isAfter) = (other.End <= seat.Start, seat.End <= other.Start);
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
        Missing = 0;
        for (var job = 0; job < _seats.Length; job++)
        {
            var (candidate, start) = (genes[2 * job], genes[(2 * job) + 1]);
            var seat = _seats[job] = candidate < 0 ? Seat.Nowhere : Seat.Of(_model.Jobs[job], candidate, start);
            if (seat.IsBooked)
            {
                Lanes[seat.Antenna].Append(new LaneEntry(job, seat.Start, seat.End));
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
        for (var job = 0; job < _seats.Length; job++)
        {
            (genes[2 * job], genes[(2 * job) + 1]) = (_seats[job].Candidate, _seats[job].Start);
        }
    }

    private bool CanTurnBetween(int job, Seat seat, LaneEntry other, int turnaroundSeconds)
    {
        var otherCandidate = _seats[other.Job].Candidate;
        return other.Start < seat.Start
            ? other.End + turnaroundSeconds + _model.TravelSeconds(other.Job, otherCandidate, job, seat.Candidate) <= seat.Start
            : seat.End + turnaroundSeconds + _model.TravelSeconds(job, seat.Candidate, other.Job, otherCandidate) <= other.Start;
    }

    private void Reseat(int job, Seat seat)
    {
        var old = _seats[job];
        if (old == seat)
        {
            return;
        }

        if (old.IsBooked)
        {
            Lanes[old.Antenna].Remove(new LaneEntry(job, old.Start, old.End));
        }

        if (seat.IsBooked)
        {
            Lanes[seat.Antenna].Add(new LaneEntry(job, seat.Start, seat.End));
        }

        _seats[job] = seat;
        Missing += _model.Jobs[job].IsOptional ? 0 : (old.IsBooked ? 1 : 0) - (seat.IsBooked ? 1 : 0);
    }
}
