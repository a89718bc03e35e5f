using System.Globalization;
using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements.Tle;

/// <summary>Reads the fields of one two-line element set.</summary>
internal sealed class TleParser
{
    private const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingWhite;

    private (int Line, string Cause)? _damage;

    /// <param name="catalogueNumber">The object's, where the file gives one beside the lines.</param>
    public static void Parse(string name, TleLine first, TleLine second, ElementFile file, int? catalogueNumber = null)
    {
        var parser = new TleParser();
        var elements = parser.Read(first, second);
        if (parser._damage is var (number, cause))
        {
            file.AddDamage(number, cause, name, first.CatalogueNumber ?? second.CatalogueNumber);
            return;
        }

        var designator = ObjectLabel.DesignatorOf(first.Columns(10, 17).ToString());
        var label = new ObjectLabel(name, catalogueNumber ?? first.CatalogueNumber, designator);
        file.Add(new ElementSet(label, elements, file.PlaceOf(second.Number)), ($"{first.Columns(63, 63).Trim()}", first.Number));
        file.Warn(first.Number, first.ChecksumDoubt);
        file.Warn(second.Number, second.ChecksumDoubt);
    }

    private OrbitalElements Read(TleLine first, TleLine second)
    {
        if ((first.LayoutFault ?? second.LayoutFault) is { } fault)
        {
            _damage = ((first.LayoutFault is null ? second : first).Number, fault);
            return default;
        }

        if (first.CatalogueNumber is null)
        {
            Reject(first, 3, 7, "catalogue number", "25544 or T0287");
        }
        else if (second.CatalogueNumber != first.CatalogueNumber)
        {
            Reject(second, 3, 7, "catalogue number", $"{first.Columns(3, 7)}, as in line 1");
        }

        return new OrbitalElements(
            Epoch(first),
            MeanMotionRevPerDay: Number(second, 53, 63, "mean motion"),
            Eccentricity: Eccentricity(second),
            InclinationDeg: Number(second, 9, 16, "inclination"),
            AscendingNodeDeg: Number(second, 18, 25, "ascending node"),
            ArgumentOfPerigeeDeg: Number(second, 35, 42, "argument of perigee"),
            MeanAnomalyDeg: Number(second, 44, 51, "mean anomaly"),
            BStar: DragTerm(first));
    }

    private DateTime Epoch(TleLine line)
    {
        // A decimal keeps all eight places of the day exactly.
        if (Digits(line.Columns(19, 20)) is { } year
            && decimal.TryParse(line.Columns(21, 32), Unsigned, CultureInfo.InvariantCulture, out var day) && day < 367)
        {
            var newYear = new DateTime(ObjectLabel.YearOf(year), 1, 1, 0, 0, 0, DateTimeKind.Utc);
            return newYear.AddTicks((long)((day - 1) * TimeSpan.TicksPerDay));
        }

        Reject(line, 19, 32, "epoch", "a year and a day of it, such as 24268.84290547");
        return default;
    }

    private double Number(TleLine line, int first, int last, string what) =>
        double.TryParse(line.Columns(first, last), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : Reject(line, first, last, what, "a number");

    private double Eccentricity(TleLine line) =>
        Digits(line.Columns(27, 33)) / 1e7 ?? Reject(line, 27, 33, "eccentricity", "seven digits");

    // "-12345-3" is -0.12345e-3. A blank may stand for a plus, and an exponent of two digits takes the sign's place.
    private double DragTerm(TleLine line)
    {
        var text = line.Columns(54, 61);
        var sign = text[0] == '-' ? "-" : "";
        text = text[0] is '-' or '+' or ' ' ? text[1..] : text;
        if (text.IsWhiteSpace())
        {
            return 0;
        }

        return Digits(text[..5]) is { } mantissa && text[5] is '-' or '+' or ' ' or '0' && Digits(text[6..]) is { } exponent
            ? double.Parse($"{sign}0.{mantissa:D5}e{(text[5] == '-' ? "-" : "")}{exponent}", CultureInfo.InvariantCulture)
            : Reject(line, 54, 61, "drag term", "five digits and an exponent, such as 41308-3");
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out var number) ? number : null;

    private double Reject(TleLine line, int first, int last, string what, string wanted)
    {
        var found = Quote.Of(line.Columns(first, last));
        _damage ??= (line.Number, $"The {what} in columns {first}-{last} is {found}. It must be {wanted}.");
        return 0;
    }
}
