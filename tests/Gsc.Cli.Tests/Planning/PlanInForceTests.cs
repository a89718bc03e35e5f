using Gsc.Cli.Planning;

namespace Gsc.Cli.Tests.Planning;

public sealed class PlanInForceTests
{
    [Theory]
    [InlineData("result.json", "second")]
    [InlineData("result.previous.json", "first")]
    [InlineData("bookings.previous.csv", "first")]
    public void A_replan_never_writes_over_the_only_copy_of_the_plan_that_it_came_from(string from, string kept)
    {
        using var scratch = new ScratchFolder();
        string[] copies = [scratch.Write("result.previous.json", "first"), scratch.Write("bookings.previous.csv", "first")];
        scratch.Write("result.json", "second");
        scratch.Write("bookings.csv", "second");

        new PlanInForce(scratch.PathOf(from), result => result.Plans[0], now: null).KeepFrom(OutputFolder.Prepare(scratch.Root));

        Assert.All(copies, copy => Assert.Equal(kept, File.ReadAllText(copy)));
    }
}
