using System.Text.RegularExpressions;

namespace Gsc.Text.Files;

/// <summary>Names a file's format from its first lines, so that one which cannot be used is refused for what it is.</summary>
public static class KnownFormats
{
    public const string Oem = "a CCSDS Orbit Ephemeris Message (OEM)";
    public const string Omm = "a CCSDS Orbit Mean-Elements Message (OMM)";
    public const string Tle = "a file of two-line element sets (TLE)";

    private const int LettersSearched = 8192;
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.ExplicitCapture;

    // The first that fits is taken. Bytes that are not text stand as Windows-1252 has them.
    private static readonly (string Pattern, string Name)[] Formats =
    [
        (@"\A\x1F\u2039", "a gzip archive (unpack it first)"),
        (@"\ABZh[1-9]1AY", "a bzip2 archive (unpack it first)"),
        (@"\A.7zXZ|\A7z\xBC\xAF|\ARar!\x1A", "a compressed archive (unpack it first)"),
        (@"\APK\x03\x04(?s:.*)vnd\.oasis\.opendocument", "an OpenDocument file (save it as XLSX or CSV)"),
        (@"\APK\x03\x04(?s:.*)\.kml", "a KMZ file"),
        (@"\APK\x03\x04(?s:.*)(\[Content_Types\]\.xml|xl/|docProps/)", "an Office file"),
        (@"\APK\x03\x04", "a ZIP archive (unpack it first)"),
        (@"\A%PDF-", "a PDF document"),
        (@"\APAR1", "a Parquet file"),
        (@"\ASQLite format 3", "an SQLite database"),
        (@"\A(NAIF/)?DAF|\AKPL/", "a SPICE kernel"),
        (@"\Aversion https://git-lfs", "a Git LFS pointer, and not the file that it stands for"),
        (@"(?i)\A\s*<(!doctype html|html)", "a web page (HTML), perhaps saved in place of a download"),
        (@"<kml[\s>]", "a KML file"),
        (@"\A\s*BEGIN:VCALENDAR", "an iCalendar file"),
        (@"<(\w+:)?simpleSchedule[\s>]", "a CCSDS Simple Schedule"),
        ("CCSDS_OEM_VERS", Oem),
        ("CCSDS_OMM_VERS", Omm),
        ("CCSDS_OPM_VERS", "a CCSDS Orbit Parameter Message (OPM)"),
        ("CCSDS_OCM_VERS", "a CCSDS Orbit Comprehensive Message (OCM)"),
        ("CCSDS_A[EPC]M_VERS", "a CCSDS attitude message (AEM, APM or ACM)"),
        ("CCSDS_CDM_VERS", "a CCSDS Conjunction Data Message (CDM)"),
        ("CCSDS_TDM_VERS", "a CCSDS Tracking Data Message (TDM)"),
        ("CCSDS_RDM_VERS", "a CCSDS Re-entry Data Message (RDM)"),
        (@"(?i)BEGIN[ \t]+Ephemeris", "an STK ephemeris (.e)"),
        (@"(?i)BEGIN[ \t]+AzElMask", "an STK azimuth-elevation mask (.aem)"),
        (@"(?i)\A\s*stk\.v\.", "an STK file"),
        (@"Time \(UTCG\)\W+Azimuth", "an STK report of azimuth, elevation and range (AER)"),
        (@"Start Time \(UTCG\)  +Stop", "an STK access report"),
        (@"\A\s*Target:(?s:.*)Pass Number", "a GMAT report of azimuth, elevation and range"),
        (@"\A\s*Target:(?!(?s:.*)Start Time)(?s:.*)(No contacts|are no contact)", "a GMAT report with no contacts"),
        (@"\A\s*Target:(?s:.*)Observer", "a GMAT contact report"),
        (@"^(GMAT )?Create (Spacecraft|GroundStation) ", "a GMAT script"),
        (@"\A#[a-d][PV]\d{4} ", "an SP3 orbit file"),
        (@"RINEX VERSION / TYPE", "a RINEX file"),
        (@"(?i)\AH1\s+CPF", "an ILRS prediction (CPF)"),
        (@"(?i)^\*+ Week +\d+ almanac", "a YUMA almanac"),
        (@"(?i)\A\s*\d+ +\S+\.AL[M3]\s", "a SEM almanac"),
        (@"\$\$SOE|JPL/HORIZONS", "a JPL Horizons table"),
        (@"^ephemeris_start:", "a Modified ITC ephemeris, as Starlink publishes"),
        (@"GIIRV", "an Improved Inter-Range Vector (IIRV)"),
        (@"SP VECTOR MESSAGE", "a Vector Covariance Message (VCM)"),
        (@"^1 .{16}\d{5}\.\d{8}.*\n2 ", Tle),
        (@"""FeatureCollection""", "a GeoJSON file"),
        (@"""contactList""\s*:", "an AWS Ground Station contact list"),
    ];

    /// <summary>With its article, as in "an SP3 orbit file". Null for any other.</summary>
    public static string? NameOf(ReadOnlySpan<char> text)
    {
        var head = text[..Math.Min(text.Length, LettersSearched)].ToString();
        return Array.Find(Formats, format => Regex.IsMatch(head, format.Pattern, Options)).Name;
    }
}
