using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>One changeable plan, with its running scores. Its callers keep it free of conflicts.</summary>
internal sealed class ContactBoard
{
    private readonly CandidateTable _table;
    private readonly PositionSet[] _lanes;
    private readonly PositionSet _booked;
    private readonly PositionSet _ranks;
    private readonly int[] _perDay;
    private readonly int[] _violations;
    private readonly int _wholeDays;
    private readonly int _oldBookings;
    private readonly List<(int Position, int OldAntenna)> _journal = [];
    private long _elevationMicroDeg;

    /// <summary>It starts with the pins and the history.</summary>
    public ContactBoard(CandidateTable table)
    {
        (_table, _wholeDays) = (table, table.DayCount - 1);
        _lanes = [.. Enumerable.Range(0, table.LaneCount).Select(_ => new PositionSet(table.All.Length))];
        (_booked, _ranks) = (new PositionSet(table.All.Length), new PositionSet(table.All.Length));
        _perDay = Array.ConvertAll(table.Surroundings.Days, terms => terms.Credit);
        _violations = [.. Enumerable.Range(0, table.Limits.Length).Select(ViolationsWithNoContact)];
        _oldBookings = table.World.Commitments.Previous.Count + table.World.Commitments.Orphans.Count;
        (Contacts, Violations) = (table.Surroundings.Contacts, _violations.Sum());
        _elevationMicroDeg = table.Surroundings.ElevationMicroDeg;
        Array.ForEach(table.Fixed, position => Set(position, table.All[position].FixedAntenna));
    }

    /// <summary>With those of the table's surroundings.</summary>
    public int Contacts { get; private set; }

    public int Violations { get; private set; }

    /// <summary>The contacts that keep a booking of the old plan.</summary>
    public int Kept { get; private set; }

    public ScoreLevels Standing => new(Violations: Violations, Changes: _oldBookings - Kept);

    public double MeanElevationDeg => _elevationMicroDeg * ContactCandidate.DegPerMicroDeg / Math.Max(1, Contacts);

    public ReadOnlySpan<int> ViolationsBySatellite => _violations;

    public bool IsBooked(int position) => _booked.Contains(position);

    /// <summary><see cref="Link.None"/> where it is not booked.</summary>
    public int AntennaOf(int position)
    {
        for (var lane = 0; lane < _lanes.Length; lane++)
        {
            if (_lanes[lane].Contains(position))
            {
                return _table.AntennasOf[_table.All[position].Site][lane];
            }
        }

        return Link.None;
    }

    /// <summary>With the day's credit.</summary>
    public int ContactsOn(int satelliteDay) => _perDay[satelliteDay];

    /// <summary>How many more contacts a satellite's day may have.</summary>
    public int RoomOn(int satelliteDay) => _table.Surroundings.Days[satelliteDay].Most - _perDay[satelliteDay];

    /// <summary>The satellite's last contact before a rank, or -1.</summary>
    public int Before(int satellite, int rank) => PositionOf(_ranks.Last(_table.OfSatellite[satellite].From, rank));

    /// <summary>The satellite's first contact at or after a rank, or -1.</summary>
    public int From(int satellite, int rank) => PositionOf(_ranks.First(rank, _table.OfSatellite[satellite].To));

    /// <summary>An antenna's contacts, with those of its lane at other sites.</summary>
    public PositionSet LaneOf(int antenna) => _lanes[_table.Antennas[antenna].Lane];

    /// <summary>What booking a candidate that is not booked would add to the violations.</summary>
    public int ViolationsAddedBy(in ContactCandidate candidate)
    {
        var (limits, day, added) = (_table.Limits[candidate.Satellite], Days.Of(candidate.Start), 0);
        if (_violations[candidate.Satellite] > 0 && day < _wholeDays)
        {
            added += DayViolationsAdded(limits, _perDay[_table.SatelliteDay(candidate.Satellite, day)]);
        }

        return limits.MaxGapsSeconds.Length == 0 ? added : added + GapViolationsAdded(limits, candidate);
    }

    /// <summary>Books a candidate, or with <see cref="Link.None"/> drops it, until <see cref="Undo"/>.</summary>
    public void Change(int position, int antenna)
    {
        _journal.Add((position, AntennaOf(position)));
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

    /// <summary>A position in the whole table and an antenna for each contact, in order of rank.</summary>
    public int[] ToGenes()
    {
        var genes = new int[2 * (Contacts - _table.Surroundings.Contacts)];
        for (var (i, rank) = (0, -1); i < genes.Length; i += 2)
        {
            rank = _ranks.First(rank + 1, _table.All.Length);
            var position = PositionOf(rank);
            (genes[i], genes[i + 1]) = (_table.WholePositions?[position] ?? position, AntennaOf(position));
        }

        return genes;
    }

    /// <param name="genes">With positions in this board's own table.</param>
    public void Load(ReadOnlySpan<int> genes)
    {
        for (var rank = _ranks.First(0, _table.All.Length); rank >= 0; rank = _ranks.First(rank + 1, _table.All.Length))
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

    private int ViolationsWithNoContact(int satellite)
    {
        var limits = _table.Limits[satellite];
        var violations = limits.GapViolations(_table.Surroundings.Spans[satellite].Seconds);
        foreach (var credit in _perDay.AsSpan(_table.SatelliteDay(satellite, 0), _wholeDays))
        {
            violations += limits.DayViolations(credit);
        }

        return violations;
    }

    private int GapViolationsAdded(ContactLimits limits, in ContactCandidate candidate)
    {
        var (before, after) = (Before(candidate.Satellite, candidate.Rank), From(candidate.Satellite, candidate.Rank + 1));
        var span = _table.Surroundings.Spans[candidate.Satellite];
        var (from, to) = (before < 0 ? span.Start : _table.All[before].End, after < 0 ? span.End : _table.All[after].Start);
        return limits.GapViolations(candidate.Start - from) + limits.GapViolations(to - candidate.End)
            - limits.GapViolations(to - from);
    }

    private int PositionOf(int rank) => rank < 0 ? -1 : _table.BySatellite[rank];

    private void Set(int position, int antenna)
    {
        ref readonly var candidate = ref _table.All[position];
        var (limits, day) = (_table.Limits[candidate.Satellite], Days.Of(candidate.Start));
        var (sign, concerned) = antenna == Link.None ? (-1, AntennaOf(position)) : (1, antenna);
        if (sign > 0)
        {
            LaneOf(concerned).Add(position);
            _booked.Add(position);
            _ranks.Add(candidate.Rank);
        }
        else
        {
            LaneOf(concerned).Remove(position);
            _booked.Remove(position);
            _ranks.Remove(candidate.Rank);
        }

        ref var contacts = ref _perDay[_table.SatelliteDay(candidate.Satellite, day)];
        var added = (day < _wholeDays ? DayViolationsAdded(limits, Math.Min(contacts, contacts + sign)) : 0)
            + (limits.MaxGapsSeconds.Length > 0 ? GapViolationsAdded(limits, candidate) : 0);
        contacts += sign;
        Contacts += sign;
        _violations[candidate.Satellite] += sign * added;
        Violations += sign * added;
        Kept += concerned == candidate.PreviousAntenna ? sign : 0;
        _elevationMicroDeg += sign * candidate.ElevationMicroDeg;
    }
}
