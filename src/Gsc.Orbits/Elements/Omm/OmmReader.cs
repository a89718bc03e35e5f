using System.Text.RegularExpressions;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>The CCSDS Orbit Mean-Elements Message: one set of keywords, in four notations.</summary>
internal static partial class OmmReader
{
    /// <summary>Keywords in a comment count only where no TLE follows, since a table's header may start with '#'.</summary>
    public static bool Recognises(string text) =>
        Keyword().IsMatch(text) && (!ElementLine().IsMatch(text) || Keyword().IsMatch(Comments.Blank(text)));

    public static void Read(string text, ElementFile file, DateRange? epochs)
    {
        var bare = Comments.Blank(text);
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

    [GeneratedRegex(@"^[ \t]*[12] +\w", RegexOptions.Multiline)]
    private static partial Regex ElementLine();

    [GeneratedRegex(
        """MEAN[-_ ]?MOTION|CCSDS_OMM_VERS|NORAD_CAT_ID|TLE_?LINE_?1|"(tle|line)1"|\btle1[,;\t]""", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^[ \t]*(CCSDS_OMM_VERS|EPOCH|MEAN_MOTION)[ \t]*=", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Assignment();
}
