using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;

/// <summary>
/// What could still be added to a board, as a packing problem. A column is a candidate on a pool of antennas. Its rows are the
/// pool's moments, the satellite's moments until its least gap is over, the satellite's day, and the moments that it keeps
/// within a greatest gap.
/// </summary>
internal sealed class ContactPacking
{
    /// <summary>The place of the days among the problem's row sets.</summary>
    public const int DayRows = 2;

    private readonly CandidateTable _table;
    private readonly ContactBoard _board;
    private readonly AntennaPool[] _pools;
    private readonly bool _allowsForTurning;

    // In order of pool, then time.
    private readonly int[] _positions;
    private readonly int[] _poolOf;

    /// <param name="isForBound">
    /// For a bound, every plan must be a choice, so turning and greatest gaps are left out. For a plan, every choice should fit,
    /// so each contact is followed by the longest turn.
    /// </param>
    public ContactPacking(ContactProblem problem, ContactBoard board, bool isForBound, Cores cores)
    {
        (_table, _board, _pools, _allowsForTurning) = (problem.Table, board, AntennaPool.AllOf(problem.Table.World), !isForBound);
        var conflicts = new Conflicts(_table, board);
        var open = cores.Map(_pools.Length, pool => OpenTo(_pools[pool], conflicts));
        _positions = [.. open.SelectMany(positions => positions)];
        _poolOf = [.. open.SelectMany((positions, pool) => Enumerable.Repeat(pool, positions.Length))];

        var (count, shares) = (_positions.Length, problem.Tuning.StepShares);
        int[] capacities = [.. _pools.Select(pool => pool.Antennas.Length)];
        List<RowSet> rows =
        [
            RowSet.OfIntervals(count, PoolUse, capacities, TakenAntennas(), shares.Antennas, cores),
            RowSet.OfIntervals(count, SatelliteUse, [.. _table.Limits.Select(_ => 1)], taken: [], shares.Gaps, cores),
            RowSet.OfGroups(count, DayOf, DayLimits(problem.Bounds), shares.Days, cores),
        ];
        if (!isForBound && HasGreatestGaps(_table))
        {
            rows.Add(RowSet.OfCovers(
                count, column => Cover(CandidateOf(column)), _table.Limits.Length, Covered(), shares.Gaps, cores));
        }

        Problem = new PackingProblem([.. Enumerable.Repeat(1f, count)], [.. rows], problem.Tuning.ShortfallPenalty);
    }

    public PackingProblem Problem { get; }

    /// <summary>Whether the problem for a table's plan is another than that for its bound.</summary>
    public static bool DiffersForPlan(CandidateTable table) =>
        table.Previous.Length > 0 || table.Bearings.Length > 0 || HasGreatestGaps(table);

    public int PositionOf(int column) => _positions[column];

    /// <summary>
    /// Books a choice of columns. Taken in order of time, each finds an antenna of its pool free, unless an outage or a
    /// contact that was there before is in the way.
    /// </summary>
    public void Book(int[] columns)
    {
        var conflicts = new Conflicts(_table, _board);
        foreach (var column in columns)
        {
            var (position, antennas) = (_positions[column], _pools[_poolOf[column]].Antennas);
            var free = Array.FindIndex(antennas, antenna => conflicts.SuitsAntenna(position, antenna));
            if (free >= 0 && !_board.IsBooked(position) && conflicts.SuitsSatellite(_table.All[position]))
            {
                _board.Change(position, antennas[free]);
            }
        }

        _board.Keep();
    }

    private static bool HasGreatestGaps(CandidateTable table) => table.Limits.Any(limits => limits.MaxGapsSeconds.Length > 0);

    private ref readonly ContactCandidate CandidateOf(int column) => ref _table.All[_positions[column]];

    private int DayOf(int column) => _table.SatelliteDayOf(CandidateOf(column));

    private int[] OpenTo(AntennaPool pool, Conflicts conflicts)
    {
        var (open, run) = (new List<int>(), _table.OfSite[pool.Site]);
        var busy = Array.ConvertAll(pool.Antennas, antenna => new TimeSet(OccupationsOf(antenna, pool)));
        for (var position = run.From; position < run.To; position++)
        {
            var occupation = pool.Occupation(_table.All[position].Window, _allowsForTurning);
            var fits = false;
            for (var i = 0; i < busy.Length && !fits; i++)
            {
                fits = _table.IsEligible(position, pool.Antennas[i]) && !busy[i].Overlaps(occupation);
            }

            if (fits && !_board.IsBooked(position) && conflicts.SuitsSatellite(_table.All[position]))
            {
                open.Add(position);
            }
        }

        return [.. open];
    }

    private Use PoolUse(int column) =>
        new(_poolOf[column], _pools[_poolOf[column]].Occupation(CandidateOf(column).Window, _allowsForTurning));

    private Use SatelliteUse(int column)
    {
        ref readonly var candidate = ref CandidateOf(column);
        return new Use(candidate.Satellite, candidate.Window.Widen(0, _table.Limits[candidate.Satellite].MinGapSeconds));
    }

    /// <summary>The moments from which a contact comes soon enough, or is under way.</summary>
    private Use Cover(in ContactCandidate contact) => _table.Limits[contact.Satellite].MaxGapsSeconds is { Length: > 0 } greatest
        ? new Use(contact.Satellite, contact.Window.Widen(greatest.Min(), 0))
        : default;

    /// <summary>What the board's contacts cover, and the horizon's ends, which count as contacts.</summary>
    private IEnumerable<Use> Covered()
    {
        var end = _table.World.Horizon.LengthSeconds;
        return _board.ToGenes().Chunk(2).Select(contact => _table.All[contact[0]])
            .Concat(Enumerable.Range(0, _table.Limits.Length).SelectMany(IEnumerable<ContactCandidate> (satellite) =>
                [new(satellite, Site: 0, Start: 0, End: 0, 0), new(satellite, Site: 0, Start: end, End: end, 0)]))
            .Select(contact => Cover(contact));
    }

    /// <summary>When each antenna is booked already, or cannot be held.</summary>
    private IEnumerable<Use> TakenAntennas() => _pools.SelectMany((pool, resource) => pool.Antennas.SelectMany(antenna =>
    {
        var (world, time) = (_table.World, pool.Occupation(_table.World.Horizon.Window, allowsForTurning: true));
        var closed = new TimeSet(world.Antennas[antenna].HoldableParts(time)).GapsWithin(time);
        return new TimeSet(closed.Concat(OccupationsOf(antenna, pool))).Windows.Select(window => new Use(resource, window));
    }));

    private IEnumerable<TimeWindow> OccupationsOf(int antenna, AntennaPool pool)
    {
        var (lane, run) = (_board.LaneOf(antenna), _table.Antennas[antenna].Candidates);
        for (var position = lane.First(run.From, run.To); position >= 0; position = lane.First(position + 1, run.To))
        {
            yield return pool.Occupation(_table.All[position].Window, _allowsForTurning);
        }
    }

    private RowLimits[] DayLimits(ContactBounds bounds) =>
    [
        .. _table.Surroundings.Days.Select((terms, day) => new RowLimits(
            Math.Max(0, bounds.ReachableLeast(day) - _board.ContactsOn(day)), Math.Max(0, terms.Most - _board.ContactsOn(day)))),
    ];
}
