using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// Finds assignments for ejected jobs by an ejection chain: each takes the assignment whose holders are easiest to move, and they
/// look next. A job grows harder to eject each time that it has had to look, which steers the chain away from circles
/// (after Nagata and Bräysy's guided ejection search).
/// </summary>
internal sealed class EjectionChain(CampaignModel model, Timetable timetable, MoveFrame frame)
{
    private const long Immovable = 1L << 40;

    private readonly int[] _waiting = new int[model.Jobs.Length];
    private readonly int[] _clashes = new int[2 * model.Jobs.Length];
    private readonly (long Chain, int Count)[] _searches = new (long, int)[model.Jobs.Length];
    private int _waitingCount;
    private int _forced = -1;
    private long _chain;

    public int Waiting => _waitingCount;

    /// <summary>The assignments weighed so far, which is where nearly all time goes.</summary>
    public long AssignmentsWeighed { get; private set; }

    public void Begin() => (_waitingCount, _forced, _chain) = (0, -1, _chain + 1);

    /// <summary>Takes a job out of its assignment, if it has one, to wait for another.</summary>
    public void Eject(int job)
    {
        timetable.Put(job, Assignment.Nowhere);
        _waiting[_waitingCount++] = job;
    }

    /// <summary>Assigns a job for the rest of this chain. False, with nothing changed, where a pin is in the way.</summary>
    public bool TryForce(int job, Assignment assignment)
    {
        if (Resistance(job, assignment) >= Immovable)
        {
            return false;
        }

        Take(job, assignment);
        _forced = job;
        return true;
    }

    /// <summary>Ejects whatever the frame does not allow, but for pins and the forced job.</summary>
    public void EjectOutsiders()
    {
        for (var antenna = 0; antenna < timetable.Lanes.Length; antenna++)
        {
            var lane = timetable.Lanes[antenna];
            for (var i = lane.Entries.Length - 1; i >= 0; i--)
            {
                var (job, start, end) = lane.Entries[i];
                if (!frame.Allows(antenna, new(start, end)) && !IsImmovable(job))
                {
                    Eject(job);
                }
            }
        }
    }

    /// <summary>Runs the chain. It gives up once more required jobs must stay unbooked than are tolerated.</summary>
    public void Run(int steps, int toleratedMissing, Rng random)
    {
        for (var stranded = 0; _waitingCount > 0 && steps > 0; steps--)
        {
            if (Math.Max(stranded, timetable.Missing - steps) > toleratedMissing)
            {
                return;
            }

            var job = _waiting[--_waitingCount];
            var (assignment, resistance) = EasiestAssignment(job, random);
            var isOptional = model.Jobs[job].IsOptional;
            if (resistance >= Immovable || (isOptional && resistance > 0 && random.Chance(0.5)))
            {
                stranded += isOptional ? 0 : 1;
                continue;
            }

            _searches[job] = (_chain, Searches(job) + 1);
            Take(job, assignment);
        }
    }

    /// <summary>Given a choice of start within the candidate, it mostly abuts a neighbour, or else opens a slot.</summary>
    public Assignment AssignmentAt(int job, int position, int firstStart, int lastStart, Rng random)
    {
        var candidate = model.Jobs[job].Candidates[position];
        var start = firstStart;
        if (firstStart < lastStart)
        {
            var (antenna, lane) = (model.Antennas[candidate.Antenna], timetable.Lanes[candidate.Antenna]);
            var gap = antenna.TurnaroundSeconds + antenna.LongestTravelSeconds;
            var time = random.Next(firstStart, lastStart + 1);
            var next = lane.FirstEndingAfter(time);
            start = Math.Clamp(
                random.Next(8) switch
                {
                    < 3 => next > 0 ? lane.Entries[next - 1].End + gap : firstStart,
                    < 6 => next < lane.Entries.Length ? lane.Entries[next].Start - gap - candidate.Seconds : lastStart,
                    6 => model.World.Horizon.AlignDown(time, antenna.Prices.AlignmentSeconds) + antenna.SetupSeconds,
                    _ => AfterSibling(job, random) ?? time,
                },
                firstStart,
                lastStart);
        }

        return new Assignment(position, candidate.Antenna, start, start + candidate.Seconds);
    }

    private int? AfterSibling(int job, Rng random)
    {
        var siblings = model.Siblings[job];
        return siblings.Length > 0 && timetable[random.Pick<Sibling>(siblings).Job] is { IsBooked: true } held ? held.End : null;
    }

    private (Assignment Assignment, long Resistance) EasiestAssignment(int position, Rng random)
    {
        var job = model.Jobs[position];
        if (job.Keeper >= 0 && Assignment.First(job, job.Keeper) is var old && Resistance(position, old) == 0)
        {
            return (old, 0);
        }

        var (easiest, least) = (Assignment.Nowhere, Immovable);
        var (first, end) = (job.FirstFrom(frame.Outer.Start - job.LongestSlideSeconds), job.FirstFrom(frame.Outer.End));
        var (tried, index) = (0, random.Next(first, end));
        for (var left = end - first; left > 0 && least > 0 && tried < TestTuning.MostCandidatesTried; left--)
        {
            index = index + 1 < end ? index + 1 : first;
            var candidate = job.Candidates[index];
            var window = frame[candidate.Antenna];
            var firstStart = Math.Max(candidate.FirstStart, window.Start);
            var lastStart = Math.Min(candidate.LastStart, window.End - candidate.Seconds);
            if (firstStart > lastStart)
            {
                continue;
            }

            // Wherever it starts, it holds the time from its last start to its first end.
            if (timetable.Holders.LeastSecondsInTheWay(candidate.Antenna, lastStart, firstStart + candidate.Seconds) >= least)
            {
                tried++;
            }
            else if (AssignmentAt(position, index, firstStart, lastStart, random) is var assignment
                && frame.Allows(assignment.Antenna, assignment.Window))
            {
                tried++;
                var resistance = Resistance(position, assignment);
                (easiest, least) = resistance < least ? (assignment, resistance) : (easiest, least);
            }
        }

        AssignmentsWeighed += tried;
        return (easiest, least);
    }

    private long Resistance(int job, Assignment assignment)
    {
        var resistance = 0L;
        foreach (var holder in _clashes.AsSpan(0, timetable.FindClashes(job, assignment, _clashes)))
        {
            var held = timetable[holder];
            var factor = (1 + Searches(holder)) * (held.Candidate == model.Jobs[holder].Keeper ? TestTuning.KeptFactor : 1);
            resistance += IsImmovable(holder) ? Immovable : (long)factor * (held.End - held.Start);
        }

        return resistance;
    }

    private void Take(int job, Assignment assignment)
    {
        foreach (var holder in _clashes.AsSpan(0, timetable.FindClashes(job, assignment, _clashes)))
        {
            if (timetable[holder].IsBooked)
            {
                Eject(holder);
            }
        }

        timetable.Put(job, assignment);
    }

    private bool IsImmovable(int job) => job == _forced || model.Jobs[job].IsLocked;

    private int Searches(int job) => _searches[job].Chain == _chain ? _searches[job].Count : 0;
}
