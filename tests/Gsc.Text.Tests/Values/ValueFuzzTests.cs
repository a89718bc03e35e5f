using System.Text;
using Gsc.Text.Values;

namespace Gsc.Text.Tests.Values;

public sealed class ValueFuzzTests
{
    [Theory]
    [InlineData("2024-10-21T14:30:00Z")]
    [InlineData("2999-365 11:59:60.99 pm -14:00")]
    [InlineData("21/10/2024 14:30")]
    public void A_damaged_time_is_refused_or_in_range(string sample) => Assert.All(Texts(sample), text =>
    {
        var time = Times.Parse(text);
        Assert.True(time.Succeeded ? time.Value.Year is >= 1899 and <= 3000 : time.Error.StartsWith('\''), text);
    });

    [Theory]
    [InlineData("1h30m15.5s")]
    [InlineData("P1DT2H")]
    [InlineData("00:15:00")]
    public void A_damaged_duration_is_refused_or_reads_back(string sample) => Assert.All(Texts(sample), text =>
    {
        var duration = Durations.Parse(text);
        Assert.True(!duration.Succeeded || Durations.Parse(Durations.Format(duration.Value)) == duration, text);
    });

    [Fact]
    public void A_damaged_number_is_refused_or_finite() =>
        Assert.All(Texts("-1.234.567,5"), text => Assert.True(double.IsFinite(Numbers.Parse(text).Value), text));

    private static IEnumerable<string> Texts(string sample) => Fuzz.Mutants(sample, 5000).Select(Encoding.UTF8.GetString);
}
