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

            quoted.Append(Rune.IsControl(letter) ? $"\\u{letter.Value:x4}" : letter.ToString());
        }

        return quoted.Append('\'').ToString();
    }
}
