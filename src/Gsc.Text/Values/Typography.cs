namespace Gsc.Text.Values;

/// <summary>Undoes what word processors and East Asian keyboards do to digits, signs and names.</summary>
public static class Typography
{
    private const int FullWidthOffset = '\uFF01' - '!';

    /// <summary>
    /// A name's letters and digits in lower case, so that <c>Min elevation (deg)</c> equals <c>minElevationDeg</c>.
    /// </summary>
    public static string Fold(ReadOnlySpan<char> name)
    {
        var folded = new char[name.Length];
        var length = 0;
        foreach (var letter in name)
        {
            if (char.IsLetterOrDigit(letter))
            {
                folded[length++] = char.ToLowerInvariant(Plain(letter));
            }
        }

        return new string(folded, 0, length);
    }

    /// <summary>A name without what nobody can see: blanks or NULs that pad it, and a web page's no-break spaces.</summary>
    public static string Name(string text) => text.TrimEnd('\0').Trim().Replace('\u00A0', ' ');

    /// <summary>The text, trimmed, with ASCII for full-width forms, typographic minus signs and no-break spaces.</summary>
    internal static string Plain(ReadOnlySpan<char> text) => new(Array.ConvertAll(text.Trim().ToArray(), Plain));

    private static char Plain(char letter) => letter switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - FullWidthOffset),
        '\u2212' or '\u2013' or '\u2011' => '-',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };
}
