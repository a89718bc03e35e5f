using System.CommandLine;
using System.Globalization;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Cli.Shell;

/// <summary>Options whose values are read as a scenario's are, and refused in the same words.</summary>
internal static class OptionValues
{
    /// <summary>What <see cref="CountOrAuto"/> gives for the word <c>auto</c>.</summary>
    public const long Auto = 0;

    public static Option<TimeSpan?> Duration(string name, string description) =>
        Create(name, "DURATION", description, text => Durations.Parse(text));

    public static Option<DateTime?> Time(string name, string description) =>
        Create(name, "TIME", description, text => Times.Parse(text));

    /// <summary>A whole number, which may be written as <c>2e6</c>.</summary>
    public static Option<long?> Count(string name, string description, long least = 1, long most = long.MaxValue) =>
        Create(name, "N", description, text => ParseCount(text, least, most));

    /// <summary>A count that fits an <see cref="int"/>, or <see cref="Auto"/>.</summary>
    public static Option<long?> CountOrAuto(string name, string description) => Create(name, "N|auto", description, text =>
        text.Equals("auto", StringComparison.OrdinalIgnoreCase) ? Auto : ParseCount(text, least: 1, most: int.MaxValue));

    /// <summary>A number from 0 to 1.</summary>
    public static Option<double?> Fraction(string name, string description) => Create(name, "X", description, text =>
        Numbers.Parse(text) switch
        {
            { Succeeded: true, Value: < 0 or > 1 } wrong => wrong with { Error = $"{wrong.Value} is not from 0 to 1." },
            var number => number,
        });

    /// <summary>A value of a protobuf enum by its short name, but for the unspecified one.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum => Create(name, string.Join('|', NamesOf<T>()), description, ParseChoice<T>);

    public static string NameOf<T>(T value)
        where T : struct, Enum => $"{value}".ToLowerInvariant();

    public static Parsed<T> ParseChoice<T>(string text)
        where T : struct, Enum
    {
        var names = NamesOf<T>();
        return names.Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(text, ignoreCase: true)
            : new Parsed<T>(default, $"{Quote.Of(text)} is none of {string.Join(", ", names)}.{Spelling.Hint(text, names)}");
    }

    public static Parsed<long> ParseCount(string text, long least, long most) => ParseWhole(text) switch
    {
        null => new Parsed<long>(0, $"{Quote.Of(text)} is not a whole number."),
        { } number when number < least => new Parsed<long>(0, $"{number} is too small. The least is {least}."),
        { } number when number > most => new Parsed<long>(0, $"{number} is too large. The most is {most}."),
        { } number => number,
    };

    private static string[] NamesOf<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Skip(1).Select(NameOf)];

    private static long? ParseWhole(string text) =>
        long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Option<T?> Create<T>(string name, string helpName, string description, Func<string, Parsed<T>> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = argument =>
            {
                var value = parse(argument.Tokens[0].Value);
                if (value.Succeeded)
                {
                    return value.Value;
                }

                argument.AddError($"{name}: {value.Error}");
                return null;
            },
        };
}
