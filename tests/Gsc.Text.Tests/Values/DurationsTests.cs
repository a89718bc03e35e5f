using Gsc.Text.Values;

namespace Gsc.Text.Tests.Values;

public sealed class DurationsTests
{
    [Theory]
    [InlineData("900s", 900)]
    [InlineData("15 min", 900)]
    [InlineData("1h30m", 5400)]
    [InlineData("1 hour 30 minutes", 5400)]
    [InlineData("1,5h", 5400)]
    [InlineData("PT15M", 900)]
    [InlineData("P1DT2H", 93_600)]
    [InlineData("P2W", 1_209_600)]
    [InlineData("00:15:00", 900)]
    [InlineData("00:00:10,500", 10.5)]
    [InlineData("0,125h", 450)]
    [InlineData("36:00:00", 129_600)]
    [InlineData("250ms", 0.25)]
    [InlineData("-2d", -172_800)]
    public void A_duration_is_read_as_people_write_it(string text, double seconds) =>
        Assert.Equal(new Parsed<TimeSpan>(TimeSpan.FromSeconds(seconds)), Durations.Parse(text));

    [Theory]
    [InlineData("45", "has no unit. Write 45s, 45m or 45h.")]
    [InlineData("15:00", "could be hours and minutes")]
    [InlineData("1,500 min", "could mean 1500 or 1.500.")]
    [InlineData("1h30", "is not a duration")]
    [InlineData("15km", "is not a duration")]
    [InlineData("P1M", "is not a duration")]
    [InlineData("PT", "is not a duration")]
    [InlineData("00:61:00", "is not a duration")]
    [InlineData("", "is not a duration")]
    [InlineData("99999999999999999999h", "hundred years")]
    public void A_guess_is_never_made(string text, string cause) => Assert.Contains(cause, Durations.Parse(text).Error);

    [Theory]
    [InlineData(0, "0s")]
    [InlineData(5400, "1h30m")]
    [InlineData(86_401, "1d1s")]
    [InlineData(-90.5, "-1m30.5s")]
    public void A_duration_is_written_briefly_and_reads_back(double seconds, string text)
    {
        Assert.Equal(text, Durations.Format(TimeSpan.FromSeconds(seconds)));
        Assert.Equal(seconds, Durations.Parse(text).Value.TotalSeconds);
    }
}
