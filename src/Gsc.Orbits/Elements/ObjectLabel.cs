using System.Text.RegularExpressions;

namespace Gsc.Orbits.Elements;

/// <summary>What a file says that an orbit is of.</summary>
/// <param name="Name">Trimmed. Empty where the file gives none.</param>
/// <param name="CatalogueNumber">Null for an object that is in no catalogue.</param>
/// <param name="Designator">The international one, as <c>2025-901A</c>, or another id. Empty where the file gives none.</param>
public readonly partial record struct ObjectLabel(string Name, int? CatalogueNumber = null, string Designator = "")
{
    // Two-digit years count from the first launch.
    private const int FirstYear = 1957;

    /// <summary>The name without CelesTrak's mark for a segment of an ephemeris, or for a set that follows a manoeuvre.</summary>
    public string PlainName => Name.EndsWith(']') ? SetMark().Replace(Name, "") : Name;

    /// <summary>The catalogue number, unless it is one that is given to every object that is not yet catalogued.</summary>
    public int? OwnNumber => CatalogueNumber is 0 or 99_999 ? null : CatalogueNumber;

    public bool HasInternationalDesignator => International().IsMatch(Designator);

    internal static int YearOf(int twoDigits) => twoDigits + (1900 + twoDigits < FirstYear ? 2000 : 1900);

    /// <summary>An id in its one form, whether it is from a TLE or a CCSDS message.</summary>
    internal static string DesignatorOf(string? id) => id?.Trim().ToUpperInvariant() switch
    {
        null or "UNKNOWN" or "TBD" or "TBA" or "N/A" or "NONE" or "0000-000A" or "00000A" => "",
        var text when Short().IsMatch(text) => $"{YearOf(int.Parse(text[..2]))}-{text[2..]}",
        var text => text,
    };

    [GeneratedRegex(@"(?<=\S)\s*\[(Segment \d+|PM)\]$", RegexOptions.IgnoreCase)]
    private static partial Regex SetMark();

    [GeneratedRegex("^[0-9]{5}[A-Z]{1,3}$")]
    private static partial Regex Short();

    [GeneratedRegex("^[0-9]{4}-[0-9]{3}[A-Z]{1,3}$")]
    private static partial Regex International();
}
