using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Core.Walking;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Core.Parallelism;

public sealed class CompileCancellationTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Compiling_heeds_a_cancel_and_the_next_compile_does_not(bool isAccelerated)
    {
        var scenario = isAccelerated ? NetworkSamples.Contacts(new Rng(1), passes: 20) : new TimelineSamples(1).Requests(10);
        var valid = new ScenarioValidator().Validate(scenario);

        Assert.ThrowsAny<OperationCanceledException>(() => PlanningJob.Compile(valid, valid.GivenPasses, new(canceled: true)));
        Assert.NotNull(new PlanningJob(valid, valid.GivenPasses).Problem);
    }
}
