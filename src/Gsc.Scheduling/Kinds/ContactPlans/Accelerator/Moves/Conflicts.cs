using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>Finds what on a board stands in the way of a candidate that is not booked.</summary>
internal sealed class Conflicts(CandidateTable table, ContactBoard board)
{
    /// <summary>A contact of the same satellite that is too close, or -1.</summary>
    public int SatelliteRival(in ContactCandidate candidate)
    {
        var gap = table.Limits[candidate.Satellite].MinGapSeconds;
        var before = board.Before(candidate.Satellite, candidate.Rank);
        if (before >= 0 && table.All[before].End + gap > candidate.Start)
        {
            return before;
        }

        var after = board.From(candidate.Satellite, candidate.Rank + 1);
        return after >= 0 && candidate.End + gap > table.All[after].Start ? after : -1;
    }

    /// <summary>
    /// A contact that holds the antenna, or -1. Turning is checked against all within reach, and not only the nearest,
    /// so that dropping a contact can never break a rule.
    /// </summary>
    public int AntennaRival(int position, int antenna)
    {
        var (all, booked) = (table.All, board.LaneOf(antenna));
        var (run, reach) = (table.Antennas[antenna].Candidates, table.Antennas[antenna].ReachSeconds);
        var other = position;
        while ((other = booked.Last(run.From, other)) >= 0 && all[other].End + reach > all[position].Start)
        {
            if (table.Clash(antenna, other, position))
            {
                return other;
            }
        }

        other = position;
        while ((other = booked.First(other + 1, run.To)) >= 0 && all[position].End + reach > all[other].Start)
        {
            if (table.Clash(antenna, position, other))
            {
                return other;
            }
        }

        return -1;
    }

    public bool IsDayFull(in ContactCandidate candidate) => board.RoomOn(table.SatelliteDayOf(candidate)) <= 0;

    public bool SuitsSatellite(in ContactCandidate candidate) => !IsDayFull(candidate) && SatelliteRival(candidate) < 0;

    public bool SuitsAntenna(int position, int antenna) =>
        table.IsEligible(position, antenna) && AntennaRival(position, antenna) < 0;

    /// <summary>The old plan's antenna if that is free, else the first that is; or <see cref="Link.None"/>.</summary>
    public int FreeAntenna(int position)
    {
        ref readonly var candidate = ref table.All[position];
        if (candidate.PreviousAntenna != Link.None && SuitsAntenna(position, candidate.PreviousAntenna))
        {
            return candidate.PreviousAntenna;
        }

        foreach (var antenna in table.AntennasOf[candidate.Site])
        {
            if (SuitsAntenna(position, antenna))
            {
                return antenna;
            }
        }

        return Link.None;
    }

    /// <summary>Where any candidate could be booked with nothing dropped, or <see cref="Link.None"/>.</summary>
    public int AntennaFor(int position) =>
        !board.IsBooked(position) && SuitsSatellite(table.All[position]) ? FreeAntenna(position) : Link.None;
}
