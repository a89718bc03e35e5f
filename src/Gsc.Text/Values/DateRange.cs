namespace Gsc.Text.Values;

/// <summary>When a file's dates are expected to lie, in UTC. It settles whether 03/04/2024 is in March or in April.</summary>
public readonly record struct DateRange(DateTime Start, DateTime End)
{
    /// <summary>The only order under which any of the dates lies in the range, or else the only one under which all do.</summary>
    public DateOrder OrderFitting(IEnumerable<string> dates)
    {
        var (swappable, dayFirst, monthFirst) = (0, 0, 0);
        foreach (var date in dates)
        {
            var (one, other) = (Times.Parse(date, DateOrder.DayFirst), Times.Parse(date, DateOrder.MonthFirst));
            if (one.Succeeded && other.Succeeded && one.Value != other.Value)
            {
                swappable++;
                dayFirst += HoldsDayOf(one.Value) ? 1 : 0;
                monthFirst += HoldsDayOf(other.Value) ? 1 : 0;
            }
        }

        return dayFirst == monthFirst || (Math.Min(dayFirst, monthFirst) > 0 && Math.Max(dayFirst, monthFirst) < swappable)
            ? DateOrder.Unknown
            : dayFirst > monthFirst ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    private bool HoldsDayOf(DateTime time) => time >= Start.Date && time.Date <= End;
}
