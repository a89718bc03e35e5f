using Gsc.Text.Values;

namespace Gsc.Text.Tests.Values;

public sealed class TimesTests
{
    [Theory]
    [InlineData("2024-10-21T14:30:00Z")]
    [InlineData(" 2024-10-21 14:30:00 ")]
    [InlineData("2024-10-21t14:30z")]
    [InlineData("2024-10-21 14:30:00 UTC")]
    [InlineData("2024-10-21T16:30:00+02:00")]
    [InlineData("2024-10-21T20:00:00+0530")]
    [InlineData("2024-10-21 09:30:00 -05")]
    [InlineData("2024-10-21T14:29:59.9996")]
    [InlineData("2024-10-21T14:30:00,000000000000Z")]
    [InlineData("2024-10-21T14:29:60Z")]
    [InlineData("2024-295T14:30:00Z")]
    [InlineData("2024:295:14:30:00")]
    [InlineData("20241021T143000Z")]
    [InlineData("2024/10/21 14:30")]
    [InlineData("21.10.2024 14:30")]
    [InlineData("21/10/2024 14:30")]
    [InlineData("10/21/2024 2:30:00 PM")]
    [InlineData("21 Oct 2024 14:30:00.000")]
    [InlineData("October 21, 2024 14:30")]
    [InlineData("２０２４-10-21\u00A014:30")]
    public void Every_spelling_gives_the_same_moment(string text)
    {
        var time = Times.Parse(text);

        Assert.Null(time.Error);
        Assert.Equal("2024-10-21T14:30:00Z", Times.Format(time.Value));
        Assert.Equal(DateTimeKind.Utc, time.Value.Kind);
    }

    [Theory]
    [InlineData("2024-10-01")]
    [InlineData("2024-09-30T24:00:00Z")]
    [InlineData("1 Oct 2024 12:00 am")]
    public void Midnight_has_spellings_of_its_own(string text) =>
        Assert.Equal("2024-10-01T00:00:00Z", Times.Format(Times.Parse(text).Value));

    [Theory]
    [InlineData("03/04/2024", "2024-04-03 or 2024-03-04")]
    [InlineData("45566.5", "is a number")]
    [InlineData("2023-02-29T00:00:00Z", "not on the calendar")]
    [InlineData("2023-366", "not on the calendar")]
    [InlineData("2024-10-01T25:00:00Z", "not on the calendar")]
    [InlineData("1 Foo 2024", "not on the calendar")]
    [InlineData("0001-01-01T00:00:00+14:00", "outside the years")]
    [InlineData("2024-10-01 08:00 CET", "is not a time")]
    [InlineData("٢٠٢٤-10-01", "is not a time")]
    public void What_is_wrong_or_ambiguous_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Times.Parse(text).Error);

    [Theory]
    [InlineData(DateOrder.DayFirst, "2024-04-03T00:00:00Z")]
    [InlineData(DateOrder.MonthFirst, "2024-03-04T00:00:00Z")]
    public void A_known_order_settles_a_date(DateOrder order, string meant) =>
        Assert.Equal(meant, Times.Format(Times.Parse("03/04/2024", order).Value));

    [Fact]
    public void Fractions_are_kept_for_epochs() =>
        Assert.Equal(1_234_560, Times.Parse("2024-10-01T00:00:00.123456").Value.TimeOfDay.Ticks);
}
