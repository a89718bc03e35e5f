using System.Globalization;
using Gsc.Orbits.Elements;
using static Gsc.Orbits.Tests.Elements.Samples;

namespace Gsc.Orbits.Tests.Elements;

public sealed class ElementFileTests
{
    [Theory]
    [MemberData(nameof(Formats), MemberType = typeof(Samples))]
    public void The_format_is_found_from_the_content_with_any_line_ends(string format) => Assert.All(["\n", "\r\n", "\r"], end =>
    {
        var text = $"\uFEFF{ByFormat[format].ReplaceLineEndings(end)}";

        AssertIsTheProbe(text);
        Assert.Empty(ElementFile.Read(text, "fleet").Warnings);
    });

    [Theory]
    [MemberData(nameof(Formats), MemberType = typeof(Samples))]
    public void A_host_with_a_decimal_comma_reads_the_same(string format)
    {
        var (usual, continental) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (continental.NumberFormat.NumberDecimalSeparator, continental.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = continental;
        try
        {
            AssertIsTheProbe(ByFormat[format]);
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Theory]
    [MemberData(nameof(Formats), MemberType = typeof(Samples))]
    public void A_comment_does_not_decide_the_format(string format) => Assert.All(
        ["# sorted by mean motion", "# NORAD_CAT_ID 43210", "# fitted to a file of CCSDS_OEM_VERS 2.0"],
        comment => AssertIsTheProbe($"{comment}\n{ByFormat[format]}"));

    [Fact]
    public void A_table_may_number_its_rows_under_a_hash() =>
        AssertIsTheProbe($"#,{Csv.Replace("PROBE", "1,PROBE")}".Replace(',', '\t'));

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("No GP data found", "starts with 'No GP data found'")]
    [InlineData("<html><body>Log in</body></html>", "is a web page")]
    [InlineData("Invalid query\nTry again", "starts with 'Invalid query'.")]
    [InlineData("CCSDS_OPM_VERS = 2.0\nEPOCH = 2024-10-01\nX = 7000", "is a CCSDS Orbit Parameter Message")]
    [InlineData("stk.v.12.0\nBEGIN Ephemeris\n1 7000.000000 0.000000 0.000000 0.0 7.5 0.0", "is an STK ephemeris")]
    [InlineData("#dP2024 10  1  0  0  0.00000000      96 ORBIT IGS20", "is an SP3 orbit file")]
    [InlineData("******** Week 286 almanac for PRN-01 ********", "is a YUMA almanac")]
    [InlineData("[]", "starts with '[]'")]
    public void A_file_of_something_else_says_what_it_holds(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(ElementFile.Read(text, "fleet").Damaged).Cause);

    [Theory]
    [InlineData("active-2024-09-24.txt", "\n2 ")]
    [InlineData("galileo-2024-09-24.txt", "\n2 ")]
    [InlineData("gnss-2024-09-24.txt", "\n2 ")]
    [InlineData("spacetrack-3le-2022-01-22.txt", "\n2 ")]
    [InlineData("celestrak-analyst.json", "\"EPOCH\"")]
    [InlineData("celestrak-weather-pretty.json", "\"EPOCH\"")]
    [InlineData("celestrak-resource.csv", ",2026-05-")]
    [InlineData("celestrak-stations.xml", "<EPOCH>")]
    [InlineData("celestrak-visual.kvn", "\nEPOCH")]
    public void A_public_file_loads_whole(string name, string oncePerSet)
    {
        var text = File.ReadAllText(PublicData.PathOrSkip($"data/elements/{name}"));

        var file = ElementFile.Read(text, name);

        Assert.Empty(file.Damaged);
        Assert.Empty(file.Warnings);
        Assert.Equal(text.AsSpan().Count(oncePerSet), file.Sets.Count);
    }
}
