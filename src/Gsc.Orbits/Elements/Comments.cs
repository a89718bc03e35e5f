using System.Text.RegularExpressions;

namespace Gsc.Orbits.Elements;

/// <summary>The lines of a file of orbits that are for people: comments, and the fences of a pasted block.</summary>
internal static partial class Comments
{
    /// <summary>Such lines are emptied and not removed, so that the others keep their numbers.</summary>
    public static string Blank(string text) => CommentOrFence().Replace(text, "");

    [GeneratedRegex(@"^[ \t]*(#|//|```|COMMENT ).*", RegexOptions.Multiline)]
    private static partial Regex CommentOrFence();
}
