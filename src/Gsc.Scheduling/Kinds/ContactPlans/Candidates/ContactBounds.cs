using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>What no plan can beat, from looking at the satellites alone and at the sites alone.</summary>
internal sealed class ContactBounds
{
    private readonly CandidateTable _table;
    private readonly int[] _mostOnDay;
    private readonly int _bySatellites;
    private readonly int _bySites;

    public ContactBounds(CandidateTable table, Cores cores)
    {
        (_table, _mostOnDay) = (table, new int[table.Surroundings.Days.Length]);
        var satellites = cores.Map(table.Limits.Length, Alone);
        (_bySatellites, UnavoidableViolations) = (satellites.Sum(best => best.Contacts), satellites.Sum(best => best.Violations));
        _bySites = cores.Map(table.OfSite.Length, MostAt).Sum();

        var wanted = Enumerable.Range(0, _mostOnDay.Length).Sum(day => (long)ReachableLeast(day));
        Violations = UnavoidableViolations + (int)Math.Max(0, wanted - _bySites);
    }

    public int Contacts => Math.Min(_bySatellites, _bySites);

    /// <summary>Those that the satellites would have even with every antenna to themselves.</summary>
    public int UnavoidableViolations { get; }

    /// <summary>Those, and the contacts that the satellites need beyond all that the sites can give.</summary>
    public int Violations { get; }

    public ProvenBound[] ToProven() =>
    [
        new(ContactScores.Violations.Name, Violations, MethodOf(isBySatellites: Violations == UnavoidableViolations)),
        new(ContactScores.Contacts.Name, Contacts, MethodOf(isBySatellites: _bySatellites <= _bySites)),
    ];

    /// <summary>The greatest minimum of a satellite's day, as far as the satellite could meet it alone.</summary>
    public int ReachableLeast(int satelliteDay)
    {
        var (satellite, day) = Math.DivRem(satelliteDay, _table.DayCount);
        return day < _table.DayCount - 1 ? Math.Min(_mostOnDay[satelliteDay], _table.Limits[satellite].MostNeededPerDay) : 0;
    }

    private static string MethodOf(bool isBySatellites) => isBySatellites ? "each satellite alone" : "each site alone";

    private (int Contacts, int Violations) Alone(int satellite)
    {
        var limits = _table.Limits[satellite];
        var row = _table.BySatellite.AsSpan(_table.OfSatellite[satellite].Range);
        var (contacts, violations) = (0, 0);
        for (var day = 0; day < _table.DayCount; day++)
        {
            var ranks = _table.RanksStartingIn(satellite, Days.WindowOf(day));
            var (history, future) = MostOf(_table.BySatellite.AsSpan(ranks.Range), machines: 1, limits.MinGapSeconds);
            var most = _mostOnDay[_table.SatelliteDay(satellite, day)] =
                Math.Max(history, Math.Min(history + future, limits.MaxPerDay));
            contacts += most;
            violations += day < _table.DayCount - 1 ? limits.DayViolations(most) : 0;
        }

        // Gaps can merge, so all the stretches with no pass prove only one violation of each rule.
        var (reached, longestSeconds) = (limits.FirstGapStart, 0);
        foreach (var position in row)
        {
            ref readonly var candidate = ref _table.All[position];
            (longestSeconds, reached) = (Math.Max(longestSeconds, candidate.Start - reached), Math.Max(reached, candidate.End));
        }

        violations += limits.GapViolations(Math.Max(longestSeconds, _table.World.Horizon.LengthSeconds - reached));
        var all = MostOf(row, machines: 1, limits.MinGapSeconds);
        return (Math.Min(contacts, all.History + all.Future), violations);
    }

    private int MostAt(int site)
    {
        var (antennas, run) = (_table.AntennasOf[site], _table.OfSite[site]);
        var turnaround = antennas.Select(antenna => _table.Antennas[antenna].TurnaroundSeconds).DefaultIfEmpty().Min();
        var (history, future) = MostOf([.. Enumerable.Range(run.From, run.Count)], antennas.Length, turnaround);
        return history + future;
    }

    /// <summary>Interval scheduling, backward: from the latest start, each to the machine that it leaves least idle.</summary>
    /// <param name="positions">In order of start.</param>
    private (int History, int Future) MostOf(ReadOnlySpan<int> positions, int machines, int gapSeconds)
    {
        // From when each machine is busy, the soonest first.
        Span<int> busyFrom = machines == 1 ? stackalloc int[1] : new int[machines];
        busyFrom.Fill(int.MaxValue);
        var (history, future) = (0, 0);
        for (var i = positions.Length - 1; i >= 0; i--)
        {
            ref readonly var candidate = ref _table.All[positions[i]];
            if (_table.IsHistory(candidate))
            {
                history++;
            }
            else if (busyFrom.IndexOfAnyInRange(candidate.End + gapSeconds, int.MaxValue) is >= 0 and var machine)
            {
                busyFrom[..machine].CopyTo(busyFrom[1..]);
                busyFrom[0] = candidate.Start;
                future++;
            }
        }

        return (history, future);
    }
}
