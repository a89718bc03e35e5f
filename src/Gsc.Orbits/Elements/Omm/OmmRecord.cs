using Gsc.Orbits.Elements.Tle;
using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>One message, whatever its notation. Lists such as SatNOGS' give a TLE's lines in place of its elements.</summary>
/// <param name="firstLine">Where the message starts.</param>
internal sealed class OmmRecord(int firstLine)
{
    public static readonly string[] NeededKeywords =
        ["EPOCH", "MEAN_MOTION", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY", "BSTAR"];

    public static readonly string[] Keywords =
    [
        .. NeededKeywords, "OBJECT_NAME", "OBJECT_ID", "NORAD_CAT_ID", "DECAY_DATE", "TLE_LINE0", "TLE_LINE1", "TLE_LINE2",
        "MEAN_ELEMENT_THEORY", "EPHEMERIS_TYPE", "BTERM", "AGOM", "CENTER_NAME", "GM",
        "REF_FRAME", "REF_FRAME_EPOCH", "TIME_SYSTEM",
    ];

    private static readonly Dictionary<string, string> ByFoldedName = Keywords
        .SelectMany(keyword => AliasesOf(keyword).Append(keyword), (keyword, name) => (Typography.Fold(name), keyword))
        .ToDictionary();

    private readonly KeywordValues _values = new(firstLine);

    /// <summary>The keyword that a name stands for, in any case and punctuation; null for one that is not used.</summary>
    public static string? KeywordOf(string name) => ByFoldedName.GetValueOrDefault(Typography.Fold(name));

    public static string[] AliasesOf(string keyword) => keyword switch
    {
        "TLE_LINE0" or "TLE_LINE1" or "TLE_LINE2" => [$"tle{keyword[^1]}", $"line{keyword[^1]}"],
        "DECAY_DATE" => ["USER_DEFINED_DECAY_DATE"],
        _ => [],
    };

    public bool Has(string keyword) => _values[keyword] is not null;

    public void Set(string? keyword, string text, int line) => _values.Set(keyword, text, line);

    /// <inheritdoc cref="KeywordValues.Reject(int, string)"/>
    public void Reject(int line, string cause) => _values.Reject(line, cause);

    /// <summary>Adds the set, or its damage. A record in which nothing was found adds nothing.</summary>
    public void AddTo(ElementFile file)
    {
        if (_values.IsEmpty)
        {
            return;
        }

        RequireSgp4();
        var number = CatalogueNumber();
        var name = _values["OBJECT_NAME"] ?? (_values["TLE_LINE0"] is { } title ? TleReader.NameIn(title) : null);
        if (!Has("MEAN_MOTION") && Has("TLE_LINE1") && Has("TLE_LINE2") && _values.Damage is null)
        {
            TleParser.Parse(name ?? "", LineOf("TLE_LINE1"), LineOf("TLE_LINE2"), file, number);
            return;
        }

        name ??= (number is null ? _values["OBJECT_ID"] : null) ?? "";
        var label = new ObjectLabel(name, number, ObjectLabel.DesignatorOf(_values["OBJECT_ID"]));
        var set = new ElementSet(label, Elements(), file.PlaceOf(firstLine)) { DecayDate = _values.Optional("DECAY_DATE", Time) };
        if (name == "" && number is null)
        {
            Reject(firstLine, "The set needs an OBJECT_NAME or a NORAD_CAT_ID.");
        }

        if (_values.Damage is var (line, cause))
        {
            file.AddDamage(line, cause, name, number);
        }
        else
        {
            file.Add(set, (WholePartOf(_values["EPHEMERIS_TYPE"] ?? ""), _values.LineOf("EPHEMERIS_TYPE")));
        }
    }

    private static Parsed<DateTime> Time(string text) => Times.Parse(text);

    // A data frame writes whole numbers with decimals as soon as one of them is missing.
    private static string WholePartOf(string text) => text.Split('.', ',') is [var whole, "0" or "00"] ? whole : text;

    /// <param name="unit">How the standard's unit starts, which is the only one that may follow in brackets.</param>
    private static Parsed<double> Number(string text, string unit = "")
    {
        // No element reaches a thousand, so a comma can only be a decimal one.
        var parts = text.Split('[', 2, StringSplitOptions.TrimEntries);
        return parts is [_, var given] && !given.StartsWith(unit, StringComparison.OrdinalIgnoreCase)
            ? new(0, $"{Quote.Of(text)} is not in the unit that the standard lays down.")
            : Numbers.Parse(parts[0].Replace(',', '.'), DecimalMark.Point);
    }

    private OrbitalElements Elements() => new(
        _values.Needed("EPOCH", Time),
        MeanMotionRevPerDay: _values.Needed("MEAN_MOTION", text => Number(text, "rev")),
        Eccentricity: _values.Needed("ECCENTRICITY", text => Number(text)),
        InclinationDeg: Degrees("INCLINATION"),
        AscendingNodeDeg: Degrees("RA_OF_ASC_NODE"),
        ArgumentOfPerigeeDeg: Degrees("ARG_OF_PERICENTER"),
        MeanAnomalyDeg: Degrees("MEAN_ANOMALY"),
        BStar: _values.Needed("BSTAR", text => Number(text)));

    private double Degrees(string keyword) => _values.Needed(keyword, text => Number(text, "deg"));

    private TleLine LineOf(string keyword) => new(_values[keyword], _values.LineOf(keyword));

    // Every keyword that can say that plain SGP4 around the Earth does not apply, but for the ephemeris type.
    private void RequireSgp4()
    {
        Expect("CENTER_NAME", "EARTH");
        Expect("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE");
        Expect("REF_FRAME", "TEME", "TEME OF DATE");
        Expect("TIME_SYSTEM", "UTC");
        foreach (var keyword in (ReadOnlySpan<string>)["BTERM", "AGOM"])
        {
            if (_values.Optional(keyword, text => Number(text)) is not (null or 0))
            {
                _values.Reject(keyword, "Only a set for SGP4-XP has that. Ask its provider for an SGP4 set, or for an OEM.");
            }
        }

        if (Math.Abs(_values.Optional("GM", text => Number(text)) / Wgs72.GravityKm3PerSecond2 - 1 ?? 0) > 1e-4)
        {
            _values.Reject("GM", "That is not the Earth's, in km**3/s**2.");
        }

        // Precession moves a frame by 0.14 arc seconds a day.
        if ((_values.Optional("REF_FRAME_EPOCH", Time) - _values.Optional("EPOCH", Time))?.Duration().TotalDays > 1)
        {
            _values.Reject("REF_FRAME_EPOCH", "SGP4's frame is that of the set's own epoch.");
        }
    }

    private int? CatalogueNumber()
    {
        var number = CatalogueNumbers.Parse(WholePartOf(_values["NORAD_CAT_ID"] ?? ""));
        if (number is null && Has("NORAD_CAT_ID"))
        {
            _values.Reject("NORAD_CAT_ID", "It must be a whole number of up to nine digits.");
        }

        return number;
    }

    private void Expect(string keyword, params string[] allowed)
    {
        if (_values[keyword] is { } text && !allowed.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            _values.Reject(keyword, $"Only sets with {allowed[0]} can be propagated.");
        }
    }
}
