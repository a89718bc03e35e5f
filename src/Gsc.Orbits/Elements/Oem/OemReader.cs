using System.Text.RegularExpressions;

namespace Gsc.Orbits.Elements.Oem;

/// <summary>The CCSDS Orbit Ephemeris Message, as KVN or XML. Covariances and accelerations are passed over.</summary>
internal static partial class OemReader
{
    private static readonly string[] StateElements = ["EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"];

    public static bool Recognises(string text) => Version().IsMatch(text) && Version().IsMatch(Comments.Blank(text));

    public static void Read(string text, ElementFile file)
    {
        if (Markup().IsMatch(text))
        {
            ReadXml(text, file);
        }
        else
        {
            ReadKvn(text, file);
        }

        if (OtherMessage().Match(text) is { Success: true } other)
        {
            file.AddDamage(
                text.AsSpan(0, other.Index).Count('\n') + 1,
                "Only the ephemerides of this file are read. Put its other messages, or its TLEs, in a file of their own.");
        }
    }

    private static void ReadKvn(string text, ElementFile file)
    {
        var (segment, section, number) = ((OemRecord?)null, "", 0);
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            number++;
            var words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            switch (words is [var first, ..] ? first.ToUpperInvariant() : "")
            {
                case "" or "COMMENT" or ['#', ..]:
                    break;
                case "META_START":
                    segment?.AddTo(file);
                    (segment, section) = (new OemRecord(number), "META_START");
                    break;
                case ("META_STOP" or "COVARIANCE_START" or "COVARIANCE_STOP") and var mark:
                    section = mark;
                    break;
                case ['C', 'C', 'S', 'D', 'S', '_', ..]:
                    section = "";
                    break;
                case var _ when section == "META_START" && line.Split('=', 2) is [var keyword, var value]:
                    segment!.Metadata.Set(keyword.Trim().ToUpperInvariant(), value, number);
                    break;
                case var _ when section is not ("" or "COVARIANCE_START"):
                    segment?.AddState(words, number);
                    break;
            }
        }

        segment?.AddTo(file);
    }

    private static void ReadXml(string text, ElementFile file)
    {
        var (isInOem, segment, state) = (false, (OemRecord?)null, (KeywordValues?)null);
        CcsdsXml.Read(text, node =>
        {
            switch (node.Kind, node.Name.ToUpperInvariant())
            {
                case (XmlEventKind.Open or XmlEventKind.Close, "OEM"):
                    isInOem = node.Kind == XmlEventKind.Open;
                    break;
                case (XmlEventKind.Open, "SEGMENT") when isInOem:
                    segment = new OemRecord(node.Line);
                    break;
                case (XmlEventKind.Open, "STATEVECTOR"):
                    state = new KeywordValues(node.Line);
                    break;
                case (XmlEventKind.Value, var keyword):
                    (state ?? segment?.Metadata)?.Set(keyword, node.Text, node.Line);
                    break;
                case (XmlEventKind.Close, "STATEVECTOR") when state is not null:
                    segment?.AddState([.. StateElements.Select(element => state[element]).OfType<string>()], state.FirstLine);
                    state = null;
                    break;
                case (XmlEventKind.Close, "SEGMENT"):
                    segment?.AddTo(file);
                    segment = null;
                    break;
                case (XmlEventKind.Break, _):
                    segment ??= new OemRecord(node.Line);
                    segment.Metadata.Reject(node.Line, node.Text);
                    segment.AddTo(file);
                    break;
            }
        });
    }

    [GeneratedRegex(@"CCSDS_OEM_VERS|<(\w+:)?oem[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex Version();

    [GeneratedRegex(@"^[ \t]*<", RegexOptions.Multiline)]
    private static partial Regex Markup();

    [GeneratedRegex(@"^[ \t]*CCSDS_O[MPC]M_VERS|<(\w+:)?o[mpc]m[\s>]|\A(.*\n)?1 .{60}", RegexOptions.Multiline)]
    private static partial Regex OtherMessage();
}
