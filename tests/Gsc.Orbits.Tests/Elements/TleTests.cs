using Gsc.Orbits.Elements;
using Gsc.Text.Findings;
using static Gsc.Orbits.Tests.Elements.Samples;

namespace Gsc.Orbits.Tests.Elements;

public sealed class TleTests
{
    [Theory]
    [InlineData("PROBE [A]\n", "0 PROBE [A]\n")]
    [InlineData("PROBE [A]\n", "# from the launch team\nPROBE [A]            \n")]
    [InlineData("\n", "\n \t\n\n")]
    [InlineData("\n1", "\n    1")]
    [InlineData("\n2", "     0.00  1440.0  120.00\n2")]
    [InlineData("18036A", "      ")]
    [InlineData("00000+0  12345-3", "00000 0 +12345-3")]
    [InlineData("  97.5", " 097.5")]
    [InlineData("0012345", "  12345")]
    [InlineData("  ", " ")]
    [InlineData("  ", "\u00A0\u00A0")]
    public void A_dialect_gives_the_same_set(string usual, string dialect) => AssertIsTheProbe(Tle.Replace(usual, dialect));

    [Fact]
    public void A_set_needs_no_name() => Assert.Equal("", OnlySetOf($"{Line1}\n{Line2}").Label.Name);

    [Fact]
    public void A_name_may_start_like_a_line() => Assert.Equal("1 KUNS-PF", OnlySetOf($"1 KUNS-PF\n{Line1}\n{Line2}").Label.Name);

    [Theory]
    [InlineData("00005", 5)]
    [InlineData("    5", 5)]
    [InlineData("A0000", 100_000)]
    [InlineData("J2931", 182_931)]
    [InlineData("Z9999", 339_999)]
    public void Catalogue_numbers_may_be_Alpha_5(string field, int number) =>
        Assert.Equal(number, OnlySetOf(Tle.Replace("43210", field)).Label.CatalogueNumber);

    [Theory]
    [InlineData("-12345-3", -1.2345e-4)]
    [InlineData(" 12345+1", 1.2345)]
    [InlineData(" 12345 1", 1.2345)]
    [InlineData(" 00000-0", 0)]
    [InlineData("87000-10", 0.87e-10)]
    [InlineData("        ", 0)]
    public void The_drag_term_keeps_its_signs(string field, double bStar) =>
        Assert.Equal(bStar, OnlySetOf(Tle.Replace(" 12345-3", field)).Elements.BStar);

    [Fact]
    public void The_eccentricity_may_be_zero() =>
        Assert.Equal(0, OnlySetOf(Tle.Replace("0012345", "0000000")).Elements.Eccentricity);

    [Theory]
    [InlineData("24366.99999537", "2024-12-31T23:59:59.5999680")]
    [InlineData("23366.50000000", "2024-01-01T12:00:00.0000000")]
    [InlineData("57001.00000000", "1957-01-01T00:00:00.0000000")]
    [InlineData("56  1.00000001", "2056-01-01T00:00:00.0008640")]
    public void The_epoch_is_exact(string field, string epoch) =>
        Assert.Equal($"{epoch}Z", OnlySetOf(Tle.Replace("24275.50000000", field)).Elements.Epoch.ToString("O"));

    [Fact]
    public void A_wrong_checksum_is_a_warning_that_names_the_line()
    {
        var file = ElementFile.Read($"{Tle}\n{Tle.Replace("97.5", "97.6")}", "fleet.tle");

        Assert.Equal([97.5, 97.6], file.Sets.Select(set => set.Elements.InclinationDeg));
        Assert.StartsWith("fleet.tle:7: The checksum is", Assert.Single(file.Warnings).ToString());
    }

    [Theory]
    [InlineData($"{Line1}\n", "", 5, "no line 1")]
    [InlineData($"{Line2}\n", "", 5, "no line 2")]
    [InlineData($"{Line1}\n{Line2}\n", "", 4, "No element lines")]
    [InlineData(" 15.12345678 1234", "", 6, "needs 69")]
    [InlineData("97.5000", "97.50000", 6, "Column 17")]
    [InlineData("97.5000", "9x.5000", 6, "inclination in columns 9-16 is ' 9x.5000'")]
    [InlineData(" 97.5000", "197.5000", 6, "from 0 to 180")]
    [InlineData("15.12345678", " 0.00000000", 6, "mean motion is 0")]
    [InlineData("2 43210", "2 43211", 6, "as in line 1")]
    [InlineData("24275.", "24375.", 5, "epoch")]
    [InlineData("12345-3 0", "12345-3 4", 5, "SGP4-XP")]
    public void A_damaged_set_is_reported_and_its_neighbours_are_read(string sound, string broken, int line, string cause)
    {
        var file = ElementFile.Read(Tle + Tle.Replace("PROBE [A]", "BAD").Replace(sound, broken) + Tle, "fleet.tle");

        var damaged = Assert.Single(file.Damaged);
        Assert.Equal(("BAD", new Place(File: "fleet.tle", Line: line)), (damaged.Name, damaged.Place));
        Assert.Contains(cause, damaged.Cause);
        Assert.Equal(["PROBE [A]", "PROBE [A]"], file.Sets.Select(set => set.Label.Name));
    }
}
