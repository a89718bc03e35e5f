using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>Spells out a range of numbers, durations or times. It counts in decimals, so that steps of 0.1 land on 0.3.</summary>
internal static class RangeReader
{
    private const double LargestNumber = 1e18;

    /// <summary>Nothing, with an error, where the range is wrong.</summary>
    /// <param name="field">Decides what the ends are.</param>
    public static IEnumerable<Value> Read(ValueRange range, FieldDescriptor field, Place place, FindingList findings)
    {
        var (isTime, isDuration) = (Dialect.Holds(field, Timestamp.Descriptor), Dialect.Holds(field, Duration.Descriptor));
        Func<string, Place, FindingList, decimal?> readStep = isTime || isDuration ? ReadDuration : ReadNumber;
        var readEnd = isTime ? ReadTime : readStep;
        var (first, last) = (ReadPart(range.From, "from", readEnd), ReadPart(range.To, "to", readEnd));
        if ((first, last, ReadPart(range.Step, "step", readStep)) is not ({ } from, { } to, { } step))
        {
            return [];
        }

        var error = step <= 0 ? $"The step is {Quote.Of(WrittenValues.TextOf(range.Step))}, and must be above zero."
            : to < from ? "The range ends before it starts. Swap 'from' and 'to'."
            : (to - from) / SweepReader.MostRows >= step ? "The range has too many values. Take a longer step."
            : null;
        if (error is not null)
        {
            findings.Error(place, error);
            return [];
        }

        return Enumerable.Range(0, (int)((to - from) / step) + 1).Select(i => from + (i * step)).Select(value => Value.ForString(
            isTime ? Times.Format((long)value)
            : isDuration ? Durations.Format(TimeSpan.FromTicks((long)(value * TimeSpan.TicksPerSecond)))
            : $"{value:0.############################}"));

        decimal? ReadPart(Value? value, string name, Func<string, Place, FindingList, decimal?> read)
        {
            if (value is null)
            {
                findings.Error(place, $"'{name}' is missing. A range needs from, to and step.");
            }

            return value is null ? null : read(WrittenValues.TextOf(value), place / name, findings);
        }
    }

    private static decimal? ReadTime(string text, Place place, FindingList findings) =>
        Times.Parse(text).OrReport(place, findings) is { } time ? Times.ToUnixSeconds(time) : null;

    private static decimal? ReadDuration(string text, Place place, FindingList findings) =>
        (decimal?)Durations.Parse(text).OrReport(place, findings)?.Ticks / TimeSpan.TicksPerSecond;

    private static decimal? ReadNumber(string text, Place place, FindingList findings)
    {
        var number = Numbers.Parse(text).OrReport(place, findings);
        if (number is < -LargestNumber or > LargestNumber)
        {
            findings.Error(place, $"{Quote.Of(text)} is too large.");
            return null;
        }

        return (decimal?)number;
    }
}
