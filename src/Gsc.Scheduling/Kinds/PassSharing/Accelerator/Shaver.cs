using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>
/// Moves the ends of bookings, and never their order. A booking that is shaved to its least length pushes the next one
/// along, on its antenna and, where two sites see it at once, of its satellite.
/// </summary>
internal sealed class Shaver(ClaimTable table, SharingBoard board)
{
    // How many bookings in a row may give way. Each turn to another antenna halves what is left.
    private const int Depth = 12;

    /// <summary>The widest window that a claim could have in a seat, if all around it gave way.</summary>
    public TimeWindow Room(int claim, in SeatedClaim seat) =>
        new(EarliestStart(claim, seat, Depth), LatestEnd(claim, seat, Depth));

    /// <summary>The window that a claim could have in a seat as things stand.</summary>
    public TimeWindow Gap(int claim, in SeatedClaim seat) =>
        new(EarliestStart(claim, seat, depth: 0), LatestEnd(claim, seat, depth: 0));

    /// <summary>Clears a window within a seat's <see cref="Room"/>.</summary>
    public void MakeWay(int claim, SeatedClaim seat, TimeWindow window)
    {
        PushBack(claim, seat, window.Start);
        PushOn(claim, seat, window.End);
    }

    /// <summary>Stretches every booking that the changes since the board was last kept may have left room for.</summary>
    public void Settle()
    {
        for (var (i, count) = (0, board.ChangeCount); i < count; i++)
        {
            var claim = board.ChangedClaim(i);
            Stretch(claim);
            if (table.HasRivals)
            {
                Stretch(board[claim].Before);
                Stretch(board[claim].After);
                foreach (var rival in table.Claims[claim].Rivals)
                {
                    Stretch(rival);
                }
            }
        }
    }

    private void Stretch(int claim)
    {
        if (claim >= 0 && board[claim].IsBooked && Gap(claim, board[claim]) is var gap && gap != board[claim].Window)
        {
            board.Retime(claim, gap.Start, gap.End);
        }
    }

    private int EarliestStart(int claim, in SeatedClaim seat, int depth)
    {
        ref readonly var berth = ref table.Berths[seat.Berth];
        var start = berth.Start;
        if (seat.Before >= 0 && board[seat.Before].End + berth.TurnaroundSeconds > start)
        {
            start = Math.Max(start, EarliestEnd(seat.Before, depth) + berth.TurnaroundSeconds);
        }

        foreach (var rival in table.Claims[claim].Rivals)
        {
            if (board[rival].IsBooked && board[rival].Pivot < seat.Pivot && board[rival].End > start)
            {
                start = Math.Max(start, EarliestEnd(rival, depth / 2));
            }
        }

        return start;
    }

    private int LatestEnd(int claim, in SeatedClaim seat, int depth)
    {
        ref readonly var berth = ref table.Berths[seat.Berth];
        var end = berth.End;
        if (seat.After >= 0 && board[seat.After].Start - berth.TurnaroundSeconds < end)
        {
            end = Math.Min(end, LatestStart(seat.After, depth) - berth.TurnaroundSeconds);
        }

        foreach (var rival in table.Claims[claim].Rivals)
        {
            if (board[rival].IsBooked && board[rival].Pivot >= seat.Pivot && board[rival].Start < end)
            {
                end = Math.Min(end, LatestStart(rival, depth / 2));
            }
        }

        return end;
    }

    private int EarliestEnd(int claim, int depth) =>
        depth == 0 ? board[claim].End : board.BerthOf(claim).EarliestEndFrom(EarliestStart(claim, board[claim], depth - 1));

    private int LatestStart(int claim, int depth) =>
        depth == 0 ? board[claim].Start : board.BerthOf(claim).LatestStartFor(LatestEnd(claim, board[claim], depth - 1));

    private void PushBack(int claim, SeatedClaim seat, int start)
    {
        EndBy(seat.Before, start - table.Berths[seat.Berth].TurnaroundSeconds);
        foreach (var rival in table.Claims[claim].Rivals)
        {
            EndBy(board[rival].IsBooked && board[rival].Pivot < seat.Pivot ? rival : -1, start);
        }
    }

    private void PushOn(int claim, SeatedClaim seat, int end)
    {
        StartFrom(seat.After, end + table.Berths[seat.Berth].TurnaroundSeconds);
        foreach (var rival in table.Claims[claim].Rivals)
        {
            StartFrom(board[rival].IsBooked && board[rival].Pivot >= seat.Pivot ? rival : -1, end);
        }
    }

    // The farthest booking moves first, so that the order of the pivots holds at every step.
    private void EndBy(int claim, int end)
    {
        if (claim >= 0 && board[claim].End > end)
        {
            var start = Math.Min(board[claim].Start, board.BerthOf(claim).LatestStartFor(end));
            PushBack(claim, board[claim], start);
            board.Retime(claim, start, end);
        }
    }

    private void StartFrom(int claim, int start)
    {
        if (claim >= 0 && board[claim].Start < start)
        {
            var end = Math.Max(board[claim].End, board.BerthOf(claim).EarliestEndFrom(start));
            PushOn(claim, board[claim], end);
            board.Retime(claim, start, end);
        }
    }
}
