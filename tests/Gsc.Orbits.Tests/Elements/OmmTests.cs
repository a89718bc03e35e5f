using System.Text.RegularExpressions;
using Gsc.Orbits.Elements;
using static Gsc.Orbits.Tests.Elements.Samples;

namespace Gsc.Orbits.Tests.Elements;

public sealed partial class OmmTests
{
    [Fact]
    public void Numbers_may_be_strings_beside_nulls_and_TLE_lines() =>
        AssertIsTheProbe(BareNumber().Replace(Json, ":\"$1\"").Replace("{", $"{{\"DECAY_DATE\":null,\"TLE_LINE1\":\"{Line1}\","));

    [Theory]
    [InlineData("JSON", ".000000", "Z")]
    [InlineData("JSON", "T12:00:00.000000", " 14:00:00+02:00")]
    [InlineData("JSON", "MEAN_MOTION", "meanMotion")]
    [InlineData("JSON", "[{", "// downloaded today\n```json\n[{\"DECAY_DATE\": NaN, ")]
    [InlineData("JSON", "PROBE ", "PROBE\u00A0")]
    [InlineData("CSV", ",43210,", ",\"43210.0\",")]
    [InlineData("XML", "<ndm>", "<ndm xmlns=\"urn:ccsds:schema:ndmxml\">")]
    [InlineData("XML", "<?xml", "\n\n<?xml")]
    [InlineData("XML", "PROBE [A]", "<![CDATA[PROBE [A]]]>")]
    [InlineData("KVN", " = ", "=")]
    public void A_dialect_gives_the_same_set(string format, string usual, string dialect) =>
        AssertIsTheProbe(ByFormat[format].Replace(usual, dialect));

    [Fact]
    public void A_JSON_set_may_stand_alone_or_in_a_wrapper()
    {
        AssertIsTheProbe(Json[1..^1]);
        AssertIsTheProbe($"{{\"count\": 1, \"data\": {Json}}}");
    }

    [Theory]
    [InlineData($$"""[{"tle0":"0 PROBE [A]","tle1":"{{Line1}}","tle2":"{{Line2}}","norad_cat_id":43210,"sat_id":"X"}]""")]
    [InlineData($$"""{"results":[{"tle0":"PROBE [A]","tle1":"{{Line1}}","tle2":"{{Line2}}"}]}""")]
    [InlineData($$"""[{"tle0":"PROBE [A]\u0000","tle1":"{{Line1}}","tle2":"{{Line2}}"}]""")]
    [InlineData($"TLE_LINE0,TLE_LINE1,TLE_LINE2\n0 PROBE [A],{Line1},{Line2}")]
    public void A_list_may_hold_the_lines_of_TLEs_as_SatNOGS_does(string text) => AssertIsTheProbe(text);

    [Theory]
    [InlineData("KVN", "REF_FRAME = TEME", "USER_DEFINED_DECAY_DATE = 2024-10-05")]
    [InlineData("XML", "</data>", "<USER_DEFINED parameter=\"DECAY_DATE\">2024-10-05</USER_DEFINED></data>")]
    [InlineData("JSON", "\"BSTAR", "\"DECAY_DATE\":\"2024-10-05\",\"BSTAR")]
    public void An_object_has_no_orbit_after_the_catalogue_s_date_of_decay(string format, string usual, string decayed) =>
        Assert.Equal(
            Zoo.Start + (4 * Zoo.Day),
            Assert.Single(ElementFile.Read(ByFormat[format].Replace(usual, decayed), "").Objects).Arcs[^1].Span.End);

    [Fact]
    public void A_table_may_have_semicolons_and_decimal_commas() =>
        AssertIsTheProbe(Csv.Replace(".000000", "").Replace("80.1250", "80.125").Replace(',', ';').Replace('.', ','));

    [Fact]
    public void A_table_that_has_been_through_a_spreadsheet_is_dated_by_the_horizon_and_doubted()
    {
        var epochs = new Text.Values.DateRange(Zoo.Epoch.AddDays(-14), Zoo.Epoch.AddDays(2));

        var file = ElementFile.Read(Csv.Replace("2024-10-01T12:00:00.000000", "10/1/2024 12:00"), "", epochs);

        Assert.Equal(Samples.Elements, Assert.Single(file.Sets).Elements);
        Assert.Contains("has no seconds", Assert.Single(file.Warnings).Message);
    }

    [Fact]
    public void KVN_needs_no_version_lines() =>
        Assert.Equal(2, ElementFile.Read((Kvn + Kvn).Replace("CCSDS", "#"), "").Sets.Count);

    [Theory]
    [InlineData("JSON")]
    [InlineData("CSV")]
    [InlineData("KVN")]
    [InlineData("XML")]
    public void A_catalogue_number_may_have_nine_digits(string format) =>
        Assert.Equal(799_500_001, OnlySetOf(ByFormat[format].Replace("43210", "799500001")).Label.CatalogueNumber);

    [Theory]
    [InlineData("JSON", "97.5", "\"high\"", 2, "INCLINATION: 'high' is not a number")]
    [InlineData("JSON", "0.0012345", "1.2", 1, "eccentricity is 1.2")]
    [InlineData("JSON", "1.2345e-4}]", "1.2", 3, "cut off")]
    [InlineData("CSV", "97.5000", "", 2, "INCLINATION is missing")]
    [InlineData("CSV", "43210", "4321000000", 2, "nine digits")]
    [InlineData("KVN", "SGP/SGP4", "DSST", 5, "MEAN_ELEMENT_THEORY is 'DSST'")]
    [InlineData("KVN", "TEME", "EME2000", 4, "REF_FRAME")]
    [InlineData("KVN", "BSTAR", "BTERM", 14, "SGP4-XP")]
    [InlineData("KVN", "NORAD_CAT_ID", "AGOM", 13, "SGP4-XP")]
    [InlineData("KVN", "SGP/SGP4", "SGP", 5, "MEAN_ELEMENT_THEORY is 'SGP'")]
    [InlineData("KVN", "REF_FRAME = TEME", "CENTER_NAME = MOON", 4, "CENTER_NAME is 'MOON'")]
    [InlineData("KVN", "REF_FRAME = TEME", "GM = 4902.8 [km**3/s**2]", 4, "not the Earth's")]
    [InlineData("KVN", "REF_FRAME = TEME", "REF_FRAME_EPOCH = 2000-01-01T12:00:00", 4, "REF_FRAME_EPOCH")]
    [InlineData("KVN", "[deg]", "[rad]", 9, "not in the unit")]
    [InlineData("XML", "\"deg\"", "\"rad\"", 5, "not in the unit")]
    [InlineData("JSON", "\"BSTAR", "\"EPHEMERIS_TYPE\":4,\"BSTAR", 3, "SGP4-XP")]
    [InlineData("KVN", "REF_FRAME = TEME", "EPHEMERIS_TYPE = 1", 4, "fitted for SGP,")]
    [InlineData("KVN", "REF_FRAME = TEME", "EPHEMERIS_TYPE = 3", 4, "PPT3")]
    [InlineData("KVN", "REF_FRAME = TEME", "EPHEMERIS_TYPE = 6.0", 4, "special perturbations")]
    [InlineData("TLE", "12345-3 0", "12345-3 6", 2, "special perturbations")]
    [InlineData("XML", ">UTC<", ">TAI<", 3, "TIME_SYSTEM")]
    [InlineData("XML", "2024-10-01", "2024-13-01", 4, "EPOCH")]
    [InlineData("XML", "</meanElements>", "", 7, "broken")]
    public void A_damaged_set_is_reported_by_name_and_line(string format, string sound, string broken, int line, string cause)
    {
        var file = ElementFile.Read(ByFormat[format].Replace(sound, broken), "fleet");

        var damaged = Assert.Single(file.Damaged);
        Assert.Equal(("PROBE [A]", line), (damaged.Name, damaged.Place.Line));
        Assert.Contains(cause, damaged.Cause);
        Assert.Empty(file.Sets);
    }

    [Fact]
    public void A_download_that_was_cut_off_keeps_its_whole_sets()
    {
        var file = ElementFile.Read($"{Json[..^1]},{Json[1..100]}", "fleet");

        Assert.Equal((1, 1), (file.Sets.Count, file.Damaged.Count));
    }

    [Fact]
    public void A_table_without_a_column_says_which() =>
        Assert.Contains("BSTAR", Assert.Single(ElementFile.Read(Csv.Replace("BSTAR", "DRAG"), "fleet").Damaged).Cause);

    [Fact]
    public void XML_reads_no_external_entity()
    {
        using var folder = new ScratchFolder();
        var entity = $"<!DOCTYPE ndm [<!ENTITY name SYSTEM \"{new Uri(folder.Write("name.txt", "OUTSIDE"))}\">]><ndm>";

        var file = ElementFile.Read(Xml.Replace("<ndm>", entity).Replace("PROBE [A]", "&name;"), "fleet");

        Assert.Empty(file.Sets);
        Assert.DoesNotContain("OUTSIDE", Assert.Single(file.Damaged).ToString());
    }

    [GeneratedRegex(":([0-9][-0-9.e]*)(?=[,}])")]
    private static partial Regex BareNumber();
}
