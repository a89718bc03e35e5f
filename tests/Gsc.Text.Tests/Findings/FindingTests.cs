using Gsc.Text.Findings;

namespace Gsc.Text.Tests.Findings;

public sealed class FindingTests
{
    [Fact]
    public void A_name_that_only_looks_the_same_is_explained() =>
        Assert.Contains("stores its accents apart", Spelling.Hint("Ma\u030Ake 3", ["M\u00E5ke 3"]));

    [Fact]
    public void A_place_spells_its_path_as_a_file_does()
    {
        var place = (new Place(File: "a.yaml", Line: 7) / "sites")[0] / "name";

        Assert.Equal("a.yaml:7: sites[0].name: Wrong.", new Finding(Severity.Error, place, "Wrong.").ToString());
        Assert.Equal("Wrong.", new Finding(Severity.Error, default, "Wrong.").ToString());
    }

    [Fact]
    public void Every_error_is_thrown_at_once_and_no_warning()
    {
        var findings = new FindingList();
        findings.Warn(default, "Doubtful.");
        findings.ThrowIfErrors();
        findings.Error(new Place("a"), "First.");
        findings.Error(new Place("b"), "Second.");

        Assert.Equal("a: First.\nb: Second.", Assert.Throws<BadInputException>(findings.ThrowIfErrors).Message);
        Assert.Equal("Doubtful.", Assert.Single(findings.Warnings).Message);
    }

    [Theory]
    [InlineData("setpu", "setup")]
    [InlineData("TEARDOWN", "teardown")]
    [InlineData("tarif", "tariff")]
    [InlineData("colour", null)]
    [InlineData("", null)]
    public void The_nearest_spelling_is_offered_only_where_it_is_near(string typed, string? meant) =>
        Assert.Equal(meant, Spelling.Nearest(typed, ["setup", "teardown", "tariff"]));

    [Fact]
    public void A_quoted_value_is_short_and_cannot_steer_a_terminal()
    {
        Assert.Equal("'a\uFFFD[2J b'", Quote.Of("a\u001b[2J\nb"));
        Assert.Equal($"'{new string('x', 60)}...'", Quote.Of(new string('x', 100_000)));
    }
}
