using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Cli.Tests.Starters;

public sealed class InitCommandTests
{
    [Fact]
    public async Task The_starter_is_the_example()
    {
        var outcome = await ChildProcess.RunGscAsync(["init", "testCampaign"]);

        Assert.Equal(File.ReadAllText(Repository.PathOf("examples/galileo.yaml")), outcome.Expect(0).Output);
    }
}
