using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>
/// Books a pass where it gains most. An antenna idles only where one candidate closes before the next one opens, so what a
/// place gains follows from its two neighbours, and only the best places need to be tried for room.
/// </summary>
internal sealed class Inserter(SharingTable table, SharingBoard board, Shaver shaver)
{
    private ChainedBooking _best;
    private TimeWindow _bestRoom;

    // Keeping an old booking comes before any gain.
    private (bool KeepsPrevious, double Worth) _bestGain;

    public SharingWeights Weights { get; set; }

    /// <param name="antenna">The only one to try, or <see cref="Link.None"/> for all.</param>
    /// <param name="noise">By up to how much each place's gain is overrated.</param>
    /// <returns>False where no place has both room and a gain.</returns>
    public bool TryInsert(int pass, int antenna, double noise, Rng random)
    {
        (_best, _bestGain) = (ChainedBooking.Cancelled, default);
        var candidates = table.Passes[pass].Candidates;
        for (var candidate = candidates.From; candidate < candidates.To; candidate++)
        {
            if (antenna == Link.None || antenna == table.Candidates[candidate].Antenna)
            {
                TryPlaces(pass, candidate, noise, random);
            }
        }

        if (_best.IsBooked)
        {
            Book(pass, random);
        }

        return _best.IsBooked;
    }

    private static bool CanPrecede(in SharingCandidate first, in SharingCandidate second) =>
        first.EarliestEnd + first.TurnaroundSeconds <= second.LatestStart;

    private static int Overlap(in SharingCandidate first, in SharingCandidate second) =>
        Math.Max(0, first.End + first.TurnaroundSeconds - second.Start);

    private void TryPlaces(int pass, int position, double noise, Rng random)
    {
        ref readonly var candidate = ref table.Candidates[position];
        var (before, after) = board.Around(candidate.Antenna, pass, 2 * candidate.Start);
        while (before >= 0 && CanPrecede(candidate, board.CandidateOf(before)))
        {
            (before, after) = (board[before].Before, before);
        }

        var worth = Weights.Worth(candidate);
        while (before < 0 || CanPrecede(board.CandidateOf(before), candidate))
        {
            if (after < 0 || CanPrecede(candidate, board.CandidateOf(after)))
            {
                var seconds = SecondsGained(pass, candidate, before, after);
                var gain = (candidate.KeepsPrevious, worth + (Weights.PerSecond * seconds) + (noise * random.NextDouble()));
                if (gain.CompareTo(_bestGain) > 0)
                {
                    TryRoom(pass, Trial(position, before, after, random), gain);
                }
            }

            if (after < 0)
            {
                return;
            }

            (before, after) = (after, board[after].After);
        }
    }

    /// <summary>A booking of no length yet. Its pivot lies between its neighbours', and orders it among its rivals.</summary>
    private ChainedBooking Trial(int candidate, int before, int after, Rng random)
    {
        var window = table.Candidates[candidate].Window;
        var pivot = Math.Clamp(
            2 * random.Next(window.Start, window.End + 1),
            before < 0 ? 0 : board[before].Pivot + 1,
            after < 0 ? int.MaxValue : board[after].Pivot);
        return new ChainedBooking(candidate, pivot / 2, pivot - (pivot / 2), before, after);
    }

    private void TryRoom(int pass, ChainedBooking booking, (bool, double) gain)
    {
        var room = shaver.Room(pass, booking);
        if (table.Candidates[booking.Candidate].Fits(room))
        {
            (_best, _bestRoom, _bestGain) = (booking, room, gain);
        }
    }

    /// <summary>Exact where the satellite is at no other site. Otherwise time that it spends there is taken as no gain.</summary>
    private int SecondsGained(int pass, in SharingCandidate candidate, int before, int after)
    {
        var seconds = candidate.Window.Seconds
            - (before < 0 ? 0 : Overlap(board.CandidateOf(before), candidate))
            - (after < 0 ? 0 : Overlap(candidate, board.CandidateOf(after)))
            + (before < 0 || after < 0 ? 0 : Overlap(board.CandidateOf(before), board.CandidateOf(after)));
        var unshared = candidate.Window.Seconds;
        foreach (var rival in table.Passes[pass].Rivals)
        {
            unshared -= Math.Max(0, board[rival].Window.Intersect(candidate.Window).Seconds);
        }

        return Math.Min(seconds, unshared);
    }

    private void Book(int pass, Rng random)
    {
        ref readonly var candidate = ref table.Candidates[_best.Candidate];
        var wanted = candidate.KeepsPrevious ? table.Passes[pass].Previous!.Value.Window : shaver.Gap(pass, _best);
        if (table.HasRivals)
        {
            wanted = new TimeWindow(
                random.Chance(SharingTuning.WidestShare) ? _bestRoom.Start : wanted.Start,
                random.Chance(SharingTuning.WidestShare) ? _bestRoom.End : wanted.End);
        }

        var start = Math.Clamp(wanted.Start, _bestRoom.Start, candidate.LatestStartFor(_bestRoom.End));
        var end = Math.Clamp(wanted.End, candidate.EarliestEndFrom(start), _bestRoom.End);
        shaver.MakeWay(pass, _best, new TimeWindow(start, end));
        board.Book(pass, _best with { Start = start, End = end });
    }
}
