using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>One changeable plan, with its running scores. Its callers keep it free of conflicts.</summary>
internal sealed class ContactBoard
{
    private readonly CandidateTable _table;
    private readonly int[] _antennaOf;
    private readonly PositionSet[] _lanes;
    private readonly PositionSet _ranks;
    private readonly int[] _perDay;
    private readonly int[] _violations;
    private readonly int _wholeDays;
    private readonly int _horizonSeconds;
    private readonly List<(int Position, int OldAntenna)> _journal = [];
    private long _elevationMicroDeg;

    /// <summary>It starts with the pins and the history.</summary>
    public ContactBoard(CandidateTable table)
    {
        (_table, _wholeDays, _horizonSeconds) = (table, Days.WholeIn(table.World.Horizon), table.World.Horizon.LengthSeconds);
        _antennaOf = new int[table.All.Length];
        Array.Fill(_antennaOf, Link.None);
        _lanes = [.. Enumerable.Range(0, table.LaneCount).Select(_ => new PositionSet(table.All.Length))];
        _ranks = new PositionSet(table.All.Length);
        _perDay = new int[table.Limits.Length * (_wholeDays + 1)];
        _violations = [.. table.Limits.Select(limit =>
            (_wholeDays * limit.DayViolations(0)) + limit.GapViolations(_horizonSeconds))];
        Violations = _violations.Sum();
        Changed = table.World.Commitments.Previous.Count + table.World.Commitments.Orphans.Count;
        Array.ForEach(table.Fixed, position => Set(position, table.All[position].FixedAntenna));
    }

    /// <summary>Names each candidate that was just booked or dropped.</summary>
    public event Action<int>? Toggled;

    public int Contacts { get; private set; }

    public int Violations { get; private set; }

    public int Changed { get; private set; }

    public double MeanElevationDeg => _elevationMicroDeg * Candidate.DegPerMicroDeg / Math.Max(1, Contacts);

    public ReadOnlySpan<int> ViolationsBySatellite => _violations;

    public int AntennaOf(int position) => _antennaOf[position];

    public bool IsBooked(int position) => _antennaOf[position] != Link.None;

    public ref int ContactsOn(int satellite, int day) => ref _perDay[(satellite * (_wholeDays + 1)) + day];

    /// <summary>The satellite's last contact before a rank, or -1.</summary>
    public int Before(int satellite, int rank) => PositionOf(_ranks.Last(_table.OfSatellite[satellite].From, rank));

    /// <summary>The satellite's first contact at or after a rank, or -1.</summary>
    public int From(int satellite, int rank) => PositionOf(_ranks.First(rank, _table.OfSatellite[satellite].To));

    /// <summary>An antenna's contacts, with those of its lane at other sites.</summary>
    public PositionSet LaneOf(int antenna) => _lanes[_table.Antennas[antenna].Lane];

    /// <summary>What booking a candidate that is not booked would add to the violations.</summary>
    public int ViolationsAddedBy(in Candidate candidate)
    {
        var (limits, day, added) = (_table.Limits[candidate.Satellite], Days.Of(candidate.Start), 0);
        if (_violations[candidate.Satellite] > 0 && day < _wholeDays)
        {
            added += DayViolationsAdded(limits, ContactsOn(candidate.Satellite, day));
        }

        return limits.MaxGapsSeconds.Length == 0 ? added : added + GapViolationsAdded(limits, candidate);
    }

    /// <summary>Books a candidate, or with <see cref="Link.None"/> drops it, until <see cref="Undo"/>.</summary>
    public void Change(int position, int antenna)
    {
        _journal.Add((position, _antennaOf[position]));
        Set(position, antenna);
    }

    public void Keep() => _journal.Clear();

    public void Undo()
    {
        for (var i = _journal.Count - 1; i >= 0; i--)
        {
            Set(_journal[i].Position, _journal[i].OldAntenna);
        }

        _journal.Clear();
    }

    /// <summary>A position and an antenna for each contact.</summary>
    public int[] ToGenes()
    {
        var genes = new int[2 * Contacts];
        for (var (i, rank) = (0, -1); i < genes.Length; i += 2)
        {
            rank = _ranks.First(rank + 1, _antennaOf.Length);
            (genes[i], genes[i + 1]) = (PositionOf(rank), _antennaOf[PositionOf(rank)]);
        }

        return genes;
    }

    public void Load(ReadOnlySpan<int> genes)
    {
        for (var rank = _ranks.First(0, _antennaOf.Length); rank >= 0; rank = _ranks.First(rank + 1, _antennaOf.Length))
        {
            if (!_table.All[PositionOf(rank)].IsFixed)
            {
                Set(PositionOf(rank), Link.None);
            }
        }

        for (var i = 0; i < genes.Length; i += 2)
        {
            if (!IsBooked(genes[i]))
            {
                Set(genes[i], genes[i + 1]);
            }
        }

        _journal.Clear();
    }

    private static int DayViolationsAdded(ContactLimits limits, int contacts) =>
        limits.DayViolations(contacts + 1) - limits.DayViolations(contacts);

    private int GapViolationsAdded(ContactLimits limits, in Candidate candidate)
    {
        var (before, after) = (Before(candidate.Satellite, candidate.Rank), From(candidate.Satellite, candidate.Rank + 1));
        var (from, to) = (before < 0 ? 0 : _table.All[before].End, after < 0 ? _horizonSeconds : _table.All[after].Start);
        return limits.GapViolations(candidate.Start - from) + limits.GapViolations(to - candidate.End)
            - limits.GapViolations(to - from);
    }

    private int PositionOf(int rank) => rank < 0 ? -1 : _table.BySatellite[rank];

    private void Set(int position, int antenna)
    {
        ref readonly var candidate = ref _table.All[position];
        var (limits, day) = (_table.Limits[candidate.Satellite], Days.Of(candidate.Start));
        var (sign, concerned) = antenna == Link.None ? (-1, _antennaOf[position]) : (1, antenna);
        if (sign > 0)
        {
            LaneOf(concerned).Add(position);
            _ranks.Add(candidate.Rank);
        }
        else
        {
            LaneOf(concerned).Remove(position);
            _ranks.Remove(candidate.Rank);
        }

        ref var contacts = ref ContactsOn(candidate.Satellite, day);
        var added = (day < _wholeDays ? DayViolationsAdded(limits, Math.Min(contacts, contacts + sign)) : 0)
            + (limits.MaxGapsSeconds.Length > 0 ? GapViolationsAdded(limits, candidate) : 0);
        _antennaOf[position] = antenna;
        contacts += sign;
        Contacts += sign;
        _violations[candidate.Satellite] += sign * added;
        Violations += sign * added;
        Changed -= concerned == candidate.PreviousAntenna ? sign : 0;
        _elevationMicroDeg += sign * candidate.ElevationMicroDeg;
        Toggled?.Invoke(position);
    }
}
