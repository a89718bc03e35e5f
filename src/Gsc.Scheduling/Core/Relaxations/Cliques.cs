using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// Collects a block's rows, one resource at a time. The columns that hold a resource at one moment are a clique. Only the
/// largest cliques get a row for a most, and only the smallest for a least, since every other moment's follows from theirs.
/// </summary>
internal sealed class Cliques(int columnCount, Func<int, Use> useOf)
{
    private readonly List<RowRun> _runs = new(columnCount);
    private readonly List<RowLimits> _rows = [];
    private readonly List<int> _moments = [];
    private long[] _starts = [];
    private long[] _ends = [];

    /// <summary>Rows for the moments just before a use ends, with no other end since the last start.</summary>
    /// <param name="taken">When units of the resource are held whatever is chosen.</param>
    public void AddMaximal(ReadOnlySpan<int> columns, RowLimits limits, TimeWindow[] taken)
    {
        var (count, firstRow) = (SortEvents(columns, taken), _rows.Count);
        for (var (started, ended, held) = (0, 0, 0); started < count;)
        {
            var time = TimeOf(_starts[started]);
            held += TakenBy(_starts[started++]);
            while (TimeOf(_ends[ended]) <= time)
            {
                held -= TakenBy(_ends[ended++]);
            }

            var (size, room) = (started - ended - held, Math.Max(0, limits.Most - held));
            var isMaximal = started == count || TimeOf(_ends[ended]) <= TimeOf(_starts[started]);
            if (isMaximal && (size > room || limits.Least > 0))
            {
                AddRow(time, limits with { Most = Math.Min(room, Math.Max(size, limits.Least)) });
            }
        }

        AddRuns(columns, firstRow);
    }

    /// <summary>
    /// Rows that want one column, for the moments just after a use ends, with no other end before the next start.
    /// </summary>
    /// <param name="taken">When no column is wanted.</param>
    public void AddMinimal(ReadOnlySpan<int> columns, TimeWindow[] taken)
    {
        var (count, firstRow) = (SortEvents(columns, taken), _rows.Count);
        for (var (started, ended, held) = (0, 0, 0); ended < count;)
        {
            var time = TimeOf(_ends[ended]);
            held -= TakenBy(_ends[ended++]);
            while (started < count && TimeOf(_starts[started]) <= time)
            {
                held += TakenBy(_starts[started++]);
            }

            var isMinimal = started < count && TimeOf(_starts[started]) <= TimeOf(_ends[ended]);
            if (isMinimal && held == 0 && started > ended)
            {
                AddRow(time, new RowLimits(Least: 1, Most: started - ended));
            }
        }

        AddRuns(columns, firstRow);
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

    private void AddRow(int moment, RowLimits limits)
    {
        _moments.Add(moment);
        _rows.Add(limits);
    }

    private void AddRuns(ReadOnlySpan<int> columns, int firstRow)
    {
        foreach (var column in columns)
        {
            var window = useOf(column).Window;
            var run = new RowRun(column, firstRow + MomentsBefore(window.Start), firstRow + MomentsBefore(window.End));
            if (run.From < run.To)
            {
                _runs.Add(run);
            }
        }

        _moments.Clear();
    }

    private int MomentsBefore(int time) => _moments.BinarySearch(time) is var place && place < 0 ? ~place : place;
}
