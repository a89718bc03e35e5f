using System.Net;
using System.Text;
using Gsc.Client;
using Gsc.Gateway.Tests.Sweeps;
using Gsc.V1;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Gsc.Gateway.Tests.Web;

[Collection(nameof(Chromium))]
public class LivePageTests(Chromium chromium, TestServer server) : IClassFixture<TestServer>
{
    private const string Scenario = """
        name: from the form
        horizon: { start: 2024-10-01T00:00:00Z, end: 2024-10-03T00:00:00Z }
        constellations:
          - { name: ring, walker: { satellites: 12, planes: 3, inclinationDeg: 56, altitudeKm: 23222 } }
        sites:
          - name: redu
            latitudeDeg: 50
            longitudeDeg: 5
            mask: skyline.csv
            antennas: [{ name: redu-1, setup: 15m, tariff: { hourly: 456 } }]
        testCampaign: { tests: [{ name: SQM, placement: peak, duration: 45m }] }
        """;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_planner_submits_a_scenario_watches_it_run_picks_a_plan_and_downloads_it()
    {
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}");
        await tab.Link("New plan").ClickAsync();
        await OpenFilesAsync(tab, Scenario, skyline: "0,5\n180,8\n");
        await tab.Field("Time limit").FillAsync("10m");
        await tab.Field("Algorithm").FillAsync("random");
        await tab.Button("Plan").ClickAsync();

        var status = tab.Page.GetByRole(AriaRole.Group, new() { Name = "Status" });
        await Expect(status).ToContainTextAsync("running");
        await Expect(tab.Page.Locator(".point").Nth(1)).ToBeAttachedAsync();
        await tab.Button("Cancel").ClickAsync();
        await Expect(status).ToContainTextAsync("cancelled");
        await tab.Rows("Plans").Nth(1).ClickAsync();
        var csv = await tab.DownloadAsync("Download CSV");

        var name = tab.Page.Url.Split("#/")[1];
        Assert.Equal((await server.Client().ExportAsync(name, ExportFormat.Csv, plan: 2, Token)).Data.ToStringUtf8(), csv);
        Assert.NotEqual((await server.Client().ExportAsync(name, ExportFormat.Csv, plan: 1, Token)).Data.ToStringUtf8(), csv);

        await tab.Button("Extend").ClickAsync();
        await Expect(status).ToContainTextAsync("running");
        await tab.Link("Overview").ClickAsync();
        await Expect(tab.Rows("Campaigns").Filter(new() { HasText = "from the form" })).ToContainTextAsync("running");
        await server.Client().CancelAsync(name, Token);
        Assert.Empty(tab.Faults);
    }

    [Theory]
    [InlineData("""{ "stage": "PREPARATION_STAGE_PASSES", "shareDone": 0.57 }""", "Step 1 of 3: finding the passes, 57%")]
    [InlineData("""{ "stage": "PREPARATION_STAGE_PROBLEM" }""", "Step 2 of 3: building the problem")]
    public async Task A_campaign_that_prepares_shows_its_stage(string preparation, string text)
    {
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}");

        var shown = await tab.Page.EvaluateAsync<string>(
            """
            async preparation => {
              const main = document.querySelector('script[type=module]').src;
              const { campaignProgress } = await import(new URL('status.js', main));
              return campaignProgress({ preparation: JSON.parse(preparation) }).textContent;
            }
            """,
            preparation);

        Assert.Equal(text, shown);
    }

    [Fact]
    public async Task A_campaign_is_edited_and_rerun_and_then_replanned()
    {
        var first = await server.Client().CreateAsync(Scenarios.Small("first"), Token);
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}#/{first.Name}");

        await EditAsync("Edit and rerun", "name: first", "name: second");
        await tab.Button("Plan").ClickAsync();
        await Expect(tab.Heading("second")).ToBeVisibleAsync();
        await EditAsync("Replan", "setup: 15m", "setup: 16m");
        await tab.Field("Now (UTC)").FillAsync("soon");
        await tab.Button("Plan").ClickAsync();
        await Expect(tab.Field("Now (UTC)")).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.Field("Now (UTC)").FillAsync("2024-10-01 00:10");
        await tab.Button("Plan").ClickAsync();

        await Expect(tab.Page.GetByText("6 kept, 0 moved")).ToBeVisibleAsync();
        var replanned = await server.Client().GetResultAsync(tab.Page.Url.Split("#/")[1], Token);
        Assert.Equal(("second", 2, 960), (replanned.Scenario, replanned.Revision, replanned.Plans[0].Bookings[0].Setup.Seconds));
        Assert.Empty(tab.Faults);

        async Task EditAsync(string button, string old, string edited)
        {
            await tab.Button(button).ClickAsync();
            var editor = tab.Field("Scenario or sweep");
            await editor.FillAsync((await editor.InputValueAsync()).Replace(old, edited));
        }
    }

    [Fact]
    public async Task The_form_offers_a_sweep_to_start_from()
    {
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}#/new");
        await tab.Field("Starter").SelectOptionAsync("sweep");
        await Expect(tab.Page.GetByText("sweep.yaml")).ToBeVisibleAsync();
        await tab.Button("Check").ClickAsync();

        await Expect(tab.Page.GetByText("Rows: 12.")).ToBeVisibleAsync();
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task Errors_show_at_their_line_their_file_and_their_field()
    {
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}#/new");
        await OpenFilesAsync(tab, Scenario.Replace("latitudeDeg: 50", "latitudeDeg: 500"), skyline: "0,5\n180,high\n");
        await tab.Field("Time limit").FillAsync("10");
        await tab.Button("Check").ClickAsync();

        await Expect(tab.Page.Locator(".editor .error span")).ToHaveTextAsync("7");
        await Expect(tab.Page.Locator(".editor .error em")).ToContainTextAsync("500");
        await Expect(tab.Page.Locator(".files li")).ToContainTextAsync("errors");
        await Expect(tab.Page.Locator(".remarks")).ToContainTextAsync("skyline.csv:3");
        await Expect(tab.Field("Time limit")).ToHaveAttributeAsync("aria-invalid", "true");
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_sweep_fills_its_table_and_a_row_leads_to_its_plans()
    {
        var run = await new GscSweepClient(server.Client().Connection)
            .CreateAsync(new() { Sweep = SweepServiceTests.Small() }, Token);
        await using var tab = await chromium.OpenAsync($"{server.HttpAddress}#/{run.Name}");

        await Expect(tab.Page.Locator(".answer")).ToContainTextAsync("2 of 4 rows have no plan");
        await tab.Rows("Rows").Filter(new() { HasText = "done" }).First.ClickAsync();

        await Expect(tab.Rows("Bookings")).ToHaveCountAsync(6);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_guarded_server_asks_for_a_key_and_lets_a_viewer_only_look()
    {
        await using var guarded = await TestServer.StartAsync(TestServer.Options with { Access = TestServer.Keys });
        var campaign = await guarded.Client(TestServer.PlannerKey).CreateAsync(Scenarios.Small("secret"), Token);
        await using var tab = await chromium.OpenAsync($"{guarded.HttpAddress}");

        await tab.Field("API key or token").FillAsync("wrong");
        await tab.Button("Sign in").ClickAsync();
        await Expect(tab.Page.GetByText("did not accept")).ToBeVisibleAsync();
        await tab.Field("API key or token").FillAsync(TestServer.ViewerKey);
        await tab.Button("Sign in").ClickAsync();
        await tab.Link("secret").ClickAsync();

        await Expect(tab.Rows("Bookings")).ToHaveCountAsync(6);
        await Expect(tab.Link("New plan").Or(tab.Button("Delete")).Or(tab.Button("Extend")).Or(tab.Button("Replan")))
            .ToHaveCountAsync(0);
        Assert.Equal(
            HttpStatusCode.Unauthorized, (await guarded.Http().GetAsync($"web/{campaign.Name}/plans", Token)).StatusCode);
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await guarded.Http(TestServer.ViewerKey).PostAsync("web/submissions", null, Token)).StatusCode);
    }

    private static async Task OpenFilesAsync(Tab tab, string scenario, string skyline)
    {
        await tab.Page.Locator("input[type=file]").SetInputFilesAsync(
            [Payload("skyline.csv", $"azimuthDeg,elevationDeg\n{skyline}"), Payload("mine.yaml", scenario)]);
        await Expect(tab.Field("Scenario or sweep")).ToHaveValueAsync(scenario);

        static FilePayload Payload(string name, string text) =>
            new() { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) };
    }
}
