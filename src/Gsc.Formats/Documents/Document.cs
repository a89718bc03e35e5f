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
        var text = TextDecoder.Decode(file.Bytes, file.Name, findings);
        try
        {
            return Parse(text, file.Name);
        }
        catch (BadInputException broken)
        {
            findings.Add(broken.Errors[0]);
            return null;
        }
    }

    /// <summary>Whether a file that may be either a document or a table is JSON.</summary>
    internal static bool IsJson(SourceFile file)
    {
        const int BytesEnoughToTell = 4096;
        var head = file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, BytesEnoughToTell));
        return StartsLikeJson(TextDecoder.Decode(head, file.Name, new FindingList()));
    }

    private static Node Parse(string text, string file)
    {
        if (StartsLikeJson(text))
        {
            try
            {
                return JsonTree.Parse(text, file);
            }
            catch (BadInputException) when (!file.EndsWith("json", StringComparison.OrdinalIgnoreCase))
            {
                // YAML may open with a brace too.
            }
        }

        return YamlTree.Parse(text, file);
    }

    private static bool StartsLikeJson(string text) => text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..];
}
