using Gsc.Learning.Training;
using Gsc.Search.Problems;

namespace Gsc.Learning.Tests.Training;

public sealed class InstanceGeneratorTests
{
    [Fact]
    public void Instances_span_the_papers_ranges()
    {
        var scenario = InstanceGenerator.Generate(1000, 4, new Rng(1));
        var requests = scenario.TaskRequests.Requests;

        Assert.Equal(Enumerable.Range(1, 10), requests.Select(request => (int)request.Profit).Distinct().Order());
        Assert.Equal(Enumerable.Range(10, 11), requests.Select(request => (int)request.Duration.Seconds / 60).Distinct().Order());
        Assert.Equal([1, 2, 3], requests.Select(request => request.Windows.Count).Distinct().Order());
        Assert.All(scenario.Sites[0].Antennas, antenna => Assert.Equal(600, antenna.Setup.Seconds));
        Assert.All(requests, request => Assert.Distinct(request.Windows.Select(window => window.Antennas.Single())));
        Assert.All(requests, request => Assert.All(request.Windows, window =>
        {
            Assert.Equal(request.Duration, window.End - window.Start);
            Assert.InRange((window.End - scenario.Horizon.Start).Seconds / 60, 11, 1430);
        }));
    }
}
