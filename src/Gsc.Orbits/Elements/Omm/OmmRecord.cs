using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>The values of one message, as text, whatever its notation.</summary>
/// <param name="firstLine">Where the message starts.</param>
internal sealed class OmmRecord(int firstLine)
{
    public static readonly string[] NeededKeywords =
        ["EPOCH", "MEAN_MOTION", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY", "BSTAR"];

    public static readonly string[] Keywords =
        [.. NeededKeywords, "OBJECT_NAME", "OBJECT_ID", "NORAD_CAT_ID", "MEAN_ELEMENT_THEORY", "REF_FRAME", "TIME_SYSTEM"];

    private static readonly Dictionary<string, string> ByFoldedName = Keywords.ToDictionary(keyword => Typography.Fold(keyword));

    private readonly Dictionary<string, (string Text, int Line)> _values = [];
    private (int Line, string Cause)? _damage;

    /// <summary>The keyword that a name stands for, in any case and punctuation; null for one that is not used.</summary>
    public static string? KeywordOf(string name) => ByFoldedName.GetValueOrDefault(Typography.Fold(name));

    public bool Has(string keyword) => _values.ContainsKey(keyword);

    public void Set(string? keyword, string text, int line)
    {
        if (keyword is not null && !string.IsNullOrWhiteSpace(text))
        {
            _values[keyword] = (text.Trim(), line);
        }
    }

    /// <summary>Marks the message as damaged. The first cause is the one that is reported.</summary>
    public void Reject(int line, string cause) => _damage ??= (line, cause);

    /// <summary>Adds the set, or its damage. A record in which nothing was found adds nothing.</summary>
    public void AddTo(ElementFile file)
    {
        if (_values.Count == 0 && _damage is null)
        {
            return;
        }

        Expect("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "SGP", "TLE");
        Expect("REF_FRAME", "TEME", "TEME OF DATE");
        Expect("TIME_SYSTEM", "UTC");
        var number = CatalogueNumber();
        var name = TextOf("OBJECT_NAME") ?? (number is null ? TextOf("OBJECT_ID") : null) ?? "";
        var elements = new OrbitalElements(
            Read("EPOCH", text => Times.Parse(text)),
            MeanMotionRevPerDay: Read("MEAN_MOTION", Number),
            Eccentricity: Read("ECCENTRICITY", Number),
            InclinationDeg: Read("INCLINATION", Number),
            AscendingNodeDeg: Read("RA_OF_ASC_NODE", Number),
            ArgumentOfPerigeeDeg: Read("ARG_OF_PERICENTER", Number),
            MeanAnomalyDeg: Read("MEAN_ANOMALY", Number),
            BStar: Read("BSTAR", Number));
        if (name == "" && number is null)
        {
            Reject(firstLine, "The set needs an OBJECT_NAME or a NORAD_CAT_ID.");
        }

        if (_damage is var (line, cause))
        {
            file.AddDamage(line, cause, name, number);
        }
        else
        {
            file.Add(name, number, elements, firstLine);
        }
    }

    // KVN may follow a number with its unit in brackets. No element reaches a thousand, so a comma can only be a decimal one.
    private static Parsed<double> Number(string text) => Numbers.Parse(text.Split('[')[0].Replace(',', '.'), DecimalMark.Point);

    private string? TextOf(string keyword) => _values.GetValueOrDefault(keyword).Text;

    private T Read<T>(string keyword, Func<string, Parsed<T>> parse)
        where T : struct
    {
        if (!_values.TryGetValue(keyword, out var value))
        {
            Reject(firstLine, $"{keyword} is missing.");
            return default;
        }

        var parsed = parse(value.Text);
        if (!parsed.Succeeded)
        {
            Reject(value.Line, $"{keyword}: {parsed.Error}");
        }

        return parsed.Value;
    }

    private int? CatalogueNumber()
    {
        if (!_values.TryGetValue("NORAD_CAT_ID", out var value))
        {
            return null;
        }

        // A data frame writes whole numbers with decimals as soon as one of them is missing.
        var number = CatalogueNumbers.Parse(value.Text.Split('.') is [var whole, "0" or "00"] ? whole : value.Text);
        if (number is null)
        {
            Reject(value.Line, $"NORAD_CAT_ID is {Quote.Of(value.Text)}. It must be a whole number of up to nine digits.");
        }

        return number;
    }

    private void Expect(string keyword, params string[] allowed)
    {
        if (_values.TryGetValue(keyword, out var value) && !allowed.Contains(value.Text, StringComparer.OrdinalIgnoreCase))
        {
            Reject(value.Line, $"{keyword} is {Quote.Of(value.Text)}. Only sets with {allowed[0]} can be propagated.");
        }
    }
}
