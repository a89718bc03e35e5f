using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Gsc.Text.Findings;

namespace Gsc.Text.Files;

/// <summary>Turns a file's bytes into text, whichever program saved them.</summary>
public static partial class TextDecoder
{
    /// <summary>
    /// Reads UTF-8, UTF-16 and UTF-32, and drops a byte-order mark. A legacy code page does not say which it is, so bytes
    /// that are not UTF-8 are read as Windows-1252, with a warning. Line ends stay as they are.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string file, FindingList findings)
    {
        var text = WideEncodingOf(bytes) is { } wide ? wide.GetString(bytes)
            : Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes)
            : DecodeLegacy(bytes, file, findings);

        return Unfenced(Invisible().Replace(text, ""));
    }

    // Text that was copied from a README may bring its code fence along. The first line stays, empty, for the numbering.
    private static string Unfenced(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.IndexOf('\n') is > 0 and var lineEnd
            ? text[lineEnd..].TrimEnd().TrimEnd('`')
            : text;

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Byte by byte, so that a UTF-8 file which an old editor has touched keeps its other letters.
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes, string file, FindingList findings)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var letters = new char[bytes.Length];
        var (length, firstGuess) = (0, -1);
        while (!bytes.IsEmpty)
        {
            var status = Utf8.ToUtf16(
                bytes, letters.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status != OperationStatus.Done)
            {
                firstGuess = firstGuess < 0 ? length : firstGuess;
                length += western.GetChars(bytes.Slice(read++, 1), letters.AsSpan(length));
            }

            bytes = bytes[read..];
        }

        findings.Warn(
            new Place(File: file, Line: letters.AsSpan(0, firstGuess).Count('\n') + 1),
            $"The file is not UTF-8, and was read as Windows-1252, which gives {Quote.Of([letters[firstGuess]])} here. " +
            "If that is the wrong letter, save the file as UTF-8.");
        return new string(letters, 0, length);
    }

    // Joined files have a byte-order mark at each seam, a terminal's output has colours, and fixed-width exports pad with NULs.
    [GeneratedRegex(@"[\uFEFF\0]|\e\[[0-9;]*m")]
    private static partial Regex Invisible();
}
