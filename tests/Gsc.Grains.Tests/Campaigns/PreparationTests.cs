using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Hosting;
using Gsc.Grains.Islands;
using Gsc.Grains.PassCache;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;
using static Gsc.Scheduling.Tests.Sample;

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

    [Fact]
    public async Task A_head_start_that_an_extension_repeats_shows_as_the_first_plans_again()
    {
        var islands = new HeldIslands();
        await using var cluster = await EmbeddedCluster.StartAsync(
            Scenarios.Validator, adjust: services => services.AddSingleton<IIncomingGrainCallFilter>(islands));
        var campaigns = cluster.Campaigns;
        var hurried = await campaigns.RunAsync(HurriedContacts());
        var release = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        islands.Until = release.Task;

        await campaigns.ExtendAsync(hurried.Name, new BudgetExtension { TimeLimit = Minutes(10) }, Token);
        var held = await campaigns.UntilAsync(hurried.Name, seen => seen.Preparation?.Stage == PreparationStage.FirstPlans);
        release.SetResult();
        var searching = await campaigns.UntilAsync(hurried.Name, seen => seen.Progress.Epochs > hurried.Progress.Epochs);
        await campaigns.CancelAsync(hurried.Name, Token);

        Assert.Equal(hurried.Progress.SearchTime, held.Progress.SearchTime);
        Assert.True(held.Preparation.StartTime >= hurried.EndTime);
        Assert.Null(searching.Preparation);
    }

    // Its two objectives conflict, so that no plan ends the run by meeting both bounds.
    private static ValidScenario HurriedContacts()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 20, 30));
        (scenario.Passes.Rows[0].PeakElevationDeg, scenario.Passes.Rows[1].PeakElevationDeg) = (20, 80);
        scenario.ContactPlan = new();
        scenario.Search = new()
        {
            Objectives = { "contacts", "meanPeakElevationDeg" },
            TimeLimit = TimeSpan.FromMilliseconds(1).ToDuration(),
        };
        return Scenarios.Validator.Validate(scenario);
    }

    private sealed class HeldIslands : IIncomingGrainCallFilter
    {
        public Task Until { get; set; } = Task.CompletedTask;

        public async Task Invoke(IIncomingGrainCallContext context)
        {
            await (context.Grain is IIslandGrain ? Until : Task.CompletedTask);
            await context.Invoke();
        }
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
