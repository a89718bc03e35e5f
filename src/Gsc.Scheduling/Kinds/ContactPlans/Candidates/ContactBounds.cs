using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>What no plan can beat, from looking at the satellites alone and at the antennas alone.</summary>
internal sealed record ContactBounds(int BySatellites, int ByAntennas, int Violations)
{
    public int Contacts => Math.Min(BySatellites, ByAntennas);

    public static ContactBounds Of(CandidateTable table)
    {
        var satellites = Enumerable.Range(0, table.Limits.Length).Select(satellite => Alone(table, satellite)).ToList();
        return new ContactBounds(
            satellites.Sum(best => best.Contacts),
            Enumerable.Range(0, table.OfSite.Length).Sum(site => MostAt(table, site)),
            satellites.Sum(best => best.Violations));
    }

    public ProvenBound[] ToMessages() =>
    [
        new ProvenBound(ContactScores.Violations.Name, Violations, "each satellite alone"),
        new ProvenBound(ContactScores.Contacts.Name, Contacts, BySatellites <= ByAntennas ? "each satellite alone" : "each site alone"),
    ];

    private static (int Contacts, int Violations) Alone(CandidateTable table, int satellite)
    {
        var (limits, run, horizon) = (table.Limits[satellite], table.OfSatellite[satellite], table.World.Horizon);
        var row = table.BySatellite[run.From..run.To].Select(position => table.All[position]).ToList();
        var byDay = row.ToLookup(candidate => Days.Of(candidate.Start));
        var (contacts, violations) = (0, 0);
        for (var day = 0; day <= Days.WholeIn(horizon); day++)
        {
            var history = byDay[day].Count(candidate => table.IsHistory(candidate));
            var most = Math.Min(MostOf(table, byDay[day], 1, limits.MinGapSeconds), Math.Max(history, limits.MaxPerDay));
            contacts += most;
            violations += day < Days.WholeIn(horizon) ? limits.DayViolations(most) : 0;
        }

        // Gaps can merge, so all the stretches with no pass prove only one violation of each rule.
        var (reached, longestSeconds) = (0, 0);
        foreach (var candidate in row)
        {
            (longestSeconds, reached) = (Math.Max(longestSeconds, candidate.Start - reached), Math.Max(reached, candidate.End));
        }

        violations += limits.GapViolations(Math.Max(longestSeconds, horizon.LengthSeconds - reached));
        return (Math.Min(contacts, MostOf(table, row, 1, limits.MinGapSeconds)), violations);
    }

    private static int MostAt(CandidateTable table, int site)
    {
        var (antennas, run) = (table.AntennasOf[site], table.OfSite[site]);
        var turnaround = antennas.Select(antenna => table.Antennas[antenna].TurnaroundSeconds).DefaultIfEmpty().Min();
        return MostOf(table, new ArraySegment<Candidate>(table.All, run.From, run.Count), antennas.Length, turnaround);
    }

    /// <summary>Interval scheduling: by end, each to the machine that became free last. All of history counts.</summary>
    private static int MostOf(CandidateTable table, IEnumerable<Candidate> candidates, int machines, int gapSeconds)
    {
        var freeAt = new int[machines];
        var count = 0;
        foreach (var candidate in candidates.OrderBy(candidate => candidate.End))
        {
            if (table.IsHistory(candidate))
            {
                count++;
            }
            else if (freeAt.AsSpan().LastIndexOfAnyInRange(0, candidate.Start) is >= 0 and var machine)
            {
                freeAt.AsSpan(machine + 1).CopyTo(freeAt.AsSpan(machine));
                freeAt[^1] = candidate.End + gapSeconds;
                count++;
            }
        }

        return count;
    }
}
