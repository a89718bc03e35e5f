using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class PreparationTests
{
    [Fact]
    public async Task A_watcher_sees_the_share_of_the_passes_and_then_the_first_plans_and_no_stage_at_the_end()
    {
        var passes = new HalfDonePasses();
        await using var cluster = await EmbeddedCluster.StartAsync(
            Scenarios.Validator, adjust: services => services.AddSingleton<IPassSource>(passes));
        var campaigns = cluster.Campaigns;
        var name = await campaigns.SubmitAsync(Scenarios.Stubborn());

        var first = (await campaigns.UntilAsync(name, seen => seen.Preparation is { HasShareDone: true })).Preparation;
        passes.Rest.SetResult();
        var last = (await campaigns.UntilAsync(name, seen => seen.Progress is not null)).Preparation;
        await campaigns.CancelAsync(name, Token);

        Assert.Equal((PreparationStage.Passes, 0.5), (first.Stage, first.ShareDone));
        Assert.Equal(new Preparation { Stage = PreparationStage.FirstPlans, StartTime = first.StartTime }, last);
        Assert.Null((await campaigns.EndOfAsync(name)).Preparation);
    }

    private sealed class HalfDonePasses : IPassSource
    {
        public TaskCompletionSource Rest { get; } = new();

        public async Task<FoundPasses> FindAsync(
            ValidScenario scenario, IProgress<double> progress, CancellationToken cancellation)
        {
            progress.Report(0.5);
            await Rest.Task.WaitAsync(cancellation);
            return new FoundPasses(scenario.GivenPasses, []);
        }

        public IAsyncEnumerable<VisiblePass[]> StreamAsync(
            ValidScenario scenario, FindingList warnings, CancellationToken cancellation) => throw new NotSupportedException();
    }
}
