using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// Collects a block's rows, one resource at a time. Only the moments just before a use ends, with no other end since the last
/// start, get a row: these are the maximal cliques, and every other moment's row follows from one of theirs.
/// </summary>
internal sealed class Cliques(int columnCount, Func<int, Use> useOf)
{
    private readonly List<RowRun> _runs = new(columnCount);
    private readonly List<RowLimits> _rows = [];
    private readonly List<int> _moments = [];
    private long[] _starts = [];
    private long[] _ends = [];

    /// <param name="taken">When units of the resource are held whatever is chosen.</param>
    public void Add(ReadOnlySpan<int> columns, RowLimits limits, TimeWindow[] taken)
    {
        var firstRow = _rows.Count;
        AddRows(SortEvents(columns, taken), limits);
        foreach (var column in columns)
        {
            var window = useOf(column).Window;
            var run = new RowRun(column, firstRow + MomentsBefore(window.Start), firstRow + MomentsBefore(window.End));
            if (run.From < run.To)
            {
                _runs.Add(run);
            }
        }
    }

    public RowBlock ToBlock() => new([.. _runs], _rows);

    // An event is its time, with one more bit that tells whether its use is a taken one.
    private static long EventAt(int time, bool isTaken) => (2L * time) + (isTaken ? 1 : 0);

    private static int TimeOf(long @event) => (int)(@event >> 1);

    private static int TakenBy(long @event) => (int)(@event & 1);

    private int SortEvents(ReadOnlySpan<int> columns, TimeWindow[] taken)
    {
        var count = columns.Length + taken.Length;
        if (count > _starts.Length)
        {
            (_starts, _ends) = (new long[count], new long[count]);
        }

        for (var i = 0; i < count; i++)
        {
            var isTaken = i >= columns.Length;
            var window = isTaken ? taken[i - columns.Length] : useOf(columns[i]).Window;
            (_starts[i], _ends[i]) = (EventAt(window.Start, isTaken), EventAt(window.End, isTaken));
        }

        Array.Sort(_starts, 0, count);
        Array.Sort(_ends, 0, count);
        return count;
    }

    private void AddRows(int count, RowLimits limits)
    {
        _moments.Clear();
        for (var (started, ended, taken) = (0, 0, 0); started < count;)
        {
            var time = TimeOf(_starts[started]);
            taken += TakenBy(_starts[started++]);
            while (TimeOf(_ends[ended]) <= time)
            {
                taken -= TakenBy(_ends[ended++]);
            }

            var (columns, room) = (started - ended - taken, Math.Max(0, limits.Most - taken));
            var isMaximal = started == count || TimeOf(_ends[ended]) <= TimeOf(_starts[started]);
            if (isMaximal && (columns > room || limits.Least > 0))
            {
                _moments.Add(time);
                _rows.Add(limits with { Most = Math.Min(room, Math.Max(columns, limits.Least)) });
            }
        }
    }

    private int MomentsBefore(int time) => _moments.BinarySearch(time) is var place && place < 0 ? ~place : place;
}
