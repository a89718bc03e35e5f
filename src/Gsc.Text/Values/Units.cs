using System.Text.RegularExpressions;

namespace Gsc.Text.Values;

/// <summary>What a value measures. Each has one unit in which it is handed on.</summary>
public enum Quantity
{
    /// <summary>Text, or a number with no unit.</summary>
    None,

    /// <summary>A moment, in UTC.</summary>
    Time,

    /// <summary>In seconds.</summary>
    Duration,

    /// <summary>In degrees.</summary>
    Angle,

    /// <summary>In metres.</summary>
    Length,

    /// <summary>In gigabytes, of 8,000 megabits each.</summary>
    DataSize,

    /// <summary>In megabits a second.</summary>
    DataRate,
}

/// <summary>The units that a heading may name.</summary>
internal static partial class Units
{
    private const string Prefixes = "kmgt";

    /// <summary>What one of a unit is in its quantity's own. Null where it is no such unit, or could be two.</summary>
    public static double? FactorOf(Quantity quantity, string unit) => (quantity, Typography.Fold(unit)) switch
    {
        (Quantity.Time, "utc" or "utcg" or "utcgregorian" or "gmt" or "z" or "zulu" or "iso" or "iso8601" or "isoyd") => 1,
        (Quantity.Duration, var name) => Durations.SecondsIn(name),
        (Quantity.Angle, "deg" or "degs" or "degree" or "degrees") => 1,
        (Quantity.Angle, "rad" or "radian" or "radians") => 180 / Math.PI,
        (Quantity.Length, "m" or "metre" or "metres" or "meter" or "meters") => 1,
        (Quantity.Length, "km") => 1000,
        (Quantity.Length, "ft" or "feet") => 0.3048,
        (Quantity.DataSize, _) => BitsIn(unit, isRate: false) / 8e9,
        (Quantity.DataRate, _) => BitsIn(unit, isRate: true) / 1e6,
        _ => null,
    };

    private static double? BitsIn(string unit, bool isRate)
    {
        var match = DataUnit().Match(unit);
        var (prefix, symbol, per) = (match.Groups["prefix"].Value, match.Groups["symbol"].Value, match.Groups["per"].Value);
        if (!match.Success || isRate != (per != ""))
        {
            return null;
        }

        // Only its case tells a bit's b from a byte's B. Where the case is lost, "mbps" is bits by custom, and "gb" is anything.
        int? bits = symbol switch
        {
            "b" or "B" when symbol + per is "bps" or "BPS" => 1,
            "b" => prefix is [>= 'a', ..] ? null : 1,
            "B" => 8,
            _ => char.ToLowerInvariant(symbol[1]) == 'i' ? 1 : 8,
        };
        var power = prefix == "" ? 0 : 1 + Prefixes.IndexOf(char.ToLowerInvariant(prefix[0]));
        return bits * Math.Pow(prefix is [_, 'i' or 'I'] ? 1024 : 1000, power);
    }

    [GeneratedRegex(
        @"^(?<prefix>kilo|mega|giga|tera|[kmgt]i?)? (?<symbol>bits?|bytes?|b) (?<per>ps | [\ _]? (/|per) [\ _]? s(ec(ond)?)?)?$",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex DataUnit();
}
