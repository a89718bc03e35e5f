using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Answers;

/// <summary>What a recorder loses before it next has room.</summary>
/// <param name="FillingSince">When it was last empty or last lost data. No booking before then could have helped.</param>
internal readonly record struct Loss(TimeWindow Time, double Megabits, int FillingSince)
{
    // Less than this is the rounding of a recorder that is just full.
    private const double NegligibleMegabits = 1e-6;

    public static IEnumerable<Loss> AllIn(RecorderHistory history)
    {
        var (since, open) = (0, default(Loss?));
        foreach (var (from, to) in history.Corners.Zip(history.Corners.Skip(1)))
        {
            if (to.Lost - from.Lost is > NegligibleMegabits and var megabits)
            {
                var (start, end) = (open?.Time.Start ?? (int)from.Time, Math.Max((int)from.Time + 1, (int)Math.Ceiling(to.Time)));
                open = new Loss(new TimeWindow(start, end), megabits + (open?.Megabits ?? 0), since);
            }
            else if (open is { } loss && to.Fill < history.Recorder.StorageMegabits)
            {
                yield return loss;
                (since, open) = (loss.Time.End - 1, null);
            }

            since = to.Fill == 0 ? (int)to.Time : since;
        }

        if (open is { } last)
        {
            yield return last;
        }
    }
}
