using System.Text.RegularExpressions;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>The CCSDS Orbit Mean-Elements Message: one set of keywords, in four notations.</summary>
internal static partial class OmmReader
{
    public static bool Recognises(string text) => Keyword().IsMatch(text);

    public static void Read(string text, ElementFile file)
    {
        Action<string, ElementFile> read = text.AsSpan().TrimStart()[0] switch
        {
            '<' => OmmXml.Read,
            '[' or '{' => OmmJson.Read,
            _ => Assignment().IsMatch(text) ? OmmKvn.Read : OmmCsv.Read,
        };
        read(text, file);
    }

    [GeneratedRegex("MEAN[-_ ]?MOTION|CCSDS_OMM_VERS|NORAD_CAT_ID", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^[ \t]*(CCSDS_OMM_VERS|EPOCH|MEAN_MOTION)[ \t]*=", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Assignment();
}
