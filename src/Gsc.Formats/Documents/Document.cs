using Gsc.Formats.Sources;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Formats.Documents;

/// <summary>Reads YAML or JSON into a tree. The content tells which it is.</summary>
public static class Document
{
    /// <summary>Far deeper than any of our files, and far short of the end of the stack.</summary>
    internal const int DeepestNesting = 48;

    /// <summary>Null, with an error, where the file is empty or its syntax is broken.</summary>
    public static Node? Parse(SourceFile file, FindingList findings)
    {
        var decoding = new FindingList();
        var text = TextDecoder.Decode(file.Bytes, file.Name, decoding);
        findings.AddRange(decoding.All);
        try
        {
            return Parse(text, file.Name);
        }
        catch (BadInputException broken)
        {
            var advice = decoding.All.Count > 0 ? " The file is not UTF-8, which may be the cause: save it as UTF-8." : "";
            findings.Error(broken.Errors[0].Place, !MayBeOurs(text) && KnownFormats.NameOf(text) is { } format
                ? $"This is {format}, where YAML or JSON is needed."
                : broken.Errors[0].Message + advice);
            return null;
        }
    }

    /// <summary>Whether a file that may be either a document or a table is JSON.</summary>
    internal static bool IsJson(SourceFile file) => IsNamedJson(file.Name) || StartsLikeJson(file.Head);

    private static Node Parse(string text, string file)
    {
        if (StartsLikeJson(text))
        {
            try
            {
                return JsonTree.Parse(text, file);
            }
            catch (BadInputException) when (!IsNamedJson(file))
            {
                // YAML may open with a brace too.
            }
        }

        return YamlTree.Parse(text, file);
    }

    // A scenario may hold the text of a file in any format.
    private static bool MayBeOurs(string text) => StartsLikeJson(text) || text.Contains("horizon", StringComparison.Ordinal);

    private static bool IsNamedJson(string file) => file.EndsWith("json", StringComparison.OrdinalIgnoreCase);

    private static bool StartsLikeJson(string text) =>
        text.AsSpan().TrimStart().TrimStart('[').TrimStart() is ['{', ..] or ['/', '/' or '*', ..];
}
