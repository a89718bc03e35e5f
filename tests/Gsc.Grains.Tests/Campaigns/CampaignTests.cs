using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Grains.Tests.TestCluster;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class CampaignTests(CampaignTests.Silo silo) : IClassFixture<CampaignTests.Silo>
{
    private readonly ICampaigns _campaigns = silo.Cluster.Campaigns;

    [Fact]
    public async Task Grains_find_what_bare_threads_find()
    {
        var scenario = Scenarios.Of(new SearchSettings { Evaluations = 130_000, Islands = 3, Seed = 5 });

        var ended = await _campaigns.RunAsync(scenario);

        var (expected, result) = (LocalPlanner.Plan(scenario, Token), await _campaigns.GetResultAsync(ended.Name, Token));
        Assert.Equal((CampaignState.Succeeded, StopReason.Evaluations), (ended.State, ended.Progress.StopReason));
        Assert.Equal(expected.Plans, result.Plans);
        Assert.Equal(expected.Run.Convergence, result.Run.Convergence);
        Assert.Equal(scenario.Message, await _campaigns.GetScenarioAsync(ended.Id, Token));
        Assert.Equal(48, (await _campaigns.GetPassesAsync(ended.Name, Token)).Count);
    }

    [Fact]
    public async Task A_request_id_makes_one_campaign_of_one_scenario()
    {
        var request = new CampaignRequest { RequestId = "once" };

        var names = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => _campaigns.SubmitAsync(Scenarios.Small("retried"), request)));

        Assert.Single(names.Distinct());
        Assert.Equal(1, (await _campaigns.ListAsync(new CampaignQuery { DisplayName = "retried" }, Token)).TotalSize);
        await Assert.ThrowsAsync<RequestIdReusedException>(() => _campaigns.SubmitAsync(Scenarios.Small("another"), request));
    }

    [Fact]
    public async Task A_running_campaign_has_a_result_so_far_and_keeps_its_front_when_cancelled()
    {
        var name = await _campaigns.SubmitAsync(Scenarios.Endless());
        var running = await _campaigns.UntilAsync(name, campaign => campaign.Progress?.Front.Count > 0);

        var soFar = await _campaigns.GetResultAsync(name, Token);
        await Assert.ThrowsAsync<WrongStateException>(() => _campaigns.DeleteAsync(name, Token));
        await _campaigns.CancelAsync(name, Token);

        var later = await _campaigns.WatchAsync(name, running.Sequence, Token).ToListAsync(Token);
        var result = await _campaigns.GetResultAsync(name, Token);
        Assert.All(later, campaign => Assert.True(campaign.Sequence > running.Sequence));
        Assert.Equal(CampaignState.Cancelled, later[^1].State);
        Assert.Equal((StopReason.Unspecified, StopReason.Cancelled), (soFar.Run.StopReason, result.Run.StopReason));
        Assert.NotEmpty(soFar.Plans);
        Assert.NotEmpty(result.Plans);
    }

    [Fact]
    public async Task An_epoch_longer_than_any_call_lets_others_by_and_gives_its_answer_when_cancelled()
    {
        var name = await _campaigns.SubmitAsync(Scenarios.Stubborn());
        await _campaigns.UntilAsync(name, campaign => campaign.Progress is not null);
        await Assert.ThrowsAsync<WrongStateException>(() => _campaigns.GetResultAsync(name, Token));

        var small = await _campaigns.RunAsync(Scenarios.Small());
        await Task.Delay(Wire.LongPoll.Longest * 1.2, Token);
        await _campaigns.CancelAsync(name, Token);

        Assert.Equal(CampaignState.Succeeded, small.State);
        Assert.Equal(CampaignState.Cancelled, (await _campaigns.EndOfAsync(name)).State);
        Assert.Equal([StubbornSolver.Finding], (await _campaigns.GetResultAsync(name, Token)).Infeasibility.Causes);
    }

    [Fact]
    public async Task A_time_limit_is_given_in_full_and_ends_a_long_epoch()
    {
        var limit = TimeSpan.FromMilliseconds(300);

        var ended = await _campaigns.RunAsync(
            Scenarios.Of(new SearchSettings { Algorithm = "stubborn", TimeLimit = Duration.FromTimeSpan(limit) }));

        // A timer may fire a tick early.
        Assert.True(ended.Progress.SearchTime.ToTimeSpan() > limit * 0.95);
        Assert.Equal(CampaignState.Infeasible, ended.State);
    }

    [Fact]
    public async Task An_extension_goes_on_from_the_checkpoint_and_counts_once()
    {
        var name = (await _campaigns.RunAsync(Scenarios.Small())).Name;
        var extension = new BudgetExtension { Evaluations = 500, RequestId = "more" };

        var reopened = await _campaigns.ExtendAsync(name, extension, Token);
        await _campaigns.ExtendAsync(name, extension, Token);
        await _campaigns.ExtendAsync(name, new BudgetExtension { Evaluations = 300 }, Token);

        Assert.Single(reopened.Extensions);
        Assert.Equal(2800, (await _campaigns.EndOfAsync(name)).Progress.Evaluations);
        Assert.Equal(2800, (await _campaigns.GetResultAsync(name, Token)).Run.Evaluations);
        await Assert.ThrowsAsync<BadInputException>(
            () => _campaigns.ExtendAsync(name, new BudgetExtension { TimeLimit = new Duration() }, Token));
    }

    [Fact]
    public async Task A_fault_in_a_search_fails_its_campaign_alone()
    {
        var failed = await _campaigns.RunAsync(Scenarios.Of(new SearchSettings { Algorithm = "broken" }));

        Assert.Equal((CampaignState.Failed, "The search failed: Out of cheese."), (failed.State, failed.Error.Message));
        await _campaigns.ExtendAsync(failed.Name, new BudgetExtension(), Token);
        var again = await _campaigns.EndOfAsync(failed.Name);
        Assert.True(again.State == CampaignState.Failed && again.EndTime > failed.EndTime);
        Assert.Equal(CampaignState.Succeeded, (await _campaigns.RunAsync(Scenarios.Small())).State);
    }

    [Fact]
    public async Task A_deleted_campaign_is_gone_and_its_request_id_is_free_again()
    {
        var request = new CampaignRequest { RequestId = "short-lived" };
        var name = (await _campaigns.RunAsync(Scenarios.Small("doomed"), request)).Name;

        await _campaigns.DeleteAsync(name, Token);

        await Assert.ThrowsAsync<NotFoundException>(() => _campaigns.GetResultAsync(name, Token));
        await Assert.ThrowsAsync<NotFoundException>(() => _campaigns.DeleteAsync(name, Token));
        Assert.Empty((await _campaigns.ListAsync(new CampaignQuery { DisplayName = "doomed" }, Token)).Campaigns);
        Assert.Equal("reborn", (await _campaigns.RunAsync(Scenarios.Small("reborn"), request)).DisplayName);
    }

    [Theory]
    [InlineData("")]
    [InlineData("catalogue")]
    [InlineData("campaigns/0123456789abcdef")]
    public Task An_unknown_name_is_not_found(string name) =>
        Assert.ThrowsAsync<NotFoundException>(() => _campaigns.GetAsync(name, Token));

    [Fact]
    public async Task Pages_hold_still_while_campaigns_arrive()
    {
        for (var i = 0; i < 3; i++)
        {
            await _campaigns.RunAsync(Scenarios.Small($"Paged {i}"));
        }

        await _campaigns.RunAsync(Scenarios.Small("Paged row"), new CampaignRequest { Parent = "sweeps/1" });
        var query = new CampaignQuery { DisplayName = "paged", States = [CampaignState.Succeeded], PageSize = 2 };
        var first = await _campaigns.ListAsync(query, Token);
        await _campaigns.RunAsync(Scenarios.Small("Paged 3"));
        var second = await _campaigns.ListAsync(query with { PageToken = first.NextPageToken }, Token);

        Assert.Equal(
            ["Paged 2", "Paged 1", "Paged 0"], first.Campaigns.Concat(second.Campaigns).Select(campaign => campaign.DisplayName));
        Assert.Equal("", second.NextPageToken);
        Assert.Equal(5, (await _campaigns.ListAsync(query with { Parent = CampaignQuery.AnyParent }, Token)).TotalSize);
        await Assert.ThrowsAsync<BadInputException>(() => _campaigns.ListAsync(query with { PageToken = "2" }, Token));
    }

    [Fact]
    public async Task Filters_by_state_kind_and_parent_give_exact_totals()
    {
        var row = new CampaignRequest { Parent = "sweeps/filtered" };
        var done = await _campaigns.RunAsync(Scenarios.Small(), row);
        var failed = await _campaigns.RunAsync(Scenarios.Of(new SearchSettings { Algorithm = "broken" }), row);
        var query = new CampaignQuery { Parent = row.Parent };

        await AssertListsAsync(query, failed, done);
        await AssertListsAsync(query with { Kind = "TESTcampaign", States = [CampaignState.Failed] }, failed);
        await AssertListsAsync(query with { Kind = "contactPlan" });
        await AssertListsAsync(query with { Parent = "sweeps/filter" });
        await AssertListsAsync(query with { States = [CampaignState.Queued, CampaignState.Running] });

        async Task AssertListsAsync(CampaignQuery filters, params Campaign[] expected)
        {
            var page = await _campaigns.ListAsync(filters, Token);
            Assert.Equal(expected.Select(campaign => campaign.Name), page.Campaigns.Select(campaign => campaign.Name));
            Assert.Equal(expected.Length, page.TotalSize);
        }
    }

    public sealed class Silo : IAsyncLifetime
    {
        public EmbeddedCluster Cluster { get; private set; }

        public async ValueTask InitializeAsync() => Cluster = await StartAsync(new ClusterOptions { Threads = 1 });

        public ValueTask DisposeAsync() => Cluster.DisposeAsync();
    }
}
