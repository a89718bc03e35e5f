using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Display;
using Gsc.V1;

namespace Gsc.Cli.Tests.Display;

public sealed class ProgressTextTests
{
    private static readonly DateTime Start = new(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);

    [Theory]
    [InlineData(false, 12, "preparing: 12.0s, finding the passes and building the problem")]
    [InlineData(false, -3, "preparing: 0.0s, finding the passes and building the problem")]
    [InlineData(true, 75, "searching: 1m15s, building the first plans")]
    public void Before_the_first_epoch_it_says_what_is_under_way_and_for_how_long(bool isPrepared, int seconds, string text)
    {
        var campaign = new Campaign
        {
            State = CampaignState.Running,
            UpdateTime = Start.ToTimestamp(),
            Progress = isPrepared ? new Progress() : null,
        };

        Assert.Equal(text, ProgressText.Of(campaign, Start.AddSeconds(seconds)));
    }
}
