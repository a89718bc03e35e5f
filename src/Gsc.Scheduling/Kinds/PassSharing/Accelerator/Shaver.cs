using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>
/// Moves the ends of bookings, and never their order. A booking that is shaved to its least length pushes the next one
/// along, on its antenna and, where two sites see it at once, of its satellite.
/// </summary>
internal sealed class Shaver(SharingTable table, SharingBoard board)
{
    /// <summary>The widest window that a pass could have in a booking, if all around it gave way.</summary>
    public TimeWindow Room(int pass, in ChainedBooking booking) =>
        new(EarliestStart(pass, booking, SharingTuning.ShaveDepth), LatestEnd(pass, booking, SharingTuning.ShaveDepth));

    /// <summary>The window that a pass could have in a booking as things stand.</summary>
    public TimeWindow Gap(int pass, in ChainedBooking booking) =>
        new(EarliestStart(pass, booking, depth: 0), LatestEnd(pass, booking, depth: 0));

    /// <summary>Clears a window within a booking's <see cref="Room"/>.</summary>
    public void MakeWay(int pass, ChainedBooking booking, TimeWindow window)
    {
        PushBack(pass, booking, window.Start);
        PushOn(pass, booking, window.End);
    }

    /// <summary>Stretches every booking that the changes since the board was last kept may have left room for.</summary>
    public void Settle()
    {
        for (var (i, count) = (0, board.ChangeCount); i < count; i++)
        {
            var pass = board.ChangedPass(i);
            Stretch(pass);
            if (table.HasRivals)
            {
                Stretch(board[pass].Before);
                Stretch(board[pass].After);
                foreach (var rival in table.Passes[pass].Rivals)
                {
                    Stretch(rival);
                }
            }
        }
    }

    private void Stretch(int pass)
    {
        if (pass >= 0 && board[pass].IsBooked && Gap(pass, board[pass]) is var gap && gap != board[pass].Window)
        {
            board.Retime(pass, gap.Start, gap.End);
        }
    }

    private int EarliestStart(int pass, in ChainedBooking booking, int depth)
    {
        ref readonly var candidate = ref table.Candidates[booking.Candidate];
        var start = candidate.Start;
        if (booking.Before >= 0 && board[booking.Before].End + candidate.TurnaroundSeconds > start)
        {
            start = Math.Max(start, EarliestEnd(booking.Before, depth) + candidate.TurnaroundSeconds);
        }

        foreach (var rival in table.Passes[pass].Rivals)
        {
            if (board[rival].IsBooked && board[rival].Pivot < booking.Pivot && board[rival].End > start)
            {
                start = Math.Max(start, EarliestEnd(rival, depth / 2));
            }
        }

        return start;
    }

    private int LatestEnd(int pass, in ChainedBooking booking, int depth)
    {
        ref readonly var candidate = ref table.Candidates[booking.Candidate];
        var end = candidate.End;
        if (booking.After >= 0 && board[booking.After].Start - candidate.TurnaroundSeconds < end)
        {
            end = Math.Min(end, LatestStart(booking.After, depth) - candidate.TurnaroundSeconds);
        }

        foreach (var rival in table.Passes[pass].Rivals)
        {
            if (board[rival].IsBooked && board[rival].Pivot >= booking.Pivot && board[rival].Start < end)
            {
                end = Math.Min(end, LatestStart(rival, depth / 2));
            }
        }

        return end;
    }

    private int EarliestEnd(int pass, int depth) =>
        depth == 0 ? board[pass].End : board.CandidateOf(pass).EarliestEndFrom(EarliestStart(pass, board[pass], depth - 1));

    private int LatestStart(int pass, int depth) =>
        depth == 0 ? board[pass].Start : board.CandidateOf(pass).LatestStartFor(LatestEnd(pass, board[pass], depth - 1));

    private void PushBack(int pass, ChainedBooking booking, int start)
    {
        EndBy(booking.Before, start - table.Candidates[booking.Candidate].TurnaroundSeconds);
        foreach (var rival in table.Passes[pass].Rivals)
        {
            EndBy(board[rival].IsBooked && board[rival].Pivot < booking.Pivot ? rival : -1, start);
        }
    }

    private void PushOn(int pass, ChainedBooking booking, int end)
    {
        StartFrom(booking.After, end + table.Candidates[booking.Candidate].TurnaroundSeconds);
        foreach (var rival in table.Passes[pass].Rivals)
        {
            StartFrom(board[rival].IsBooked && board[rival].Pivot >= booking.Pivot ? rival : -1, end);
        }
    }

    // The farthest booking moves first, so that the order of the pivots holds at every step.
    private void EndBy(int pass, int end)
    {
        if (pass >= 0 && board[pass].End > end)
        {
            var start = Math.Min(board[pass].Start, board.CandidateOf(pass).LatestStartFor(end));
            PushBack(pass, board[pass], start);
            board.Retime(pass, start, end);
        }
    }

    private void StartFrom(int pass, int start)
    {
        if (pass >= 0 && board[pass].Start < start)
        {
            var end = Math.Max(board[pass].End, board.CandidateOf(pass).EarliestEndFrom(start));
            PushOn(pass, board[pass], end);
            board.Retime(pass, start, end);
        }
    }
}
