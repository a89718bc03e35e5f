using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>
/// Books a claim where it gains most. An antenna idles only where one berth closes before the next one opens, so what a
/// place gains follows from its two neighbours, and only the best places need to be tried for room.
/// </summary>
internal sealed class Seater(ClaimTable table, SharingBoard board, Shaver shaver)
{
    // Where two sites see a satellite, how often a booking takes all that it can of a side, which moves the handover.
    private const double GraspingShare = 0.25;

    private SeatedClaim _best;
    private TimeWindow _bestRoom;

    // Keeping an old booking comes before any gain.
    private (bool KeepsPrevious, double Worth) _bestGain;

    public SharingWeights Weights { get; set; }

    /// <param name="antenna">The only one to try, or <see cref="Link.None"/> for all.</param>
    /// <param name="noise">By up to how much each place's gain is overrated.</param>
    /// <returns>False where no place has both room and a gain.</returns>
    public bool TrySeat(int claim, int antenna, double noise, Rng random)
    {
        (_best, _bestGain) = (SeatedClaim.Cancelled, default);
        var berths = table.Claims[claim].Berths;
        for (var berth = berths.From; berth < berths.To; berth++)
        {
            if (antenna == Link.None || antenna == table.Berths[berth].Antenna)
            {
                TryPlaces(claim, berth, noise, random);
            }
        }

        if (_best.IsBooked)
        {
            Book(claim, random);
        }

        return _best.IsBooked;
    }

    private static bool CanPrecede(in Berth first, in Berth second) =>
        first.EarliestEnd + first.TurnaroundSeconds <= second.LatestStart;

    private static int Overlap(in Berth first, in Berth second) =>
        Math.Max(0, first.End + first.TurnaroundSeconds - second.Start);

    private void TryPlaces(int claim, int position, double noise, Rng random)
    {
        ref readonly var berth = ref table.Berths[position];
        var (before, after) = board.Around(berth.Antenna, claim, 2 * berth.Start);
        while (before >= 0 && CanPrecede(berth, board.BerthOf(before)))
        {
            (before, after) = (board[before].Before, before);
        }

        var worth = Weights.Worth(berth);
        while (before < 0 || CanPrecede(board.BerthOf(before), berth))
        {
            if (after < 0 || CanPrecede(berth, board.BerthOf(after)))
            {
                var seconds = SecondsGained(claim, berth, before, after);
                var gain = (berth.KeepsPrevious, worth + (Weights.PerSecond * seconds) + (noise * random.NextDouble()));
                if (gain.CompareTo(_bestGain) > 0)
                {
                    TryRoom(claim, Trial(position, before, after, random), gain);
                }
            }

            if (after < 0)
            {
                return;
            }

            (before, after) = (after, board[after].After);
        }
    }

    /// <summary>A seat of no length yet. Its pivot lies between its neighbours', and orders it among its rivals.</summary>
    private SeatedClaim Trial(int berth, int before, int after, Rng random)
    {
        var window = table.Berths[berth].Window;
        var pivot = Math.Clamp(
            2 * random.Next(window.Start, window.End + 1),
            before < 0 ? 0 : board[before].Pivot + 1,
            after < 0 ? int.MaxValue : board[after].Pivot);
        return new SeatedClaim(berth, pivot / 2, pivot - (pivot / 2), before, after);
    }

    private void TryRoom(int claim, SeatedClaim seat, (bool, double) gain)
    {
        var room = shaver.Room(claim, seat);
        if (table.Berths[seat.Berth].Fits(room))
        {
            (_best, _bestRoom, _bestGain) = (seat, room, gain);
        }
    }

    /// <summary>Exact where the satellite is at no other site. Otherwise time that it spends there is taken as no gain.</summary>
    private int SecondsGained(int claim, in Berth berth, int before, int after)
    {
        var seconds = berth.Window.Seconds
            - (before < 0 ? 0 : Overlap(board.BerthOf(before), berth))
            - (after < 0 ? 0 : Overlap(berth, board.BerthOf(after)))
            + (before < 0 || after < 0 ? 0 : Overlap(board.BerthOf(before), board.BerthOf(after)));
        var unshared = berth.Window.Seconds;
        foreach (var rival in table.Claims[claim].Rivals)
        {
            unshared -= Math.Max(0, board[rival].Window.Intersect(berth.Window).Seconds);
        }

        return Math.Min(seconds, unshared);
    }

    private void Book(int claim, Rng random)
    {
        ref readonly var berth = ref table.Berths[_best.Berth];
        var wanted = berth.KeepsPrevious ? table.Claims[claim].Previous!.Value.Window : shaver.Gap(claim, _best);
        if (table.HasRivals)
        {
            wanted = new TimeWindow(
                random.Chance(GraspingShare) ? _bestRoom.Start : wanted.Start,
                random.Chance(GraspingShare) ? _bestRoom.End : wanted.End);
        }

        var start = Math.Clamp(wanted.Start, _bestRoom.Start, berth.LatestStartFor(_bestRoom.End));
        var end = Math.Clamp(wanted.End, berth.EarliestEndFrom(start), _bestRoom.End);
        shaver.MakeWay(claim, _best, new TimeWindow(start, end));
        board.Book(claim, _best with { Start = start, End = end });
    }
}
