using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>The paper's guided substitution: it forces passes in where a satellite falls short.</summary>
internal sealed class GuidedSubstitution(
    CandidateTable table, ContactBoard board, Conflicts conflicts, Substitution substitution, AntennaRebuild rebuild,
    ContactTuning tuning)
{
    /// <summary>Tries to mend a satellite that has a violation, as some satellite must. Gives that satellite.</summary>
    public int Step(Rng random)
    {
        var violations = board.ViolationsBySatellite;
        var from = random.Next(violations.Length);
        var offset = violations[from..].IndexOfAnyExcept(0);
        var needy = offset >= 0 ? from + offset : violations.IndexOfAnyExcept(0);
        if (random.Chance(tuning.GuidedRebuildShare))
        {
            RebuildFor(needy, random);
        }
        else
        {
            Mend(needy, random);
        }

        return needy;
    }

    public void Mend(int satellite, Rng random)
    {
        var (day, gap) = (AnyShortDay(satellite, random), AnyLongGap(satellite, random));
        if (day >= 0 && (gap.IsEmpty || random.Chance(0.5)))
        {
            ForceOneOf(table.RanksStartingIn(satellite, Days.WindowOf(day)), random);
        }
        else if (!gap.IsEmpty)
        {
            Bridge(satellite, gap, random);
        }
    }

    /// <summary>Rebuilds an antenna around one of a satellite's passes.</summary>
    private void RebuildFor(int satellite, Rng random)
    {
        if (table.OfSatellite[satellite] is not { Count: > 0 } ranks)
        {
            return;
        }

        var position = table.BySatellite[random.Next(ranks.From, ranks.To)];
        var antenna = random.Pick<int>(table.AntennasOf[table.All[position].Site]);
        var (first, before) = (table.Antennas[antenna].Candidates.From, 1 + random.Next(tuning.GuidedRebuildReach));
        for (var i = 0; i < before; i++)
        {
            position = Math.Max(first, board.LaneOf(antenna).Last(first, position));
        }

        rebuild.Rebuild(antenna, position, before + 1 + random.Next(tuning.GuidedRebuildReach), tuning.Rebuilds[^1], random);
    }

    private int AnyShortDay(int satellite, Rng random)
    {
        var (chosen, seen) = (-1, 0);
        for (var day = 0; day < Days.WholeIn(table.World.Horizon); day++)
        {
            var isShort = table.Limits[satellite].DayViolations(board.ContactsOn(table.SatelliteDay(satellite, day))) > 0;
            chosen = isShort && random.Next(++seen) == 0 ? day : chosen;
        }

        return chosen;
    }

    private TimeWindow AnyLongGap(int satellite, Rng random)
    {
        var (chosen, seen, from) = (default(TimeWindow), 0, table.Surroundings.Spans[satellite].Start);
        for (var rank = table.OfSatellite[satellite].From; rank >= 0 && table.Limits[satellite].MaxGapsSeconds.Length > 0;)
        {
            var next = board.From(satellite, rank);
            var gap = GapUntil(next, satellite, from);
            chosen = table.Limits[satellite].GapViolations(gap.Seconds) > 0 && random.Next(++seen) == 0 ? gap : chosen;
            (rank, from) = next < 0 ? (-1, 0) : (table.All[next].Rank + 1, table.All[next].End);
        }

        return chosen;
    }

    private TimeWindow GapUntil(int nextContact, int satellite, int from) =>
        new(from, nextContact < 0 ? table.Surroundings.Spans[satellite].End : table.All[nextContact].Start);

    /// <summary>One contact in a very long gap only makes two long gaps of it, so the whole way is laid at once.</summary>
    private void Bridge(int satellite, TimeWindow gap, Rng random)
    {
        var limits = table.Limits[satellite];
        var greatest = random.Pick<int>(limits.MaxGapsSeconds);
        for (var laid = 0; laid < tuning.LongestBridge && gap.Seconds > greatest; laid++)
        {
            // Long strides need fewer contacts, but may find no pass.
            var stride = new TimeWindow(gap.Start + (gap.Start > 0 ? limits.MinGapSeconds : 0), gap.Start + greatest + 1);
            var ranks = table.RanksStartingIn(satellite, stride);
            var contact = ForceOneOf(ranks with { From = ranks.From + random.Next(ranks.Count) }, random);
            if (contact < 0)
            {
                return;
            }

            var next = board.From(satellite, table.All[contact].Rank + 1);
            gap = GapUntil(next, satellite, table.All[contact].End);
        }
    }

    /// <summary>Mostly one that conflicts with none of its satellite's contacts. Gives it, or -1.</summary>
    private int ForceOneOf(PositionRange ranks, Rng random)
    {
        var (chosen, bestEase) = (-1, -1);
        for (var draw = 0; draw < tuning.GuidedDraws && ranks.Count > 0; draw++)
        {
            var position = table.BySatellite[random.Next(ranks.From, ranks.To)];
            var ease = board.IsBooked(position)
                ? -1
                : (conflicts.SatelliteRival(table.All[position]) < 0 ? 2 : 0)
                    + (conflicts.FreeAntenna(position) != Link.None ? 1 : 0);
            (chosen, bestEase) = ease > bestEase ? (position, ease) : (chosen, bestEase);
        }

        return chosen >= 0 && substitution.Force(chosen, random) ? chosen : -1;
    }
}
