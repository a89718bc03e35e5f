using System.Text;

namespace Gsc.Text.Findings;

/// <summary>Shows a user's value in a message.</summary>
public static class Quote
{
    private const int LongestShown = 60;

    /// <summary>
    /// The value in single quotes: on one line, cut where it is long, and with nothing that a terminal would obey.
    /// </summary>
    public static string Of(ReadOnlySpan<char> value)
    {
        var quoted = new StringBuilder("'");
        foreach (var letter in value.EnumerateRunes())
        {
            if (quoted.Length > LongestShown)
            {
                return quoted.Append("...'").ToString();
            }

            if (!Rune.IsControl(letter))
            {
                quoted.Append(letter.ToString());
            }
            else if (!Rune.IsWhiteSpace(letter))
            {
                quoted.Append('\uFFFD');
            }
            else if (quoted[^1] != ' ')
            {
                quoted.Append(' ');
            }
        }

        return quoted.Append('\'').ToString();
    }
}
