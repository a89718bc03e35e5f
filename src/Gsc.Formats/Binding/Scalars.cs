using System.Buffers.Text;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>Turns text into the value of a field.</summary>
internal static class Scalars
{
    /// <summary>The value as the field's accessor takes it, or else the error.</summary>
    public static (object? Value, string? Error) Parse(
        FieldDescriptor field, string text, DateRange? horizon = null) => field.FieldType switch
        {
            FieldType.String => (field.ContainingType == TextFile.Descriptor ? text : Typography.Name(text), null),
            FieldType.Bool => Truth(text),
            FieldType.Enum => Choice(field.EnumType, text),
            FieldType.Double => Boxed(Numbers.Parse(text), number => number),
            FieldType.Int32 => Boxed(Whole(text, int.MinValue, int.MaxValue), number => (int)number),
            FieldType.Int64 => Boxed(Whole(text, long.MinValue, long.MaxValue), number => number),
            FieldType.Bytes => Bytes(text),
            _ when Dialect.Holds(field, Timestamp.Descriptor) => Boxed(Times.Parse(text, OrderOf(text, horizon)), TimestampOf),
            _ when Dialect.Holds(field, Duration.Descriptor) => Boxed(Durations.Parse(text), Duration.FromTimeSpan),
            _ => throw new NotSupportedException($"Files have no spelling for {field.FullName}."),
        };

    /// <summary>To the nearest second, which also mends a spreadsheet's 59.9999.</summary>
    public static Timestamp TimestampOf(DateTime time) => new() { Seconds = Times.ToUnixSeconds(time) };

    private static DateOrder OrderOf(string date, DateRange? horizon) => horizon?.OrderFitting([date]) ?? DateOrder.Unknown;

    private static (object?, string?) Boxed<T>(Parsed<T> parsed, Func<T, object> box)
        where T : struct => parsed.Succeeded ? (box(parsed.Value), null) : (null, parsed.Error);

    private static Parsed<long> Whole(string text, long least, long most)
    {
        // A seed can have more digits than a double holds.
        var digits = text.Replace("_", "");
        if (long.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole)
            && whole >= least && whole <= most)
        {
            return whole;
        }

        return Numbers.Parse(digits) switch
        {
            { Succeeded: false } when !digits.Contains(',') => new(0, $"{Quote.Of(text)} is not a whole number."),
            { Succeeded: false } unclear => new(0, unclear.Error),
            { Value: var number } when !double.IsInteger(number) => new(0, $"{Quote.Of(text)} is not a whole number."),
            { Value: var number } when number < least || number >= most => new(0, $"{Quote.Of(text)} is too large."),
            { Value: var number } => new Parsed<long>((long)number),
        };
    }

    private static (object?, string?) Truth(string text) => text.Trim().ToLowerInvariant() switch
    {
        "true" or "yes" or "on" or "1" => (true, null),
        "false" or "no" or "off" or "0" => (false, null),
        _ => (null, $"{Quote.Of(text)} is neither true nor false."),
    };

    private static (object?, string?) Choice(EnumDescriptor type, string text)
    {
        var folded = Typography.Fold(text);
        var chosen = type.Values.FirstOrDefault(value =>
            folded == Typography.Fold(value.Name) || folded == Typography.Fold(Dialect.ShortName(value)));
        if (chosen is not null)
        {
            return (System.Enum.ToObject(type.ClrType, chosen.Number), null);
        }

        var choices = Dialect.ChoicesOf(type).ToList();
        return (null, $"{Quote.Of(text)} is not one of {string.Join(", ", choices)}.{Spelling.Hint(text, choices)}");
    }

    private static (object?, string?) Bytes(string text) =>
        Base64.IsValid(text) ? (ByteString.FromBase64(text), null) : (null, $"{Quote.Of(text)} is not Base64.");
}
