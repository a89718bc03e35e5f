using System.Globalization;

namespace Gsc.Orbits.Elements;

public static class CatalogueNumbers
{
    // Alpha-5 puts a letter for the ten-thousands from 10 to 33. I and O are left out, since they look like digits.
    private const string Alpha5Letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    /// <summary>Reads up to nine digits, or an Alpha-5 number such as <c>T0287</c>. Null for anything else.</summary>
    public static int? Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return text.Length == 5 && Alpha5Letters.IndexOf(char.ToUpperInvariant(text[0])) is >= 0 and var letter
            ? (10 + letter) * 10_000 + Digits(text[1..])
            : Digits(text);
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        text.Length <= 9 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
