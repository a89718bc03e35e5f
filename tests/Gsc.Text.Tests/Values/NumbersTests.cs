using Gsc.Text.Values;

namespace Gsc.Text.Tests.Values;

public sealed class NumbersTests
{
    [Theory]
    [InlineData("1234.5", DecimalMark.Unknown, 1234.5)]
    [InlineData("1.2345e3", DecimalMark.Unknown, 1234.5)]
    [InlineData("1,234.5", DecimalMark.Unknown, 1234.5)]
    [InlineData("1.234,5", DecimalMark.Unknown, 1234.5)]
    [InlineData("1\u00A0234,5", DecimalMark.Unknown, 1234.5)]
    [InlineData("1,234,567", DecimalMark.Unknown, 1_234_567)]
    [InlineData("\u221212,5°", DecimalMark.Unknown, -12.5)]
    [InlineData("0,125", DecimalMark.Unknown, 0.125)]
    [InlineData("1.234", DecimalMark.Unknown, 1.234)]
    [InlineData("1.234", DecimalMark.Comma, 1234)]
    [InlineData("1,234", DecimalMark.Comma, 1.234)]
    [InlineData("1,234", DecimalMark.Point, 1234)]
    [InlineData("12.5", DecimalMark.Comma, 12.5)]
    public void A_number_is_read_as_people_write_it(string text, DecimalMark mark, double number) =>
        Assert.Equal(new Parsed<double>(number), Numbers.Parse(text, mark));

    [Theory]
    [InlineData("1,234", "could mean 1234 or 1.234")]
    [InlineData("1,2,3", "is not a number")]
    [InlineData("50 30", "is not a number")]
    [InlineData("NaN", "is not a number")]
    [InlineData("1e999", "is not a number")]
    [InlineData("#DIV/0!", "is not a number")]
    public void What_is_wrong_or_ambiguous_is_refused(string text, string cause) =>
        Assert.Contains(cause, Numbers.Parse(text).Error);
}
