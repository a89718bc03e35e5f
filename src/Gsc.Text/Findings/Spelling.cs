using Gsc.Text.Values;

namespace Gsc.Text.Findings;

/// <summary>Finds the name that a user most likely meant.</summary>
public static class Spelling
{
    // No real name is longer, and the distance takes time in proportion to both lengths.
    private const int LongestCompared = 100;

    /// <summary>A sentence to append, " Did you mean 'setup'?", or nothing where no name is near.</summary>
    public static string Hint(string typed, IEnumerable<string> valid) =>
        Nearest(typed, valid) is not { } nearest ? ""
        : HasLooseAccent(typed) == HasLooseAccent(nearest) ? $" Did you mean {Quote.Of(nearest)}?"
        : $" Did you mean {Quote.Of(nearest)}? One of the two stores its accents apart from their letters, so copy the name.";

    /// <summary>
    /// Ignoring case, the shortest valid name that has what was typed as whole words, as "GSAT0101 (GALILEO-PFM)" has "GSAT0101".
    /// Failing that, the one that is fewest edits away, unless half the letters differ.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> valid)
    {
        var (names, letters) = (valid.ToList(), Typography.Fold(typed));
        return names.Find(name => letters != "" && Typography.Fold(name) == letters)
            ?? names.Where(name => HasWords(name, typed)).MinBy(name => name.Length)
            ?? FewestEditsAway(typed, names);
    }

    // As macOS saves them. The two spellings look the same.
    private static bool HasLooseAccent(string name) => name.AsSpan().ContainsAnyInRange('\u0300', '\u036F');

    private static bool HasWords(string name, string words) =>
        words.Length > 1
        && name.IndexOf(words, StringComparison.OrdinalIgnoreCase) is >= 0 and var start
        && (start == 0 || !char.IsLetterOrDigit(name[start - 1]))
        && (start + words.Length == name.Length || !char.IsLetterOrDigit(name[start + words.Length]));

    private static string? FewestEditsAway(string typed, List<string> valid)
    {
        string? nearest = null;
        var fewest = int.MaxValue;
        foreach (var name in valid)
        {
            var edits = Edits(Fold(typed), Fold(name));
            if (edits < fewest && 2 * edits <= Math.Min(LongestCompared, Math.Max(typed.Length, name.Length)))
            {
                (nearest, fewest) = (name, edits);
            }
        }

        return nearest;
    }

    private static string Fold(string name) => name[..Math.Min(name.Length, LongestCompared)].ToUpperInvariant();

    private static int Edits(string from, string to)
    {
        Span<int> row = stackalloc int[to.Length + 1];
        for (var j = 0; j < row.Length; j++)
        {
            row[j] = j;
        }

        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var j = 1; j < row.Length; j++)
            {
                var replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
