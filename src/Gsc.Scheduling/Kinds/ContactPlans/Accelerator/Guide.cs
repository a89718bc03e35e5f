using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>The paper's guided substitution: it forces passes in where a satellite falls short.</summary>
internal sealed class Guide(
    CandidateTable table, ContactBoard board, Conflicts conflicts, Substitution substitution, AntennaRebuild rebuild)
{
    // How many passes are drawn in search of one that costs nothing.
    private const int Draws = 4;

    // The most contacts that one move lays across a gap.
    private const int LongestBridge = 32;

    // A rebuild clears up to so many contacts on each side of a needy satellite's pass.
    private const int RebuildReach = 3;
    private const double RebuildShare = 0.4;

    private static readonly Taste Urgent = new(double.PositiveInfinity, PriceShare: 0.2, Noise: 0.1);

    /// <summary>Tries to mend a satellite that has a violation, as some satellite must. Gives that satellite.</summary>
    public int Step(Rng random)
    {
        var violations = board.ViolationsBySatellite;
        var from = random.Next(violations.Length);
        var offset = violations[from..].IndexOfAnyExcept(0);
        var needy = offset >= 0 ? from + offset : violations.IndexOfAnyExcept(0);
        if (random.Chance(RebuildShare))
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
        var (first, before) = (table.Antennas[antenna].Candidates.From, 1 + random.Next(RebuildReach));
        for (var i = 0; i < before; i++)
        {
            position = Math.Max(first, board.LaneOf(antenna).Last(first, position));
        }

        rebuild.Rebuild(antenna, position, before + 1 + random.Next(RebuildReach), Urgent, random);
    }

    private int AnyShortDay(int satellite, Rng random)
    {
        var (chosen, seen) = (-1, 0);
        for (var day = 0; day < Days.WholeIn(table.World.Horizon); day++)
        {
            var isShort = table.Limits[satellite].DayViolations(board.ContactsOn(satellite, day)) > 0;
            chosen = isShort && random.Next(++seen) == 0 ? day : chosen;
        }

        return chosen;
    }

    private TimeWindow AnyLongGap(int satellite, Rng random)
    {
        var (chosen, seen, from) = (default(TimeWindow), 0, 0);
        for (var rank = table.OfSatellite[satellite].From; rank >= 0;)
        {
            var next = board.From(satellite, rank);
            var gap = new TimeWindow(from, next < 0 ? table.World.Horizon.LengthSeconds : table.All[next].Start);
            chosen = table.Limits[satellite].GapViolations(gap.Seconds) > 0 && random.Next(++seen) == 0 ? gap : chosen;
            (rank, from) = next < 0 ? (-1, 0) : (table.All[next].Rank + 1, table.All[next].End);
        }

        return chosen;
    }

    /// <summary>One contact in a very long gap only makes two long gaps of it, so the whole way is laid at once.</summary>
    private void Bridge(int satellite, TimeWindow gap, Rng random)
    {
        var limits = table.Limits[satellite];
        var greatest = random.Pick<int>(limits.MaxGapsSeconds);
        for (var laid = 0; laid < LongestBridge && gap.Seconds > greatest; laid++)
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
            gap = new TimeWindow(table.All[contact].End, next < 0 ? table.World.Horizon.LengthSeconds : table.All[next].Start);
        }
    }

    /// <summary>Mostly one that conflicts with none of its satellite's contacts. Gives it, or -1.</summary>
    private int ForceOneOf(PositionRange ranks, Rng random)
    {
        var (chosen, bestEase) = (-1, -1);
        for (var draw = 0; draw < Draws && ranks.Count > 0; draw++)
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
