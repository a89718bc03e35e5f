using System.Text.RegularExpressions;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>The CCSDS Orbit Mean-Elements Message: one set of keywords, in four notations.</summary>
internal static partial class OmmReader
{
    public static bool Recognises(string text) => Keyword().IsMatch(text);

    public static void Read(string text, ElementFile file, DateRange? epochs)
    {
        var bare = CommentOrFence().Replace(text, "");
        switch (bare.AsSpan().TrimStart())
        {
            case ['<', ..]:
                OmmXml.Read(bare, file);
                break;
            case ['[' or '{', ..]:
                OmmJson.Read(bare, file);
                break;
            case var _ when Assignment().IsMatch(bare):
                OmmKvn.Read(bare, file);
                break;
            default:
                OmmCsv.Read(text, file, epochs);
                break;
        }
    }

    // Such lines are emptied and not removed, so that the others keep their numbers.
    [GeneratedRegex(@"^[ \t]*(#|//|```).*", RegexOptions.Multiline)]
    private static partial Regex CommentOrFence();

    [GeneratedRegex(
        """MEAN[-_ ]?MOTION|CCSDS_OMM_VERS|NORAD_CAT_ID|TLE_?LINE_?1|"(tle|line)1"|\btle1[,;\t]""", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^[ \t]*(CCSDS_OMM_VERS|EPOCH|MEAN_MOTION)[ \t]*=", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Assignment();
}
