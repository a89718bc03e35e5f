using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Display;
using Gsc.V1;

namespace Gsc.Cli.Tests.Display;

public sealed class ProgressTextTests
{
    private static readonly DateTime Start = new(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);

    [Theory]
    [InlineData(PreparationStage.Passes, null, -3, "preparing: 0.0s, step 1 of 3, finding the passes")]
    [InlineData(PreparationStage.Passes, 0.57, 12, "preparing: 12.0s, step 1 of 3, finding the passes (57%)")]
    [InlineData(PreparationStage.Problem, null, 20, "preparing: 20.0s, step 2 of 3, building the problem")]
    [InlineData(PreparationStage.FirstPlans, null, 75, "preparing: 1m15s, step 3 of 3, building the first plans")]
    public void Before_the_first_epoch_it_says_what_is_under_way_and_for_how_long(
        PreparationStage stage, double? share, int seconds, string text)
    {
        var preparation = share is { } known ? new Preparation { ShareDone = known } : new Preparation();
        (preparation.Stage, preparation.StartTime) = (stage, Start.ToTimestamp());
        var campaign = new Campaign { State = CampaignState.Running, Preparation = preparation };

        Assert.Equal(text, ProgressText.Of(campaign, Start.AddSeconds(seconds)));
        Assert.Equal(share, ProgressText.ShareOfStage(campaign));
    }
}
