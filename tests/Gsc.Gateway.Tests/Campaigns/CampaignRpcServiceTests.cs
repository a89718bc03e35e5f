using Google.Protobuf;
using Grpc.Core;
using Gsc.Client;
using Gsc.Gateway.Limits;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Campaigns;

public sealed class CampaignRpcServiceTests(TestServer server) : IClassFixture<TestServer>
{
    private readonly GscClient _client = server.Client();

    [Fact]
    public async Task A_campaign_gives_the_plans_of_a_local_run()
    {
        var campaign = await _client.CreateAsync(Scenarios.Small(), Token);
        var updates = await _client.WatchAsync(campaign.Name, cancellation: Token).ToListAsync(Token);

        Assert.Equal(CampaignState.Succeeded, updates[^1].State);
        Assert.Equal(updates.Select(update => update.Sequence).Distinct().Order(), updates.Select(update => update.Sequence));
        var local = LocalPlanner.Plan(new ScenarioValidator().Validate(Scenarios.Small()), cancellation: Token);
        Assert.Equal(local.Plans, (await _client.GetResultAsync(campaign.Name, Token)).Plans);
    }

    [Fact]
    public async Task A_request_id_makes_one_campaign_of_one_scenario()
    {
        var request = new CreateCampaignRequest { Scenario = Scenarios.Small(), RequestId = "once" };
        var first = await _client.CreateAsync(request, Token);

        Assert.Equal(first.Name, (await _client.CreateAsync(request, Token)).Name);
        request.Scenario.Name = "another";
        await RefusalAsync(StatusCode.AlreadyExists, _client.CreateAsync(request, Token));
    }

    [Fact]
    public async Task Validating_starts_nothing()
    {
        var answer = await _client.CreateAsync(
            new CreateCampaignRequest { Scenario = Scenarios.Small("dry"), ValidateOnly = true }, Token);

        Assert.Equal(("", "testCampaign"), (answer.Name, answer.Kind));
        Assert.Empty(await _client.ListAsync(new ListCampaignsRequest { DisplayName = "dry" }, Token).ToListAsync(Token));
    }

    [Fact]
    public async Task A_listing_follows_its_pages_newest_first()
    {
        var names = new Stack<string>();
        for (var i = 0; i < 3; i++)
        {
            names.Push((await _client.CreateAsync(Scenarios.Small($"paged-{i}"), Token)).Name);
        }

        var listed = await _client.ListAsync(new() { DisplayName = "paged", PageSize = 2 }, Token).ToListAsync(Token);

        Assert.Equal(names, listed.Select(campaign => campaign.Name));
    }

    [Fact]
    public async Task A_running_campaign_must_be_cancelled_before_it_is_deleted()
    {
        var name = (await _client.CreateAsync(Scenarios.Endless(), Token)).Name;
        await RefusalAsync(StatusCode.FailedPrecondition, _client.DeleteAsync(name, Token));

        await _client.CancelAsync(name, Token);
        Assert.Equal(CampaignState.Cancelled, (await _client.WaitAsync(name, Token)).State);

        await _client.DeleteAsync(name, Token);
        await RefusalAsync(StatusCode.NotFound, _client.GetAsync(name, Token));
    }

    [Fact]
    public async Task An_extension_is_spent_on_top_of_the_budget()
    {
        var scenario = Scenarios.Endless();
        scenario.Search.Evaluations = 1000;
        var name = await RunAsync(scenario);

        await _client.ExtendAsync(name, new BudgetExtension { Evaluations = 500 }, Token);

        Assert.Equal(1500, (await _client.WaitAsync(name, Token)).Progress.Evaluations);
    }

    [Fact]
    public async Task A_replan_round_an_outage_moves_the_one_booking_that_it_hits()
    {
        var name = await RunAsync(Scenarios.Small());
        var hit = (await _client.GetResultAsync(name, Token)).Plans[0].Bookings[2];
        var changed = Scenarios.Small();
        changed.Sites[0].Antennas[0].Unavailable.Add(new Interval { Start = hit.Start, End = hit.End });

        var replan = await _client.ReplanAsync(new ReplanCampaignRequest { Name = name, Scenario = changed }, Token);
        await _client.WaitAsync(replan.Name, Token);

        var changes = (await _client.GetResultAsync(replan.Name, Token)).Plans[0].Changes;
        Assert.Equal((5, hit), (changes.Kept, Assert.Single(changes.Moved).From));
    }

    [Fact]
    public async Task A_check_takes_its_rules_from_a_campaign_or_a_scenario()
    {
        var name = await RunAsync(Scenarios.Small());
        var plan = (await _client.GetResultAsync(name, Token)).Plans[0];

        var whole = await _client.CheckAsync(new CheckPlanRequest { Campaign = name, Bookings = { plan.Bookings } }, Token);
        var part = await _client.CheckAsync(
            new CheckPlanRequest { Scenario = Scenarios.Small(), Bookings = { plan.Bookings.Skip(1) } }, Token);

        Assert.Equal((true, plan.Scores["cost"]), (whole.Feasible, whole.Scores["cost"]));
        Assert.Contains(plan.Bookings[0].Satellite, Assert.Single(part.BrokenRules).Message);
    }

    [Theory]
    [InlineData(ExportFormat.Unspecified, "text/csv", "SAT-5")]
    [InlineData(ExportFormat.Xlsx, "spreadsheetml", "xl/workbook.xml")]
    [InlineData(ExportFormat.Ics, "text/calendar", "BEGIN:VEVENT")]
    [InlineData(ExportFormat.Ccsds, "application/xml", "simpleSchedule")]
    [InlineData(ExportFormat.Html, "text/html", "<html")]
    public async Task A_plan_is_exported_in_each_format(ExportFormat format, string mediaType, string content)
    {
        var name = await RunAsync(Scenarios.Small());

        var file = await _client.ExportAsync(name, format, cancellation: Token);

        Assert.Contains(mediaType, file.ContentType);
        Assert.Contains(content, file.Data.ToStringUtf8());
    }

    [Theory]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Html)]
    public async Task A_provider_that_an_export_cannot_be_cut_to_is_bad_input(ExportFormat format)
    {
        var request = new ExportPlanRequest { Name = await RunAsync(Scenarios.Small()), Format = format, Provider = "polar" };
        var generated = new CampaignService.CampaignServiceClient(_client.Connection.Invoker);

        var refusal = await RefusalAsync(
            StatusCode.InvalidArgument, generated.ExportPlanAsync(request, cancellationToken: Token).ResponseAsync);

        Assert.Equal("provider", Assert.Single(refusal.GetFieldViolations()).Field);
    }

    [Fact]
    public async Task A_plan_that_the_result_lacks_is_bad_input()
    {
        var name = await RunAsync(Scenarios.Small());

        var refusal = await RefusalAsync(
            StatusCode.InvalidArgument, _client.ExportAsync(name, ExportFormat.Csv, plan: 999, Token));

        Assert.Equal("plan", Assert.Single(refusal.GetFieldViolations()).Field);
    }

    [Fact]
    public async Task A_scenario_too_large_for_one_message_crosses_in_chunks()
    {
        var scenario = Scenarios.Small();
        scenario.Search.Policy = ByteString.CopyFrom(new byte[LimitOptions.MessageBytes]);
        var generated = new CampaignService.CampaignServiceClient(_client.Connection.Invoker);
        var whole = generated.CreateCampaignAsync(new CreateCampaignRequest { Scenario = scenario }, cancellationToken: Token);
        await RefusalAsync(StatusCode.ResourceExhausted, whole.ResponseAsync);

        var name = await RunAsync(scenario);

        Assert.True(scenario.Equals(await _client.GetScenarioAsync(name, Token)));
    }

    private async Task<string> RunAsync(Scenario scenario) =>
        (await _client.WaitAsync((await _client.CreateAsync(scenario, Token)).Name, Token)).Name;
}
