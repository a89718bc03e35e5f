using System.Text;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>What every format is written from.</summary>
internal sealed record PlanExport(Result Result, Plan Plan, DateTimeOffset Now)
{
    /// <summary>A result from before revisions were counted is the first.</summary>
    public int Revision => Math.Max(1, Result.Revision);

    /// <summary>The text with a replacement mark for each character that neither XML nor iCalendar can hold.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(letter =>
        letter.Value is (< ' ' and not ('\t' or '\n' or '\r')) or 0x7F or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : letter));
}
