using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>The paper's move: force a pass in, drop what conflicts with it, and book what that sets free.</summary>
internal sealed class Substitution(
    CandidateTable table, ContactBoard board, Conflicts conflicts, ContactEvaluator evaluator, ContactTuning tuning)
{
    private readonly List<(int Position, int Antenna)> _dropped = [];
    private readonly List<int> _freed = [];

    /// <summary>A satellite that lost a contact since the last refill, or -1.</summary>
    public int LastVictim => _dropped.Count > 0 ? table.All[_dropped[^1].Position].Satellite : -1;

    /// <summary>Books a candidate, or moves it to another antenna. False where a pin or history is in the way.</summary>
    public bool Force(int position, int antenna, Rng random)
    {
        ref readonly var candidate = ref table.All[position];
        var hasNoShareOfDay = table.TermsOf(candidate).Most <= table.TermsOf(candidate).Credit;
        if (hasNoShareOfDay || !table.IsEligible(position, antenna) || board.LaneOf(antenna).Contains(position))
        {
            return false;
        }

        var rival = board.IsBooked(position) ? position : Rival(position, antenna, random);
        while (rival >= 0 && Drop(rival))
        {
            rival = Rival(position, antenna, random);
        }

        if (rival >= 0 || candidate.IsFixed)
        {
            return false;
        }

        board.Change(position, antenna);
        return true;
    }

    /// <summary>Forces a candidate onto a free antenna, or failing that onto any.</summary>
    public bool Force(int position, Rng random)
    {
        var antennas = table.AntennasOf[table.All[position].Site];
        var free = antennas.Length == 1 || board.IsBooked(position) ? Link.None : conflicts.FreeAntenna(position);
        return Force(position, free == Link.None ? random.Pick<int>(antennas) : free, random);
    }

    public bool Drop(int position)
    {
        if (table.All[position].IsFixed)
        {
            return false;
        }

        _dropped.Add((position, board.AntennaOf(position)));
        board.Change(position, Link.None);
        return true;
    }

    public void Forget() => _dropped.Clear();

    /// <summary>Books, best first, the passes that what was dropped stood in the way of.</summary>
    public void Refill(Rng random)
    {
        foreach (var (position, antenna) in _dropped)
        {
            GatherOfSatellite(table.All[position]);
            GatherOnAntenna(position, antenna);
        }

        _dropped.Clear();
        while (_freed.Count > 0)
        {
            BookBest(random);
        }
    }

    private int Rival(int position, int antenna, Rng random)
    {
        ref readonly var candidate = ref table.All[position];
        var rival = conflicts.AntennaRival(position, antenna);
        rival = rival >= 0 ? rival : conflicts.SatelliteRival(candidate);
        return rival < 0 && conflicts.IsDayFull(candidate) ? AnyOnTheDayOf(candidate, random) : rival;
    }

    private int AnyOnTheDayOf(in ContactCandidate candidate, Rng random)
    {
        var (satellite, day) = (candidate.Satellite, Days.Of(candidate.Start));
        var contact = board.From(satellite, table.RanksStartingIn(satellite, Days.WindowOf(day)).From);
        var own = board.ContactsOn(table.SatelliteDayOf(candidate)) - table.TermsOf(candidate).Credit;
        for (var skipped = random.Next(own); skipped > 0; skipped--)
        {
            contact = board.From(satellite, table.All[contact].Rank + 1);
        }

        return contact;
    }

    private void GatherOfSatellite(in ContactCandidate lost)
    {
        var (satellite, day) = (lost.Satellite, Days.Of(lost.Start));
        var (first, last) = (lost.Rank, lost.Rank);

        // A day that was full, or is now short, may have room far from the lost contact.
        if (board.RoomOn(table.SatelliteDayOf(lost)) == 1 || board.ViolationsBySatellite[satellite] > 0)
        {
            (first, last) = table.RanksStartingIn(satellite, Days.WindowOf(day));
        }

        var (before, after) = (board.Before(satellite, first), board.From(satellite, first));
        GatherBetween(satellite, before, after);
        while (after >= 0 && table.All[after].Rank < last)
        {
            (before, after) = (after, board.From(satellite, table.All[after].Rank + 1));
            GatherBetween(satellite, before, after);
        }
    }

    private void GatherBetween(int satellite, int before, int after)
    {
        var (all, ranks, gap) = (table.All, table.OfSatellite[satellite], table.Limits[satellite].MinGapSeconds);
        var (from, earliest) = before < 0 ? (ranks.From, 0) : (all[before].Rank + 1, all[before].End + gap);
        var (to, latest) = after < 0 ? (ranks.To, int.MaxValue) : (all[after].Rank, all[after].Start - gap);
        foreach (var position in table.BySatellite.AsSpan(from..to))
        {
            if (all[position].Start >= earliest && all[position].End <= latest && conflicts.FreeAntenna(position) != Link.None)
            {
                _freed.Add(position);
            }
        }
    }

    private void GatherOnAntenna(int lost, int antenna)
    {
        ref readonly var lane = ref table.Antennas[antenna];
        var (all, booked) = (table.All, board.LaneOf(antenna));
        var (before, after) = (booked.Last(lane.Candidates.From, lost), booked.First(lost, lane.Candidates.To));
        var earliest = before < 0 ? 0 : all[before].End + lane.TurnaroundSeconds;
        var latest = after < 0 ? int.MaxValue : all[after].Start - lane.TurnaroundSeconds;
        var (from, to) = (before < 0 ? lane.Candidates.From : before + 1, after < 0 ? lane.Candidates.To : after);
        for (var position = from; position < to; position++)
        {
            if (all[position].Start >= earliest && all[position].End <= latest && conflicts.AntennaFor(position) != Link.None)
            {
                _freed.Add(position);
            }
        }
    }

    /// <summary>Also forgets the passes that no longer fit, or would do harm.</summary>
    private void BookBest(Rng random)
    {
        var (best, bestAntenna, bestGain, left) = (-1, Link.None, default(ContactGain), 0);
        for (var i = 0; i < _freed.Count; i++)
        {
            var position = _freed[i];
            if (conflicts.AntennaFor(position) is >= 0 and var antenna
                && evaluator.Gain(table.All[position], antenna) is var gain && gain.Beats(default))
            {
                _freed[left++] = position;
                gain = gain.Plus(tuning.RefillNoise * random.NextDouble());
                (best, bestAntenna, bestGain) = gain.Beats(bestGain) ? (position, antenna, gain) : (best, bestAntenna, bestGain);
            }
        }

        _freed.RemoveRange(left, _freed.Count - left);
        if (best >= 0)
        {
            board.Change(best, bestAntenna);
        }
    }
}
