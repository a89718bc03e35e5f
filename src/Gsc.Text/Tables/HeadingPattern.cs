using System.Text.RegularExpressions;
using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>How a heading fits a column.</summary>
/// <param name="Factor">What its unit is in the column's own. Null where it names none.</param>
/// <param name="Doubt">Why it cannot be used all the same.</param>
internal readonly record struct HeadingFit(double? Factor = null, string? Doubt = null);

/// <summary>The headings that mean one column: a name whose words may be abbreviated, and then perhaps a unit.</summary>
internal sealed partial class HeadingPattern(Column column)
{
    // Longer spellings come first, since the first that fits is taken.
    private static readonly Dictionary<string, string[]> Spellings = new()
    {
        ["altitude"] = ["altitude", "alt"],
        ["antenna"] = ["antenna", "ant"],
        ["azimuth"] = ["azimuth", "azim", "azi", "az"],
        ["duration"] = ["duration", "dur"],
        ["elevation"] = ["elevation", "elev", "ele", "el"],
        ["end"] = ["end", "stop", "finish", "los", "set"],
        ["latitude"] = ["latitude", "lat"],
        ["longitude"] = ["longitude", "long", "lon", "lng"],
        ["max"] = ["maximum", "max"],
        ["min"] = ["minimum", "min"],
        ["peak"] = ["peak", "maximum", "max", "culmination", "tca"],
        ["priority"] = ["priority", "prio", "pri"],
        ["satellite"] = ["satellite", "sat", "spacecraft", "sc"],
        ["start"] = ["start", "begin", "aos", "rise"],
    };

    private readonly string[][][] _names = [.. column.Aliases.Prepend(column.Name).SelectMany(name => OrdersOf(name, column))];

    // Words that may follow the name, and add nothing to it.
    private readonly string[] _idleWords = column.Quantity switch
    {
        Quantity.None => ["name"],
        Quantity.Time => ["datetime", "timestamp", "time"],
        Quantity.Duration => ["time"],
        Quantity.Angle => ["angle"],
        _ => [],
    };

    /// <summary>Null where the heading means something else.</summary>
    public HeadingFit? Fit(string heading, string folded)
    {
        if (column.Heading is not null)
        {
            return folded == Typography.Fold(column.Heading) ? FitChosen(Typography.Plain(heading)) : null;
        }

        // "Rate (MBps)" folds to the name "rateMbps", but the reading that finds its unit knows better.
        HeadingFit? best = null;
        foreach (var name in _names)
        {
            if (LengthOf(name, folded) is > 0 and var length && FitEnding(heading, folded, length, name == _names[0]) is { } fit
                && (best is null || fit.Factor is not null || (best.Value.Doubt is not null && fit.Doubt is null)))
            {
                best = fit;
            }
        }

        return best;
    }

    // People write "El max" and "Az AOS" too. "Duration min" is another matter.
    private static IEnumerable<string[][]> OrdersOf(string name, Column column)
    {
        string[][] words =
        [
            .. Word().Matches(name).Select(word => Typography.Fold(word.Value))
                .Select(word => Spellings.GetValueOrDefault(word, [word])),
        ];
        return column.Quantity == Quantity.Angle && words is [var first, var second]
            ? [words, [second, first], [second, ["at"], first]]
            : [words];
    }

    /// <summary>How many letters at the start of a folded heading spell a name; 0 where they do not.</summary>
    private static int LengthOf(string[][] name, string folded)
    {
        var length = 0;
        foreach (var word in name)
        {
            if (LengthOfAny(word, folded, length) is not (> 0 and var spelt))
            {
                return 0;
            }

            length += spelt;
        }

        return length;
    }

    private static int LengthOfAny(string[] words, string folded, int from) =>
        Array.Find(words, word => folded.AsSpan(from).StartsWith(word))?.Length ?? 0;

    /// <summary>What follows so many letters and digits, as it was typed.</summary>
    private static string RestOf(string heading, int letters)
    {
        var position = 0;
        for (; letters > 0; position++)
        {
            letters -= char.IsLetterOrDigit(heading[position]) ? 1 : 0;
        }

        return heading[position..];
    }

    private HeadingFit? FitEnding(string heading, string folded, int length, bool isOwnName)
    {
        length += LengthOfAny(_idleWords, folded, length);
        if (length == folded.Length)
        {
            var needsUnit = !isOwnName && column.Quantity is Quantity.DataSize or Quantity.DataRate;
            return new HeadingFit(Doubt: needsUnit ? $"It needs a unit, as in {Example}." : null);
        }

        var rest = RestOf(Typography.Plain(heading), length);
        return FitUnit(rest, isSurelyUnit: rest.TrimStart() is ['(' or '[', ..] || DataSymbol().IsMatch(rest));
    }

    private HeadingFit FitChosen(string heading) =>
        (heading.AsSpan().LastIndexOfAny('(', '[') is > 0 and var bracket
            ? FitUnit(heading[bracket..], isSurelyUnit: true)
            : FitUnit(heading[Math.Max(0, heading.AsSpan().LastIndexOfAny(' ', '_'))..], isSurelyUnit: false)) ?? default;

    private HeadingFit? FitUnit(string ending, bool isSurelyUnit) =>
        Units.FactorOf(column.Quantity, ending.Trim(" ()[],_-.".ToCharArray())) is { } factor ? new HeadingFit(factor)
        : !isSurelyUnit || column.Quantity == Quantity.None ? null
        : new HeadingFit(Doubt: column.Quantity == Quantity.Time
            ? "Times must be in UTC, written as dates, or each carry its offset."
            : $"Its unit is not understood. Write it as in {Example}.");

    private string Example => column.Quantity switch
    {
        Quantity.Duration => "(s), (min) or (h)",
        Quantity.Angle => "(deg) or (rad)",
        Quantity.Length => "(m), (km) or (ft)",
        Quantity.DataSize => "(GB) for gigabytes or (Gb) for gigabits",
        _ => "(Mbit/s) or (MB/s)",
    };

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\d]+")]
    private static partial Regex Word();

    [GeneratedRegex("^[ _][kmgt]b(/s)?$")]
    private static partial Regex DataSymbol();
}
